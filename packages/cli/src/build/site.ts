import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { nameFrom } from '@csszyx/checker/disk';
import { assetNameOf, readText, versionOf } from '@csszyx/tailwind';
import { hrefOf, isRunTimeScript, isTemplate, setsSz } from '@csszyx/templates';
import { isExpected, messageOf } from '../failure';
import { isHtml } from '../files/is-html';
import { compilePage, compileScript, compileTemplateFile, type CompiledFile } from './compile-file';
import type { Folders } from './folders';
import { listSources, type Source } from './list-sources';
import type { Content } from './output-folder';
import { Stylesheets, type Sheet } from './stylesheets';

export interface Plan {
  /** All that the output is to hold, by name. */
  readonly outputs: Map<string, Content>;
  /** How many files had `sz`. */
  readonly compiled: number;
  readonly errors: string[];
  readonly warnings: string[];
  readonly notices: string[];
}

type ScriptKind = 'run-time' | 'sets-sz' | 'other';

const SCRIPT = /\.[cm]?js$/i;
/** Templates that the bundler plugin compiles, since their output may import the runtime. */
const BUNDLED = /\.(vue|svelte|astro|torp)$/i;
const STYLESHEET = /\.(p|post)?css$/i;
// A page in UTF-16 or a legacy code page would read its stylesheet in the same.
const CHARSET = '@charset "UTF-8";\n';

/** Works out what a folder of pages becomes. A later plan compiles only what has changed. */
export class Site {
  readonly folders: Folders;
  readonly #css: string | undefined;
  #stylesheets: Stylesheets;
  /** The stylesheets that `#stylesheets` were found among, if they loaded. */
  #loadedFrom: string | undefined;
  #sheets: Sheet[] = [];
  #linked: readonly string[] = [];
  #compiled = new Map<string, CompiledFile>();
  #scriptKinds = new Map<string, ScriptKind>();

  constructor(folders: Folders, css: string | undefined) {
    this.folders = folders;
    this.#css = css;
    this.#stylesheets = new Stylesheets(folders, css);
  }

  /** What the last plan read, besides the source folder. */
  get dependencies(): string[] {
    return [...this.#stylesheets.dependencies.keys(), ...this.#linked];
  }

  async plan(): Promise<Plan> {
    const { sources, linked, failed, hidden } = listSources(this.folders);
    this.#linked = linked;
    await this.#loadStylesheets(sources);
    const files = await this.#compile(sources);
    const all = [...files.values()];
    const outputs = new Map<string, Content>(
      sources.map(({ name, path }) => [name, files.get(name)?.bytes ?? path]),
    );
    // Every sheet has every class, since any page may take in a fragment or run a script.
    const candidates = new Set(all.flatMap((file) => [...file.candidates]));
    const names = new Map(sources.map(({ path, name }) => [path, name]));
    /** A file that a stylesheet names outside the source, such as a package's font, is copied in. */
    const outputOf = (path: string): string => {
      const name = names.get(realpathSync.native(path)) ?? `csszyx/${assetNameOf(path)}`;
      if (!outputs.has(name)) outputs.set(name, path);
      return name;
    };
    for (const sheet of new Set([...this.#sheets, ...all.flatMap((file) => file.sheet ?? [])])) {
      const css = await sheet.builder.build(candidates, (path) =>
        hrefOf({ from: sheet.name, to: outputOf(path) }),
      );
      outputs.set(sheet.name, Buffer.from(CHARSET + css.replace(/^@charset[^;]*;\s*/, '')));
    }
    const unlisted = [...failed].map(([name, reason]) => `${this.#nameOf(name)}: ${reason}`);
    const left = `Names that start with a dot were left out: ${hidden.slice(0, 10).join(', ')}`;
    const notices = [...this.#stylesheets.notices, ...all.flatMap((file) => file.notices ?? [])];
    if (hidden.length > 0) notices.push(left);
    const bundled = sources.find(({ name }) => BUNDLED.test(name));
    if (bundled) {
      notices.push(
        `Files such as ${this.#nameOf(bundled.name)} were copied as they are. The bundler plugin compiles those.`,
      );
    }
    return {
      outputs,
      compiled: all.filter(({ bytes }) => bytes).length,
      errors: [...unlisted, ...all.flatMap((file) => file.errors ?? [])],
      warnings: all.flatMap((file) => file.warnings ?? []),
      notices: [...new Set(notices)],
    };
  }

  async #loadStylesheets(sources: readonly Source[]): Promise<void> {
    const found = JSON.stringify(sources.filter(({ name }) => STYLESHEET.test(name)));
    const { dependencies } = this.#stylesheets;
    const isCurrent = [...dependencies].every(([path, version]) => versionOf(path) === version);
    if (isCurrent && found === this.#loadedFrom) return;
    this.#loadedFrom = undefined;
    this.#compiled.clear();
    this.#stylesheets = new Stylesheets(this.folders, this.#css);
    this.#sheets = await this.#stylesheets.load(sources);
    this.#loadedFrom = found;
  }

  async #compile(sources: readonly Source[]): Promise<Map<string, CompiledFile>> {
    const scripts = this.#kindsOf(sources.filter(({ name }) => SCRIPT.test(name)));
    const setter = sources.find((source) => scripts.get(source) === 'sets-sz');
    const szScript = setter && this.#nameOf(setter.name);
    const files = new Map<string, CompiledFile>();
    const compiled = new Map<string, CompiledFile>();
    for (const source of sources) {
      const { name, version } = source;
      const isScanned = scripts.has(source) && scripts.get(source) !== 'run-time';
      const compile = isScanned ? compileScript : compilerOf(name);
      if (!compile) continue;
      const key = JSON.stringify([name, version, szScript]);
      const filename = this.#nameOf(name);
      try {
        const context = { filename, stylesheets: this.#stylesheets, szScript };
        const file = this.#compiled.get(key) ?? (await compile(source, context));
        compiled.set(key, file);
        files.set(name, file);
      } catch (error) {
        if (!isExpected(error)) throw error;
        files.set(name, { candidates: [], errors: [`${filename}: ${messageOf(error)}`] });
      }
    }
    this.#compiled = compiled;
    return files;
  }

  #kindsOf(scripts: readonly Source[]): Map<Source, ScriptKind> {
    const keyOf = ({ name, version }: Source): string => `${version} ${name}`;
    const kinds = new Map(
      scripts.map((script) => [script, this.#scriptKinds.get(keyOf(script)) ?? kindOf(script)]),
    );
    this.#scriptKinds = new Map([...kinds].map(([script, kind]) => [keyOf(script), kind]));
    return kinds;
  }

  #nameOf(name: string): string {
    return nameFrom(this.folders.cwd, join(this.folders.source, name));
  }
}

function compilerOf(name: string): typeof compilePage | undefined {
  if (isHtml(name)) return compilePage;
  return isTemplate(name) && !BUNDLED.test(name) ? compileTemplateFile : undefined;
}

function kindOf({ name, path }: Source): ScriptKind {
  try {
    const { text } = readText(path);
    if (isRunTimeScript(name, text)) return 'run-time';
    return setsSz(text) ? 'sets-sz' : 'other';
  } catch {
    // The scan for its classes will say why.
    return 'other';
  }
}
