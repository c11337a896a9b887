import type { AsyncLocalStorage } from 'node:async_hooks';
import { reportRejected } from './report';
import { currentSource, loadGenerator } from './source';
import { dynamicState } from './state';

export interface Collected<Result> {
  /** What the render gave. */
  readonly result: Result;
  /** For a `<style>` after the page's stylesheet. It cannot end that element. */
  readonly css: string;
  /** The classes that Tailwind has no CSS for. */
  readonly rejected: readonly string[];
}

interface AsyncHooks {
  readonly AsyncLocalStorage?: typeof AsyncLocalStorage;
  readonly process?: Partial<NodeJS.Process>;
}

/** Runs a server render, and gives the CSS for the calls to `dynamic()` that it made. */
export async function collectDynamicCss<Result>(
  render: () => Result,
): Promise<Collected<Awaited<Result>>> {
  const classes = new Set<string>();
  const result = await (dynamicState().renders ??= createStorage()).run(classes, render);
  if (classes.size === 0) return { result, css: '', rejected: [] };
  const generator = await loadGenerator(currentSource());
  const { css, rejected } = await generator.generate([...classes]);
  rejected.forEach(reportRejected);
  // In CSS, `</` can stand only in a string or a URL, where the escape means the same.
  return { result, css: css.replaceAll('</', '<\\/'), rejected };
}

/** An import of the module would fail a build for the browser. */
function createStorage(): AsyncLocalStorage<Set<string>> {
  const host = globalThis as AsyncHooks;
  const Storage =
    host.AsyncLocalStorage ??
    host.process?.getBuiltinModule?.('node:async_hooks').AsyncLocalStorage;
  if (Storage) return new Storage();
  throw new Error(
    'collectDynamicCss needs AsyncLocalStorage to keep renders apart. Turn on the Node ' +
      'compatibility of this runtime. In a browser, await `dynamicReady()` instead.',
  );
}
