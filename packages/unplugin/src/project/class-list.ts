import { createHash } from 'node:crypto';
import { dirname, join } from 'node:path';
import { writeIfChanged, type DesignSystem } from '@csszyx/tailwind';
import { withoutComments } from '@csszyx/tailwind/without-comments';
import type { Needs } from './needs';
import { relativePath } from './paths';

/** The files through which classes reach Tailwind, and the directives that point it at them. */
export class ClassList {
  readonly folder: string;
  /** The classes that have CSS, but that Tailwind can read from neither file. */
  unscannable: ReadonlySet<string> = new Set();

  readonly #name: string;
  #classes: ReadonlySet<string> = new Set();
  #input: readonly unknown[] = [];
  #listed: ReadonlySet<string> = new Set();
  #listText = '';
  #inlineText = '';

  constructor(root: string, identity: string) {
    this.folder = join(root, '.csszyx');
    this.#name = `classes-${createHash('sha256').update(identity).digest('hex').slice(0, 8)}`;
  }

  /** The file that lists the classes. */
  get path(): string {
    return join(this.folder, `${this.#name}.txt`);
  }

  get classes(): ReadonlySet<string> {
    return this.#classes;
  }

  has(className: string): boolean {
    return this.#classes.has(className);
  }

  /** Replaces what is listed and writes it. True if anything is new. */
  set(needs: Needs, systems: readonly DesignSystem[]): boolean {
    const input = [needs, ...systems];
    const isSame =
      input.length === this.#input.length && input.every((each, at) => each === this.#input[at]);
    const hasGrown = !isSame && this.#list(needs, systems);
    this.#input = input;
    this.write();
    return hasGrown;
  }

  #list({ classes, themeVariables }: Needs, systems: readonly DesignSystem[]): boolean {
    const sorted = [...classes].sort();
    // Tailwind keeps a theme variable that it finds among the classes.
    const variables = [...themeVariables].flatMap((pattern) =>
      systems.flatMap((system) => system.variablesMatching(pattern)),
    );
    const listed = new Set([...sorted, ...variables.sort()]);
    const hasGrown = [...listed].some((name) => !this.#listed.has(name));
    this.#listed = listed;
    const missed = missedByScanner(sorted, systems);
    this.#classes = classes;
    this.unscannable = new Set(missed.filter((className) => !inlineSource(className)));
    this.#listText = [...listed].map((name) => `${name}\n`).join('');
    this.#inlineText = missed.map(inlineSource).join('');
    return hasGrown;
  }

  /** Also restores files that were deleted, or overwritten by another process. */
  write(): void {
    writeIfChanged(join(this.folder, '.gitignore'), '*\n');
    writeIfChanged(this.path, this.#listText);
    writeIfChanged(join(this.folder, `${this.#name}.css`), this.#inlineText);
  }

  /** Adds to an entry stylesheet. `unscanned` files are kept from Tailwind's own scan. */
  appendTo(css: string, path: string, unscanned: readonly string[]): string {
    const from = (file: string): string => `"./${relativePath(dirname(path), file)}"`;
    const stem = join(this.folder, this.#name);
    // The last statement of a stylesheet needs no semicolon until another follows it.
    const isOpen = !/(^|[;}])$/.test(withoutComments(css).trimEnd());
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

/** For a process that keeps no list: those of these classes that could not be listed. */
export function unscannableAmong(
  classes: readonly string[],
  systems: readonly DesignSystem[],
): Set<string> {
  return new Set(missedByScanner(classes, systems).filter((className) => !inlineSource(className)));
}

/** Tailwind accepts a few classes that its scanner passes over, such as `[clipPath:none]`. */
function missedByScanner(classes: readonly string[], systems: readonly DesignSystem[]): string[] {
  return (systems[0]?.missedByScanner(classes) ?? []).filter((className) =>
    systems.some((system) => system.hasCss(className)),
  );
}

/** Empty for a class that the directive cannot hold: it expands braces, and has no escapes. */
function inlineSource(className: string): string {
  const quote = className.includes('"') ? "'" : '"';
  const hasOpenString = className.split(/(?<!\\)['"]/).length % 2 === 0;
  if (hasOpenString || className.includes(quote) || /[{}\s]|\\$/.test(className)) return '';
  return `@source inline(${quote}${className}${quote});\n`;
}
