import type { Node } from '@csszyx/compiler/syntax';
import type { Span } from '@csszyx/core';
import type { Doc, Style } from '../../print/layout';
import type { Term } from '../read/term';

/** Writes into the user's file. */
export interface FilePen {
  readonly kind: 'file';
  readonly quote: Style['quote'];
  readonly source: string;
  /** The user's code, with the sites inside it rewritten. */
  readonly copy: (span: Span) => string;
  /** The local name of a helper of ours, which is then imported. */
  readonly use: (name: 'szv' | '_sz') => string;
  /** Tells that a name is no longer written. */
  readonly drop: (identifier: Node) => void;
}

/** Writes the same for the compiler to check, with a variable for each of the user's expressions. */
export interface ProbePen {
  readonly kind: 'probe';
  readonly quote: Style['quote'];
  readonly use: FilePen['use'];
  readonly variableOf: (term: Term) => string;
}

export type Pen = FilePen | ProbePen;

/** The source of `span`, with each of `parts` written anew. Comments and parentheses stay. */
export function splice<Part extends Span>(
  pen: FilePen,
  { span, parts }: { span: Span; parts: readonly Part[] },
  write: (part: Part) => Doc,
): Doc[] {
  let start = span.start;
  const docs = parts.flatMap((part) => {
    const gap = pen.copy({ start, end: part.start });
    start = part.end;
    return [gap, write(part)];
  });
  return [...docs, pen.copy({ start, end: span.end })];
}

export function commaSeparated(docs: readonly Doc[]): Doc {
  return docs.map((doc, index) => (index > 0 ? [', ', doc] : doc));
}
