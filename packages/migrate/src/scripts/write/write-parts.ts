import { hasComment } from '../../edit/comments';
import type { Doc } from '../../print/layout';
import { printString, szDoc } from '../../print/print-sz';
import type { Segment } from '../plan/segments';
import { partsOf, type Choice, type List, type Term } from '../read/term';
import { commaSeparated, splice, type Pen } from './pen';

const LOOSER_THAN_AND = /^(Conditional|Assignment|Sequence|ArrowFunction|Yield)Expression$/;

export function segmentDoc(segment: Segment, { quote }: Pen): Doc {
  return szDoc(segment, quote);
}

/** A term as it stands. */
export function verbatim(term: Term, pen: Pen): Doc {
  if (pen.kind === 'file') {
    const isSequence = term.kind === 'unknown' && term.node.type === 'SequenceExpression';
    return isSequence ? `(${pen.copy(term)})` : pen.copy(term);
  }
  if (term.kind === 'sz') return szDoc(term.sz, pen.quote);
  return term.kind === 'nothing' ? 'null' : pen.variableOf(term);
}

/** Any number of items, where one expression has to stand. */
export function oneItem(items: readonly Doc[], pen: Pen): Doc {
  if (items.length > 1) return { open: '[', items, close: ']' };
  return items[0] ?? printString('', pen.quote);
}

export function choiceDoc(term: Choice, pen: Pen, write: (part: Term) => Doc): Doc {
  if (pen.kind === 'file') return splice(pen, { span: term, parts: partsOf(term) }, write);
  const [then = '', otherwise] = partsOf(term).map((part) => ['(', write(part), ')']);
  return [pen.variableOf(term), otherwise ? [' ? ', then, ' : ', otherwise] : [' && ', then]];
}

/** `'p-1': on` as `on && value`. */
export function flagDoc(flag: Choice, pen: Pen, value: Doc): Doc {
  if (pen.kind === 'probe') return [pen.variableOf(flag), ' && ', value];
  const { test } = flag;
  if (flag.needsBoolean) return [`!!${pen.copy(test)} && `, value];
  const isLoose =
    LOOSER_THAN_AND.test(test.type) ||
    (test.type === 'LogicalExpression' && test.operator !== '&&');
  return [isLoose ? `(${pen.copy(test)})` : pen.copy(test), ' && ', value];
}

interface Brackets {
  readonly open: string;
  readonly close: string;
}

export function listHasComment(term: List, source: string): boolean {
  return hasComment(source, term, term.items);
}

/** A list in other brackets. One that holds comments keeps its layout, and any other is laid anew. */
export function listDoc(
  term: List,
  pen: Pen,
  { open, close, items }: Brackets & { readonly items: readonly (readonly Doc[])[] },
): Doc {
  if (pen.kind === 'probe') return { open, items: items.flat(), close };
  const { source } = pen;
  const last = term.items.at(-1);
  if (!listHasComment(term, source)) {
    const isBroken = /[\r\n]/.test(source.slice(term.start, term.items[0]?.start));
    const trailingComma = source.slice(last?.end, term.end).includes(',');
    return { open, items: items.flat(), close, ...(isBroken && { isBroken, trailingComma }) };
  }
  const afterName = term.callee?.end ?? term.start;
  const bracket = /^(?:\/\*[^]*?\*\/|\/\/.*|[^([])*/.exec(source.slice(afterName, term.end));
  const between = bracket?.[0] ?? '';
  const span = { start: afterName + between.length + 1, end: term.end - 1 };
  const inside = splice(pen, { span, parts: term.items }, (item) => {
    const docs = items[term.items.indexOf(item)] ?? [];
    return docs.length > 0 ? commaSeparated(docs) : oneItem([], pen);
  });
  return [open, between.includes('/') ? between : '', inside, close];
}
