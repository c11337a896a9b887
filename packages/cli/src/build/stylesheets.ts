import { createHash } from 'node:crypto';
import { dirname, join, posix } from 'node:path';
import { nameFrom } from '@csszyx/checker/disk';
import {
  isInside,
  loadCssBuilder,
  nearestEntries,
  versionOf,
  type CssBuilder,
} from '@csszyx/tailwind';
import { createHtmlCompiler, isLinked, type HtmlCompiler, type Page } from '@csszyx/templates';
import { Failure, messageOf } from '../failure';
import { Projects } from '../project/projects';
import { STOCK_NOTICE } from '../project/tailwind';
import type { Folders } from './folders';
import type { Source } from './list-sources';

/** One stylesheet of the output. */
export interface Sheet {
  readonly name: string;
  readonly builder: CssBuilder;
  readonly compileHtml: HtmlCompiler;
}

interface Entry {
  /** Missing for stock Tailwind. */
  readonly path: string | undefined;
  readonly name: string;
}

const DEFAULT_NAME = 'csszyx.css';

/** Finds a site's entry stylesheets, and loads each once. */
export class Stylesheets {
  /** Every file that they were loaded from, with its version. */
  readonly dependencies = new Map<string, string>();
  readonly #folders: Folders;
  readonly #projects: Projects;
  readonly #sheets = new Map<string, Sheet>();
  readonly #isNamed: boolean;
  #root = '';
  #entries: Entry[] = [];

  constructor(folders: Folders, css: string | undefined) {
    this.#folders = folders;
    this.#isNamed = css !== undefined;
    this.#projects = new Projects({ cwd: folders.cwd, css });
  }

  get notices(): string[] {
    return this.#entries[0]?.path ? [...this.#projects.tailwind.notices] : [STOCK_NOTICE];
  }

  /** Gives the sheet of each entry. One in the source keeps its name. */
  async load(sources: readonly Source[]): Promise<Sheet[]> {
    const { cwd, source, out } = this.#folders;
    const file = { path: join(source, 'index.html'), folder: source };
    const { root, entries } = await this.#projects.projectOf(file);
    const names = new Map(sources.map(({ path, name }) => [path, name]));
    // The output may hold a copy of a stylesheet that imports Tailwind.
    const found = entries.filter(({ path }) => this.#isNamed || !isInside(out, path));
    const own = found.flatMap(({ path }) => {
      const name = names.get(path);
      return name?.endsWith('.css') ? { path, name } : [];
    });
    this.#root = root;
    this.#entries =
      own.length > 0
        ? own
        : [{ path: nearestEntries(file.path, found)[0]?.path, name: DEFAULT_NAME }];
    if (own.length === 0 && sources.some(({ name }) => name === DEFAULT_NAME)) {
      const name = nameFrom(cwd, join(source, DEFAULT_NAME));
      throw new Failure(
        `${name} has the name of the stylesheet that the build writes. Rename it, or import Tailwind in it.`,
      );
    }
    const sheets: Sheet[] = [];
    for (const entry of this.#entries) sheets.push(await this.#sheet(entry));
    return sheets;
  }

  /** The sheet of the entry that a page links, or else of the nearest. */
  sheetOf(name: string, page?: Page): Promise<Sheet> {
    return this.#sheet(this.#entryOf(name, page));
  }

  /** A sheet beside a page, for its `<style type="text/tailwindcss">` and its relative URLs. */
  ownSheetOf(name: string, page: Page): Promise<Sheet> {
    const entry = this.#entryOf(name, page);
    const css = page.tailwindCss.replace(/\r\n?/g, '\n');
    const hash = createHash('sha256').update(`${entry.name}\n${css}`).digest('hex').slice(0, 8);
    const own = { path: entry.path, name: posix.join(posix.dirname(name), `csszyx-${hash}.css`) };
    return this.#sheet(own, { css, path: join(this.#folders.source, name) });
  }

  #entryOf(name: string, page: Page | undefined): Entry {
    const { source } = this.#folders;
    const placed = this.#entries.map((entry) => ({ entry, path: join(source, entry.name) }));
    const linked = placed.find(
      ({ entry }) => page && isLinked(page, { from: name, to: entry.name }),
    );
    const found = linked ?? nearestEntries(join(source, name), placed)[0];
    return found?.entry ?? { path: undefined, name: DEFAULT_NAME };
  }

  async #sheet({ path: entry, name }: Entry, page?: { css: string; path: string }): Promise<Sheet> {
    let sheet = this.#sheets.get(name);
    if (sheet) return sheet;
    try {
      const builder = await loadCssBuilder({
        root: entry ? dirname(entry) : this.#root,
        entry,
        page: page && { css: page.css, folder: dirname(page.path) },
        resolvers: this.#projects.tailwind.resolvers,
        onDependency: (path) => this.dependencies.set(path, versionOf(path)),
      });
      sheet = { name, builder, compileHtml: createHtmlCompiler({ theme: builder.system.theme }) };
    } catch (error) {
      const what = page
        ? 'its <style type="text/tailwindcss">'
        : nameFrom(this.#folders.cwd, entry ?? name);
      const remedy = page
        ? 'Correct it.'
        : 'Fix it, install what it imports, or give another stylesheet to --css.';
      throw new Failure(`Tailwind could not load ${what}: ${messageOf(error)}\n${remedy}`, {
        cause: error,
      });
    }
    this.#sheets.set(name, sheet);
    return sheet;
  }
}
