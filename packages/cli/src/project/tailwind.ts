import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { createStylesheetResolvers, nameFrom, workspaceOf } from '@csszyx/checker/disk';
import {
  findEntries,
  loadDesignSystem,
  loadStockSystem,
  reachesTailwind,
  readText,
  type DesignSystem,
  type Resolvers,
} from '@csszyx/tailwind';
import { Failure, messageOf } from '../failure';
import { discover } from '../files/discover';
import { refuseOldTailwind } from './old-tailwind';

export interface TailwindOptions {
  readonly cwd: string;
  /** The `--css` flag. */
  readonly css?: string | undefined;
}

export const STOCK_NOTICE =
  'No stylesheet that imports Tailwind was found, so the stock theme was used. If you have one, give it to --css.';

/** Finds entry stylesheets, and loads each once. */
export class TailwindLoader {
  /** By entry, or under `''` for the stock theme. */
  readonly systems = new Map<string, DesignSystem>();
  /** What was assumed for want of a stylesheet or an installation. */
  readonly notices = new Set<string>();
  readonly resolvers: Resolvers;

  readonly #options: TailwindOptions;
  readonly #entries = new Map<string, string[]>();

  constructor(options: TailwindOptions) {
    this.#options = options;
    this.resolvers = createStylesheetResolvers(() =>
      this.notices.add(
        'Tailwind is not installed here, so the copy that comes with csszyx was used.',
      ),
    );
  }

  /** The entries of the package at `root`. One that has none takes those of its monorepo. */
  async entriesOf(root: string): Promise<string[]> {
    const { css, cwd } = this.#options;
    let entries = css === undefined ? await this.#search(root) : [await this.#named(css)];
    const workspace = workspaceOf(root);
    if (entries.length === 0 && workspace) entries = await this.#search(workspace);
    refuseOldTailwind({ root, entries, cwd });
    return entries;
  }

  async load(path: string): Promise<DesignSystem> {
    try {
      const options = { root: dirname(path), resolvers: this.resolvers };
      const system = this.systems.get(path) ?? (await loadDesignSystem(path, options));
      this.systems.set(path, system);
      return system;
    } catch (error) {
      throw new Failure(
        `Tailwind could not load ${nameFrom(this.#options.cwd, path)}: ${messageOf(error)}\n` +
          'No class can be judged without it. Fix it, install what it imports, or give another stylesheet to --css.',
        { cause: error },
      );
    }
  }

  async loadStock(root: string): Promise<DesignSystem> {
    const system = this.systems.get('') ?? (await loadStockSystem(root));
    this.systems.set('', system);
    this.notices.add(STOCK_NOTICE);
    return system;
  }

  async #search(root: string): Promise<string[]> {
    let entries = this.#entries.get(root);
    if (!entries) {
      const { files } = discover([root], { cwd: root, extensions: ['css', 'pcss', 'postcss'] });
      entries = await findEntries(
        files.map(({ path }) => path),
        this.resolvers,
      );
      this.#entries.set(root, entries);
    }
    return entries;
  }

  async #named(css: string): Promise<string> {
    const path = resolve(this.#options.cwd, css);
    if (!existsSync(path)) throw new Failure(`--css names ${css}, which does not exist.`);
    if (
      path.endsWith('css') &&
      (await reachesTailwind(path, readText(path).text, this.resolvers))
    ) {
      return realpathSync(path);
    }
    throw new Failure(
      `--css names ${css}, which does not import Tailwind. Give the stylesheet with \`@import 'tailwindcss'\`.`,
    );
  }
}
