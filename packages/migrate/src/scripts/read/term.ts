import type { Ast, Helper, Node, Scope } from '@csszyx/compiler/syntax';
import type { Span } from '@csszyx/core';

/** A static string of classes. */
export interface Text extends Span {
  readonly kind: 'text';
  /** A `quasi` is the text of a template, where the span holds only the body. */
  readonly form: 'literal' | 'quasi' | 'key' | 'shorthand';
  /** In `'x p-1 m-1 gap-'` between two unknowns: `'x '`, `'p-1 m-1'` and `' gap-'`. */
  readonly head: string;
  readonly body: string;
  readonly tail: string;
}

/** `test ? then : otherwise`, or `test && then`. */
export interface Choice extends Span {
  readonly kind: 'choice';
  readonly test: Node;
  /** Set for a flag of the type `unknown`, which `&&` would pass on to its result. */
  readonly needsBoolean?: boolean;
  readonly then: Term;
  readonly otherwise: Term | undefined;
}

/** An array, or the arguments of a helper. The span includes the callee. */
export interface List extends Span {
  readonly kind: 'list';
  readonly items: readonly Term[];
  readonly helper: Helper;
  readonly callee: Ast.IdentifierReference | undefined;
}

/** `{ 'p-1': on }`, as `on && 'p-1'` for each entry. */
export interface Flags extends Span {
  readonly kind: 'flags';
  readonly items: readonly Choice[];
}

/** A template, or a sum. */
export interface Concat extends Span {
  readonly kind: 'concat';
  readonly items: readonly Term[];
  /** Whether no class is made of two items. */
  readonly isSeparable: boolean;
}

/** Code that must stay as it is, around strings that are classes: a function, a lookup. */
export interface Wrapper extends Span {
  readonly kind: 'wrapper';
  readonly items: readonly Term[];
}

/** A value that is known only at run time. */
export interface Unknown extends Span {
  readonly kind: 'unknown';
  readonly node: Node;
  readonly scope: Scope;
  /** The strings given to a function that is no known helper. They may or may not be classes. */
  readonly strings: readonly Text[];
}

/** An sz object that is there already. */
export interface Sz extends Span {
  readonly kind: 'sz';
  readonly sz: Record<string, unknown>;
}

/** `null`, `undefined` or `false`. */
export interface Nothing extends Span {
  readonly kind: 'nothing';
}

/** An expression that gives classes. */
export type Term = Text | Choice | List | Flags | Concat | Wrapper | Unknown | Sz | Nothing;

export function partsOf(term: Term): readonly Term[] {
  if (term.kind === 'choice') return term.otherwise ? [term.then, term.otherwise] : [term.then];
  return 'items' in term ? term.items : [];
}

/** The term and all within it, in source order. */
export function termsIn(term: Term, found: Term[] = []): Term[] {
  found.push(term);
  for (const part of partsOf(term)) termsIn(part, found);
  return found;
}

export function textsIn(term: Term): Text[] {
  return termsIn(term).filter((each) => each.kind === 'text');
}

export function textAt({ start, end }: Span, body: string, form: Text['form'] = 'literal'): Text {
  return { kind: 'text', start, end, form, head: '', body, tail: '' };
}
