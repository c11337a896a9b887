import { existsSync } from 'node:fs';
import { dirname, normalize, resolve } from 'node:path';
import {
  findEntries,
  loadCssBuilder,
  nearestEntries,
  reachesTailwind,
  readText,
  versionOf,
  type CssBuilder,
} from '@csszyx/tailwind';
import { createHtmlCompiler, type HtmlCompiler } from '@csszyx/templates';
import fastGlob from 'fast-glob';
import { relativePath } from '../project/paths';
import type { Options } from './options';

export interface Styler {
  readonly builder: CssBuilder;
  readonly compileHtml: HtmlCompiler;
}

/** A site's entry stylesheets, as they are at one time. */
export class Stylesheets {
  /** Every file that they were loaded from, with its version. */
  readonly dependencies = new Map<string, string>();
  readonly entries: { readonly path: string }[] = [];
  readonly #root: string;
  readonly #options: Options;
  readonly #stylers = new Map<string, Promise<Styler>>();

  constructor(root: string, options: Options) {
    this.#root = root;
    this.#options = options;
  }

  get isCurrent(): boolean {
    return [...this.dependencies].every(([path, version]) => versionOf(path) === version);
  }

  /** Finds the entries outside the folder `output`, and loads them. */
  async load(output: string): Promise<void> {
    const paths = await (this.#options.css ? this.#named(this.#options.css) : this.#search(output));
    this.entries.push(...paths.map((path) => ({ path })));
    for (const path of paths) await this.stylerOf(path);
  }

  /** @param pageCss The page's own `<style type="text/tailwindcss">`. */
  stylerOf(template: string, pageCss = ''): Promise<Styler> {
    const entry = nearestEntries(template, this.entries)[0]?.path;
    const key = `${entry}\0${pageCss}`;
    const styler = this.#stylers.get(key) ?? this.#loadStyler(entry, pageCss);
    this.#stylers.set(key, styler);
    return styler;
  }

  async #named(css: string): Promise<string[]> {
    const path = resolve(this.#root, css);
    this.dependencies.set(path, versionOf(path));
    if (existsSync(path) && (await reachesTailwind(path, readText(path).text))) return [path];
    const fault = existsSync(path) ? 'does not import Tailwind' : 'does not exist';
    throw new Error(
      `csszyx: \`css\` names ${css}, which ${fault}. Give the stylesheet with \`@import 'tailwindcss'\`.`,
    );
  }

  #search(output: string): Promise<string[]> {
    const written = fastGlob.posix.escapePath(relativePath(this.#root, output) || '_site');
    const ignore = ['**/node_modules/**', `${written}/**`];
    const options = {
      cwd: this.#root,
      absolute: true,
      followSymbolicLinks: false,
      suppressErrors: true,
    };
    return findEntries(fastGlob.sync('**/*.css', { ...options, ignore }).map(normalize));
  }

  async #loadStyler(entry: string | undefined, css: string): Promise<Styler> {
    const root = this.#root;
    try {
      const builder = await loadCssBuilder({
        root,
        entry,
        page: css.trim() ? { css, folder: entry ? dirname(entry) : root } : undefined,
        onDependency: (path) => this.dependencies.set(path, versionOf(path)),
      });
      const { diagnostics = {} } = this.#options;
      return {
        builder,
        compileHtml: createHtmlCompiler({ theme: builder.system.theme, diagnostics }),
      };
    } catch (error) {
      const what = entry && !css ? relativePath(root, entry) : 'a <style type="text/tailwindcss">';
      const reason = error instanceof Error ? error.message : String(error);
      throw new Error(`csszyx: Tailwind could not load ${what}: ${reason}`, { cause: error });
    }
  }
}
