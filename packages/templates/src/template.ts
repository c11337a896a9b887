// What a host's adapter reads from a file. Every span is in the file as it is written.
import type { Parsed } from '@csszyx/compiler/syntax';
import type { Finding, Span } from '@csszyx/core';

export interface Template {
  readonly scripts: readonly Script[];
  /** Every start tag in order, with or without `sz`. */
  readonly elements: readonly TemplateElement[];
  /** The markup's code besides that of `elements` and `scopes`, such as `{{ count }}`. */
  readonly code: readonly CodePart[];
  readonly scopes: readonly TemplateScope[];
  /** Given by a host that looks a class expression's value up among named class strings. */
  readonly tokens?: readonly TemplateToken[];
  /** What could not be read. These are reported for a file that mentions sz. */
  readonly problems: readonly TemplateProblem[];
}

/** JavaScript whose constants and imports the markup can use. */
export interface Script extends Span {
  readonly language: 'jsx' | 'ts' | 'tsx';
  /** See `CodePart.text`. */
  readonly text?: string;
  /** Given by a host that had to parse the whole file to find its markup. */
  readonly parsed?: Parsed;
  /** A parent sets what it exports with `let`, as in Svelte. */
  readonly exportsProps?: boolean;
}

/** Its span is the start tag. */
export interface TemplateElement extends Span {
  readonly name: string;
  readonly attributes: readonly TemplateAttribute[];
  /** Whether its class goes to the DOM with no code in between. Only then is it mangled. */
  readonly reachesDom: boolean;
  /** The host would not take a spread of ours here as it takes `class` and `style` themselves. */
  readonly refusesSpread?: boolean;
  /** Its `style` takes only text, though that of the host's other elements takes an object. */
  readonly hasTextStyle?: boolean;
}

export interface TemplateAttribute extends Span {
  /**
   * What it sets: `class` for `:class` and `class:list` too, and `...` for a spread. The layer acts
   * on `sz`, `class`, `className`, `style` and `...`.
   */
  readonly name: string;
  /** The name as it is written. Empty for `{sz}` and `{...rest}`. */
  readonly written: string;
  /** One text for a static value, one code for an expression, more for `"a {b}"`, none for none. */
  readonly parts: readonly (TextPart | CodePart)[];
  readonly quote: '"' | "'" | '';
  /** A spread whose class and style the host joins to the element's own, as Vue's `v-bind`. */
  readonly isJoiningSpread?: boolean;
}

export interface TextPart extends Span {
  readonly kind: 'text';
  /** With character references decoded. */
  readonly text: string;
}

/** JavaScript in markup, without the brackets around it. */
export interface CodePart extends Span {
  readonly kind: 'code';
  /**
   * - `members`: an object whose braces may be left out, as in `sz="p: 4"`
   * - `target`: what a two-way binding assigns to
   * - `statements`: an event handler, or anything else that may be more than an expression
   * - `declarators`: the `a = 1` of a `const`, which joins the scope around it
   *
   * @default 'expression'
   */
  readonly form?: 'expression' | 'members' | 'target' | 'statements' | 'declarators';
  /**
   * What to parse in place of the source, of the same length. Markup inside code is blanked to
   * `[   ]` or `{   }`, and the code of that markup then sees the names around it.
   */
  readonly text?: string;
  /** The host decodes character references before it reads this code, as Vue does. */
  readonly isEncoded?: boolean;
}

/** A stretch of markup with names of its own, which hide those of the script. */
export interface TemplateScope extends Span {
  /** The names, as a function's parameters without the parentheses: `{ id }, index`. */
  readonly parameters?: CodePart;
  /** The list whose items the first parameter takes. */
  readonly list?: CodePart;
  /** It sees nothing of the scripts, except the helpers that they import from csszyx. */
  readonly isClosed?: boolean;
  /** A ref stands for its value in it, and a prop needs no declaring, as in Vue. */
  readonly unwrapsRefs?: boolean;
}

/** Its value is a class string or an sz object. */
export interface TemplateToken {
  readonly name: string;
  readonly value: TextPart | CodePart;
}

export interface TemplateProblem extends Span {
  readonly finding: Finding;
}
