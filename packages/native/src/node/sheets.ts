import { relative } from 'node:path';
import { versionOf, type LoadOptions } from '@csszyx/tailwind';
import { loadSheet, type Sheet } from '../css/sheet';

export interface LoadedSheet {
  readonly sheet: Sheet;
  /** The files that it was loaded from. */
  readonly dependencies: readonly string[];
}

/** Loads each entry stylesheet once, and again after an edit to any file that it reads. */
export class Sheets {
  readonly #options: Pick<LoadOptions, 'root' | 'resolvers'>;
  readonly #loads = new Map<string | undefined, [Promise<Sheet>, Map<string, string>]>();

  constructor(options: Pick<LoadOptions, 'root' | 'resolvers'>) {
    this.#options = options;
  }

  /** With no entry, it is stock Tailwind. */
  async get(entry: string | undefined): Promise<LoadedSheet> {
    let load = this.#loads.get(entry);
    if (!load || [...load[1]].some(([path, version]) => versionOf(path) !== version)) {
      const versions = new Map<string, string>();
      const onDependency = (path: string): void => void versions.set(path, versionOf(path));
      load = [loadSheet(entry, { ...this.#options, onDependency }), versions];
      this.#loads.set(entry, load);
    }
    try {
      return { sheet: await load[0], dependencies: [...load[1].keys()] };
    } catch (cause) {
      this.#loads.delete(entry);
      const name = entry ? relative(this.#options.root, entry) : 'Tailwind';
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new Error(
        `csszyx: ${name} failed to load, so no tw() call can be compiled: ${reason}\n` +
          '  help: Fix the stylesheet, or name another with the option `css`.',
        { cause },
      );
    }
  }
}
