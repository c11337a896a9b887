import { createHash } from 'node:crypto';
import { dirname, join } from 'node:path';
import type { DesignSystem } from '@csszyx/tailwind';
import { relativePath } from './paths';
import { writeIfChanged } from './write-file';

/** The files through which classes reach Tailwind, and the directives that point it at them. */
export class ClassList {
  readonly folder: string;
  /** The classes that have CSS, but that Tailwind can read from neither file. */
  unscannable: ReadonlySet<string> = new Set();

  readonly #name: string;
  #classes: ReadonlySet<string> = new Set();
  #listText = '';
  #inlineText = '';

  constructor(root: string, identity: string) {
    this.folder = join(root, '.csszyx');
    this.#name = `classes-${createHash('sha256').update(identity).digest('hex').slice(0, 8)}`;
  }

  has(className: string): boolean {
    return this.#classes.has(className);
  }

  /** Replaces the classes and writes them. True if any is new. */
  set(classes: ReadonlySet<string>, systems: readonly DesignSystem[]): boolean {
    const sorted = [...classes].sort();
    const hasGrown = sorted.some((className) => !this.#classes.has(className));
    // Tailwind accepts a few classes that its scanner passes over, such as `[clipPath:none]`.
    const missed = (systems[0]?.missedByScanner(sorted) ?? []).filter((className) =>
      systems.some((system) => system.hasCss(className)),
    );
    this.#classes = classes;
    this.unscannable = new Set(missed.filter((className) => !inlineSource(className)));
    this.#listText = sorted.map((className) => `${className}\n`).join('');
    this.#inlineText = missed.map(inlineSource).join('');
    this.write();
    return hasGrown;
  }

  /** Also restores files that were deleted, or overwritten by another process. */
  write(): void {
    writeIfChanged(join(this.folder, '.gitignore'), '*\n');
    writeIfChanged(join(this.folder, `${this.#name}.txt`), this.#listText);
    writeIfChanged(join(this.folder, `${this.#name}.css`), this.#inlineText);
  }

  /** Adds to an entry stylesheet. `unscanned` files are kept from Tailwind's own scan. */
  appendTo(css: string, path: string, unscanned: readonly string[]): string {
    const from = (file: string): string => `"./${relativePath(dirname(path), file)}"`;
    const stem = join(this.folder, this.#name);
    // The last statement of a stylesheet needs no semicolon until another follows it.
    const isOpen = !/(^|[;}])$/.test(css.replace(/\/\*[^]*?\*\//g, '').trimEnd());
    return [
      `${css}${isOpen ? ';' : ''}`,
      `@source ${from(`${stem}.txt`)};`,
      // An `@import` would have to come first, and move the user's code.
      `@reference ${from(`${stem}.css`)};`,
      ...unscanned.map((file) => `@source not ${from(file)};`),
      '',
    ].join('\n');
  }

  /** Whether what `appendTo` added is still there, which means that Tailwind did not run. */
  isLeftIn(css: string): boolean {
    return css.includes(`${this.#name}.txt`);
  }
}

/** Empty for a class that the directive cannot hold: it expands braces, and has no escapes. */
function inlineSource(className: string): string {
  const quote = className.includes('"') ? "'" : '"';
  const hasOpenString = className.split(/(?<!\\)['"]/).length % 2 === 0;
  if (hasOpenString || className.includes(quote) || /[{}\s]|\\$/.test(className)) return '';
  return `@source inline(${quote}${className}${quote});\n`;
}
