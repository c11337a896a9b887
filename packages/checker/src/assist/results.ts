// What an editor shows. All of it is plain data, since it may cross a worker.
import type { Span } from '@csszyx/core';

/** Its span is the text that an item replaces. */
export interface Completions extends Span {
  /** The best first. */
  readonly items: readonly Completion[];
  /** The list was cut to fit the text so far: ask again after the next character. */
  readonly isIncomplete: boolean;
}

export interface Completion {
  readonly kind: 'class' | 'variant' | 'key' | 'value';
  readonly label: string;
  /** What to write in place of the span, quoted as that place needs. */
  readonly text: string;
  /** For an editor that takes snippets: `text`, and what goes after it, with `$0` for the cursor. */
  readonly snippet?: string;
  /** One line: the properties of a key, or the declarations of a class or a value. */
  readonly detail?: string;
  readonly color?: Color;
}

export interface Hover extends Span {
  /** The classes that the text stands for. */
  readonly classes: readonly string[];
  /** A block of their CSS, with the values of theme variables in comments. */
  readonly markdown: string;
}

export interface Color {
  /** As the theme or the class writes it: `oklch(62.3% 0.214 259.815)`, `#123`. */
  readonly css: string;
  /** From 0 to 1. It multiplies the colour's own. */
  readonly opacity: number;
}

export interface Swatch extends Span {
  readonly color: Color;
}
