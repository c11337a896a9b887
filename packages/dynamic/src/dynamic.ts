import { MAX_DEPTH, normalizeClassName, transform } from '@csszyx/core';
import type { SzInput } from '@csszyx/runtime';
import { __szLayers } from '@csszyx/runtime/merge';
import { classPrefix, getState } from '@csszyx/runtime/state';
import { createInjector } from './page/injector';
import { reportOnce, reportRejected } from './report';
import { currentSource } from './source';
import { dynamicState } from './state';

/**
 * The classes of an sz value that the build could not see. In a browser, the CSS that the page
 * lacks for them follows; on a server, `collectDynamicCss` gives it.
 *
 * Pass data that you do not trust through `purifySz` first.
 *
 * @throws If objects nest too deeply, or a key's value is an array or a function.
 */
export function dynamic(sz: SzInput): string {
  const layers = layersOf(sz, 0);
  const merged = layers.length > 1 ? __szLayers(layers) : layers[0];
  const { shortNames } = currentSource();
  const classes = (merged ? merged.split(' ') : []).filter((name) => {
    // It is none of Tailwind's, and would take the style of the class that was renamed to it.
    if (shortNames?.has(name)) reportRejected(name);
    return !shortNames?.has(name);
  });
  if (classes.length > 0) deliver(classes);
  return classes.join(' ');
}

/**
 * Resolves when the page has the CSS for every call to `dynamic()` so far, and at once on a server.
 * It rejects if Tailwind or the stylesheet could not be loaded.
 */
export function dynamicReady(): Promise<void> {
  return dynamicState().injector?.ready() ?? Promise.resolve();
}

function layersOf(sz: SzInput, depth: number): string[] {
  if (Array.isArray(sz)) {
    if (depth >= MAX_DEPTH)
      throw new TypeError(`sz is nested over ${MAX_DEPTH} levels, or in itself.`);
    return (sz as readonly SzInput[]).flatMap((item) => layersOf(item, depth + 1));
  }
  if (typeof sz === 'string') return [normalizeClassName(sz)];
  return sz && typeof sz === 'object' ? [transform(sz, classPrefix()).className] : [];
}

function deliver(classes: readonly string[]): void {
  const state = dynamicState();
  const render = state.renders?.getStore();
  if (render) for (const name of classes) render.add(name);
  else if (typeof document !== 'undefined') (state.injector ??= createInjector()).want(classes);
  else if (getState().check ?? getState().config?.development) {
    reportOnce(
      'dynamic() ran on a server outside `collectDynamicCss`, so its classes have no CSS until a ' +
        'browser makes the same call. Wrap the render, and put the CSS in a <style>.',
      'warn',
    );
  }
}
