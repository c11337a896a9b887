import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { findUp, readText, type Text } from '@csszyx/tailwind';
import { createEitherTargetResolver } from './either-target';
import type { FileFilter } from './file-filter';
import { isStylesheet, mayNeedCompiling } from './file-kinds';
import type { Host } from './host';
import { pathOf } from './paths';
import { esImportsIn } from './specifiers';

const OWN_PACKAGE = /^(csszyx(\/|$)|@csszyx\/)/;

/** The files of a project: all that the filter lists, and whatever those import from elsewhere. */
export class Sources {
  /** The text of each script that may hold sz. */
  readonly scripts = new Map<string, string>();
  readonly stylesheets = new Set<string>();
  /** Those of the above that are not in UTF-8, decoded. */
  readonly recoded = new Map<string, string>();

  readonly #host: Host;
  readonly #filter: FileFilter;
  readonly #known = new Set<string>();
  /** Each way in which a relative import may name a known file, so that it needs no resolving. */
  readonly #spellings = new Set<string>();
  readonly #resolveEither = createEitherTargetResolver();
  readonly #followed = new Set<string>();
  readonly #packageFolders = new Map<string, string>();

  constructor(host: Host, filter: FileFilter) {
    this.#host = host;
    this.#filter = filter;
  }

  get files(): ReadonlySet<string> {
    return this.#known;
  }

  async scan(): Promise<void> {
    await this.#visit(this.#filter.list());
  }

  /** Reads a file that was edited, created or deleted, if it is one of ours. */
  async update(path: string): Promise<void> {
    if (this.#known.has(path) || this.#filter.isListed(path)) await this.#visit([path]);
  }

  async #visit(paths: readonly string[]): Promise<void> {
    for (const path of paths) {
      this.#known.add(path);
      const stem = path.replace(/\.\w+$/, '');
      for (const spelling of [path, stem, `${stem}.js`, stem.replace(/[\\/]index$/, '')]) {
        this.#spellings.add(spelling);
      }
    }
    const imports = paths.flatMap((path) => this.#resolveImports(path, this.#read(path)));
    const found = [...new Set((await Promise.all(imports)).flat())].filter(
      (path) =>
        !this.#known.has(path) && this.#filter.accepts(path) && !this.#filter.isBundle(path),
    );
    if (found.length > 0) await this.#visit(found);
  }

  /** Records a file, and gives its text if it is a script. */
  #read(path: string): string {
    this.scripts.delete(path);
    this.stylesheets.delete(path);
    this.recoded.delete(path);
    let file: Text;
    try {
      file = readText(path);
    } catch {
      // Gone or unreadable. If the app imports it, the bundler says so.
      return '';
    }
    if (isStylesheet(path)) this.stylesheets.add(path);
    else if (mayNeedCompiling(path, file.text)) this.scripts.set(path, file.text);
    else return file.text;
    if (file.isRecoded) this.recoded.set(path, file.text);
    return this.scripts.get(path) ?? '';
  }

  #resolveImports(importer: string, text: string): Promise<string[]>[] {
    const folder = dirname(importer);
    const resolved: Promise<string[]>[] = [];
    for (const specifier of esImportsIn(text)) {
      if (isBuiltin(specifier) || OWN_PACKAGE.test(specifier)) continue;
      const key = specifier.startsWith('.')
        ? join(folder, specifier)
        : `${this.#packageFolder(folder)}\0${specifier}`;
      if (this.#spellings.has(key) || this.#followed.has(key)) continue;
      this.#followed.add(key);
      resolved.push(this.#follow(specifier, importer, key));
    }
    return resolved;
  }

  async #follow(specifier: string, importer: string, key: string): Promise<string[]> {
    const id = await this.#host.resolveImport(specifier, importer).catch(() => undefined);
    // The file may be there by the next edit.
    if (!id) this.#followed.delete(key);
    const path = id && isAbsolute(id) ? pathOf(id) : undefined;
    if (!path || specifier.startsWith('.') || !this.#filter.accepts(path))
      return path ? [path] : [];
    return [path, ...this.#resolveEither(specifier, importer)];
  }

  /** A package name or an alias is taken to mean one file throughout a package. */
  #packageFolder(folder: string): string {
    const found = this.#packageFolders.get(folder) ?? findUp('package.json', folder) ?? folder;
    this.#packageFolders.set(folder, found);
    return found;
  }
}
