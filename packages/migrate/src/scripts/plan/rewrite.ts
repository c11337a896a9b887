import type { Span } from '@csszyx/core';
import type { Doc } from '../../print/layout';
import { printString } from '../../print/print-sz';
import type { Claim } from '../prove/claim';
import type { FilePen, Pen } from '../write/pen';
import type { Speller } from './segments';

export interface Replacement extends Span {
  readonly write: (pen: FilePen) => Doc;
}

/** One way to write a site. It is made only if all its claims hold. */
export interface Rewrite {
  readonly claims: readonly Claim[];
  readonly replacements: readonly Replacement[];
  readonly spell: Speller;
  /** Whether the user's helpers stay. */
  readonly keepsHelpers?: boolean;
}

/** `className="text"`, in braces if JSX would not read it back. */
export function classAttribute(text: string, pen: Pen, quote: string): string {
  const isPlain = !text.includes(quote) && !/&[#\w]+;|[\u2028\u2029]/.test(text);
  return `className=${isPlain ? quote + text + quote : `{${printString(text, pen.quote)}}`}`;
}

/** What parts the attribute at `start` from the one before: a space, or a new line. */
export function separatorBefore(start: number, pen: Pen): string {
  if (pen.kind === 'probe') return ' ';
  return /(\r\n?|\n)[\t ]*$/.exec(pen.source.slice(Math.max(0, start - 200), start))?.[0] ?? ' ';
}
