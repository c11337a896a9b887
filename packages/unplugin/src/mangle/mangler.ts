import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Finding } from '@csszyx/core';
import { reachesTailwind, readText, writeIfChanged } from '@csszyx/tailwind';
import type { ResolvedOptions } from '../options';
import type { CompiledModule } from '../project/compile-module';
import { problemInEntry } from '../project/entry-checks';
import { isStylesheet } from '../project/file-kinds';
import type { Host, Release } from '../project/host';
import { pathOf } from '../project/paths';
import { problemAt, type Problem } from '../project/problems';
import { classPatternsIn, mayMatch, printPattern } from './class-pattern';
import { Mentions } from './mentions';
import { noteOutputFolders } from './outputs';
import type { Scan } from './outside-text';
import { planNames, type Plan } from './plan';
import { parseStylesheet, renameSelectors, selectedClasses } from './selectors';

export const ANY_STYLESHEET = /\.((p|post|s)?css|sass|less|styl|stylus|sss)([?&]|$)/;

const MAP_FORMAT = 1;

interface Settings {
  readonly host: Host;
  readonly options: ResolvedOptions;
  readonly release: Release;
}

export interface FinishedStylesheet {
  readonly css: string;
  readonly problems: Problem[];
}

/** One project's short names: it chooses them, writes them into its CSS, and guards them. */
export class Mangler {
  readonly #settings: Settings;
  readonly #entryIds = new Set<string>();
  #plan: Plan = { map: {}, doubled: new Set(), kept: new Map() };

  /** `undefined` for a run that does not mangle. */
  static of(host: Host, options: ResolvedOptions): Mangler | undefined {
    if (!host.release) return undefined;
    // Also without mangling, since a later build with it must not take this output for sources.
    const outputFolders = noteOutputFolders(host.root, host.release.outputFolders);
    const release = { ...host.release, outputFolders };
    return options.production.mangle ? new Mangler({ host, options, release }) : undefined;
  }

  private constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** One object for as long as it is the same. */
  get map(): Plan['map'] {
    return this.#plan.map;
  }

  /** Differs whenever a module or a stylesheet would be written otherwise. */
  get cacheKey(): string {
    return JSON.stringify([this.#plan.map, [...this.#plan.doubled]]);
  }

  /** Chooses the names. True if `map` is another now. */
  async plan(found: Omit<Scan, 'host' | 'release'>): Promise<boolean> {
    const { host, release, options } = this.#settings;
    const plan = await planNames({ ...found, host, release }, options.production.manglePreserve);
    const isSame = isDeepStrictEqual(plan.map, this.map);
    this.#plan = isSame ? { ...plan, map: this.map } : plan;
    const file = {
      version: MAP_FORMAT,
      renamed: plan.map,
      doubled: [...plan.doubled],
      kept: Object.fromEntries(plan.kept),
    };
    const path = join(host.root, '.csszyx', 'mangle-map.json');
    writeIfChanged(path, `${JSON.stringify(file, null, 2)}\n`);
    return !isSame;
  }

  /** For an entry that is no file of its own, such as the `<style>` of a page. */
  addEntry(id: string): void {
    this.#entryIds.add(id);
  }

  /** Takes any stylesheet of the build after Tailwind. An entry is renamed, and all are checked. */
  async finishStylesheet(id: string, css: string): Promise<FinishedStylesheet> {
    const pairs = Object.entries(this.map);
    if (pairs.length === 0) return { css, problems: [] };
    const { host, options } = this.#settings;
    const context = { root: host.root, levels: options.diagnostics };
    const path = pathOf(id);
    const isEntry = this.#entryIds.has(id) || (await this.#isEntryFile(path));
    const root = parseStylesheet(css, path);
    const selected = new Set([...selectedClasses(root)].map((name) => name.toLowerCase()));
    const patterns = classPatternsIn(css);
    const problems = pairs.flatMap(([name, short]) => {
      const pattern = patterns.find((each) => mayMatch(each, name) || mayMatch(each, short));
      const isLost = !isEntry && selected.has(name.toLowerCase());
      const selector = pattern ? printPattern(pattern) : `.${isLost ? name : short}`;
      if (!pattern && !isLost && !selected.has(short)) return [];
      const finding: Finding = {
        code: 'mangle-conflict',
        message: `This stylesheet selects \`${selector}\` where the scan could not see it, and \`${name}\` was renamed to \`${short}\`.`,
        help: `Name the selector in a comment in your entry stylesheet: /* ${selector} */`,
      };
      return problemInEntry(finding, { path, source: css }, context);
    });
    if (!isEntry) return { css, problems };
    renameSelectors(root, this.#plan);
    return { css: root.toString(), problems };
  }

  /** Code that the scan did not see may keep a long name that the CSS no longer has. */
  checkModule({ result: { reach, uses } }: CompiledModule): Problem[] {
    const { map, doubled } = this.#plan;
    const long = new Set([...(reach?.shared ?? []), ...(reach?.exposed ?? [])]);
    return uses.flatMap(({ className: name, valuePlace }) => {
      if (!long.has(name) || !Object.hasOwn(map, name) || doubled.has(name)) return [];
      const finding: Finding = {
        code: 'mangle-conflict',
        message: `\`${name}\` must keep its name here, but it was renamed, because the scan did not see this code.`,
        help: 'Add the file to the `include` option, or the class to `manglePreserve`.',
      };
      return problemAt(finding, valuePlace, this.#settings.options.diagnostics);
    });
  }

  /** The classes that a page names, though the CSS no longer has them. */
  lostIn(page: string): string[] {
    const gone = Object.keys(this.map).filter((name) => !this.#plan.doubled.has(name));
    const mentions = new Mentions(gone);
    mentions.addText(page, 'the page');
    return gone.filter((name) => mentions.reasonToKeep(name));
  }

  async #isEntryFile(path: string): Promise<boolean> {
    if (!isStylesheet(path) || !existsSync(path)) return false;
    return reachesTailwind(path, readText(path).text, this.#settings.host.resolvers);
  }
}
