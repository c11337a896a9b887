import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { DiagnosticLevels, SourceFile } from '@csszyx/core';
import { findEntries, nearestEntries, readText } from '@csszyx/tailwind';
import fastGlob from 'fast-glob';
import { ResolverFactory } from 'oxc-resolver';
import { MENTIONS_ENTRY } from '../entries';
import { compileTw, type Compiled } from '../source/compile';
import { Sheets } from './sheets';

export interface FileRequest {
  readonly path: string;
  readonly source: string;
  /** As Metro names it: `web`, `ios`, `android`. Or `native`. */
  readonly platform: string;
  readonly diagnostics?: DiagnosticLevels | undefined;
}

const SKIPPED = [
  '**/node_modules',
  'ios',
  'android',
  'dist',
  'build',
  'out',
  'coverage',
  'web-build',
];
const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts'];
const MODULE = /\.([cm]?[jt]sx?|json)$/;
const PLATFORMS = ['web', 'ios', 'android'];

/** An app as Babel sees it: on disk, with no bundler to ask. */
export class DiskProject {
  readonly #root: string;
  readonly #css: string | undefined;
  readonly #sheets: Sheets;
  readonly #files = new Map<string, SourceFile>();
  #entries: string[] = [];

  constructor(root: string, css: string | undefined) {
    this.#root = root;
    this.#css = css;
    this.#sheets = new Sheets({ root });
  }

  /** `onRead` is called with each other file that the result depends on. */
  async compile(request: FileRequest, onRead?: (path: string) => void): Promise<Compiled> {
    const { path, source, platform, diagnostics } = request;
    const { sheet, dependencies } = await this.#sheets.get(await this.#entryOf(path));
    for (const dependency of dependencies) onRead?.(dependency);
    const resolver = this.#resolverFor(platform);
    const loadModule = (specifier: string, importer: string): SourceFile | undefined => {
      const found = resolver.sync(dirname(resolve(this.#root, importer)), specifier).path;
      if (!found || !MODULE.test(found)) return undefined;
      onRead?.(found);
      return this.#read(found);
    };
    return compileTw(
      { filename: this.#nameOf(path), source },
      { sheet, platform: platform === 'web' ? 'web' : 'native', diagnostics, loadModule },
    );
  }

  /** A hash of the stylesheets and of the modules that `tw()` calls take constants from. */
  async digest(): Promise<string> {
    const read = new Set([fileURLToPath(import.meta.url)]);
    for (const path of this.#glob('**/*.{js,jsx,mjs,cjs,ts,tsx,mts}')) {
      const source = readText(path).text;
      if (!MENTIONS_ENTRY.test(source)) continue;
      for (const platform of PLATFORMS) {
        const files: string[] = [];
        await this.compile({ path, source, platform }, (file) => files.push(file));
        for (const file of files) read.add(file);
        // Only a script may be another on the next platform.
        if (!files.some((file) => MODULE.test(file))) break;
      }
    }
    const hashes = [...read].map((path) =>
      createHash('sha256').update(readFileSync(path)).digest('hex'),
    );
    return createHash('sha256').update(hashes.join()).digest('hex').slice(0, 16);
  }

  async #entryOf(path: string): Promise<string | undefined> {
    if (this.#css) return resolve(this.#root, this.#css);
    if (this.#entries.length === 0 || !this.#entries.every(existsSync)) {
      this.#entries = await findEntries(this.#glob('**/*.css'));
    }
    return nearestEntries(
      path,
      this.#entries.map((each) => ({ path: each })),
    )[0]?.path;
  }

  #glob(pattern: string): string[] {
    const options = { cwd: this.#root, ignore: SKIPPED, followSymbolicLinks: false };
    return fastGlob
      .sync(pattern, options)
      .sort()
      .map((name) => join(this.#root, name));
  }

  /** Made for each file, since files come and go while Metro runs. */
  #resolverFor(platform: string): ResolverFactory {
    const infixes = platform === 'web' ? ['.web', ''] : [`.${platform}`, '.native', ''];
    const configFile = ['tsconfig.json', 'jsconfig.json']
      .map((name) => join(this.#root, name))
      .find(existsSync);
    return new ResolverFactory({
      extensions: [...EXTENSIONS.flatMap((end) => infixes.map((infix) => infix + end)), '.json'],
      extensionAlias: { '.js': ['.js', '.ts', '.tsx'] },
      conditionNames: [platform === 'web' ? 'browser' : 'react-native', 'import', 'require'],
      ...(configFile && { tsconfig: { configFile } }),
    });
  }

  /** One object for as long as the text is the same, so that it is parsed once. */
  #read(path: string): SourceFile {
    const { text } = readText(path);
    const source = path.endsWith('.json') ? `export default ${text}` : text;
    const known = this.#files.get(path);
    const file = known?.source === source ? known : { filename: this.#nameOf(path), source };
    this.#files.set(path, file);
    return file;
  }

  #nameOf(path: string): string {
    return relative(this.#root, path).replaceAll('\\', '/');
  }
}
