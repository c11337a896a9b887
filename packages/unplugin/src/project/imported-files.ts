import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { SourceFile } from '@csszyx/core';
import { readText } from '@csszyx/tailwind';
import { isScript } from './file-kinds';
import type { Host } from './host';
import { pathOf, relativePath } from './paths';

/** One import that the compiler asked for, and what it got. */
export interface Read {
  readonly specifier: string;
  /** Relative to the root, as the compiler names files. */
  readonly importer: string;
  readonly file: SourceFile | undefined;
}

/**
 * The files that hold shared styles. The compiler asks for them synchronously and bundlers resolve
 * asynchronously, so a module is compiled, its imports are resolved, and it is compiled again. An
 * import is resolved once for all its users, which makes the second pass rare.
 */
export class ImportedFiles {
  readonly #host: Host;
  readonly #paths = new Map<string, string | undefined>();
  readonly #files = new Map<string, SourceFile | undefined>();

  constructor(host: Host) {
    this.#host = host;
  }

  /** The file behind an import, if that has been resolved. One object for as long as it is current. */
  get(specifier: string, importer: string): SourceFile | undefined {
    const path = this.#paths.get(this.#keyOf(specifier, importer));
    if (path === undefined) return undefined;
    if (!this.#files.has(path)) this.#files.set(path, this.#read(path));
    return this.#files.get(path);
  }

  /** Resolves what `reads` asked for, and tells whether each would get the same again. */
  async areCurrent(reads: readonly Read[]): Promise<boolean> {
    for (const { specifier, importer } of reads) {
      const key = this.#keyOf(specifier, importer);
      if (this.#paths.has(key)) continue;
      const from = resolve(this.#host.root, importer);
      const id = await this.#host.resolveImport(specifier, from).catch(() => undefined);
      // With a query (`?raw`, `?url`) the module is not the file's own code.
      this.#paths.set(
        key,
        id && isAbsolute(id) && !specifier.includes('?') ? pathOf(id) : undefined,
      );
    }
    return reads.every(({ specifier, importer, file }) => this.get(specifier, importer) === file);
  }

  /** Takes in an edit to one file, or to any. True if a module may have read what changed. */
  refresh(changed?: string): boolean {
    const wasRead = changed === undefined || this.#files.has(changed);
    for (const path of changed === undefined ? [...this.#files.keys()] : wasRead ? [changed] : []) {
      const file = this.#read(path);
      if (file?.source !== this.#files.get(path)?.source) this.#files.set(path, file);
    }
    // A file that came or went changes what an import means.
    for (const [key, path] of this.#paths) {
      if (changed === undefined || !path || !this.#files.get(path)) this.#paths.delete(key);
    }
    return wasRead;
  }

  #keyOf(specifier: string, importer: string): string {
    const folder = dirname(importer);
    return specifier.startsWith('.') ? join(folder, specifier) : `${folder}\0${specifier}`;
  }

  #read(path: string): SourceFile | undefined {
    const isJson = path.endsWith('.json');
    if (!isJson && !isScript(path)) return undefined;
    try {
      const { text } = readText(path);
      const filename = relativePath(this.#host.root, path);
      return { filename, source: isJson ? `export default ${text}` : text };
    } catch {
      return undefined;
    }
  }
}
