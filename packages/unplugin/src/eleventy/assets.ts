import { createHash } from 'node:crypto';
import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { assetNameOf, versionOf, writeIfChanged } from '@csszyx/tailwind';

/** In the output folder. */
export const ASSET_FOLDER = 'csszyx';

/** The stylesheets that pages link, and the files that their CSS names, until they are written. */
export class Assets {
  /** The CSS, by name. */
  readonly #sheets = new Map<string, string>();
  /** The name of each copy, by its original's path. */
  readonly #copies = new Map<string, string>();
  /** The version that each page had before it was rendered. */
  readonly #pages = new Map<string, string>();

  /** Gives the name that it will have. */
  addSheet(css: string): string {
    const name = `${createHash('sha256').update(css).digest('hex').slice(0, 16)}.css`;
    this.#sheets.set(name, css);
    return name;
  }

  /** Gives the name that its copy will have. */
  addFile(path: string): string {
    const name = this.#copies.get(path) ?? assetNameOf(path);
    this.#copies.set(path, name);
    return name;
  }

  addPage(path: string): void {
    if (!this.#pages.has(path)) this.#pages.set(path, versionOf(path));
  }

  /** Eleventy tells no plugin of `--dryrun`, so these are written if any page has been. */
  write(output: string): void {
    if ([...this.#pages].every(([path, version]) => versionOf(path) === version)) return;
    const folder = join(output, ASSET_FOLDER);
    for (const [name, css] of this.#sheets) writeIfChanged(join(folder, name), css);
    for (const [path, name] of this.#copies) {
      mkdirSync(folder, { recursive: true });
      copyFileSync(path, join(folder, name));
    }
  }
}
