// What a class attribute or an argument says, in whichever language it is written.
import type { Span } from '@csszyx/core';
import type { Variable } from './reading';
import type { WrittenText } from './written-text';

export type Term = Text | Unknown | Choice | Concatenation | Group;

export interface Text {
  readonly kind: 'text';
  readonly written: WrittenText;
  readonly inSz?: boolean;
}

export interface Unknown {
  readonly kind: 'unknown';
}

/** One of the branches, or none. */
export interface Choice {
  readonly kind: 'choice';
  readonly branches: readonly Branch[];
}

export interface Branch {
  readonly term: Term;
  readonly conditions: readonly string[];
  readonly variable?: Variable | undefined;
}

/** Parts with nothing between them. */
export interface Concatenation {
  readonly kind: 'concatenation';
  readonly parts: readonly Part[];
}

/** Its span takes in the marks around it, such as `${` and `}`. */
export interface Part extends Span {
  readonly term: Term;
}

/** Items with a space between them. */
export interface Group {
  readonly kind: 'group';
  readonly items: readonly Term[];
  /** What in it may override the rest: each string, as in tailwind-merge, or each of `items`. */
  readonly layers?: 'strings' | 'items';
}

export const UNKNOWN: Unknown = { kind: 'unknown' };

export function group(items: readonly Term[], layers?: Group['layers']): Group {
  return { kind: 'group', items, layers };
}

export function when(conditions: readonly string[], term: Term): Choice {
  return { kind: 'choice', branches: [{ term, conditions }] };
}

export function textPart(written: WrittenText, inSz = false): Part {
  return { start: written.start, end: written.end, term: { kind: 'text', written, inSz } };
}

export function concatenation(parts: readonly Part[]): Term {
  const [only, other] = parts;
  return only && !other ? only.term : { kind: 'concatenation', parts };
}
