import type { Doc } from '../../print/layout';
import type { Speller } from '../plan/segments';
import type { Term } from '../read/term';
import type { Pen } from './pen';
import {
  choiceDoc,
  flagDoc,
  listDoc,
  listHasComment,
  oneItem,
  segmentDoc,
  verbatim,
} from './write-parts';

export interface ItemWriter {
  readonly pen: Pen;
  readonly spell: Speller;
  /** Whether the classes that stay are written elsewhere. */
  readonly omitsKept: boolean;
}

/** A term as items of an `sz` array or of `_sz`: each string an object, and each helper an array. */
export function writeItems(term: Term, writer: ItemWriter): Doc[] {
  const { pen, spell, omitsKept } = writer;
  const one = (part: Term): Doc => oneItem(writeItems(part, writer), pen);
  switch (term.kind) {
    case 'text':
      return spell(term)
        .segments.filter((segment) => !omitsKept || typeof segment !== 'string')
        .map((segment) => segmentDoc(segment, pen));
    case 'choice':
      return [choiceDoc(term, pen, one)];
    case 'flags':
      return term.items.map((flag) => flagDoc(flag, pen, one(flag.then)));
    case 'concat':
      return term.items.flatMap((item) => writeItems(item, writer));
    case 'list': {
      if (pen.kind === 'file' && term.callee) pen.drop(term.callee);
      const items = term.items.map((item) => writeItems(item, writer));
      const isBare =
        items.flat().length < 2 && !(pen.kind === 'file' && listHasComment(term, pen.source));
      return isBare ? items.flat() : [listDoc(term, pen, { open: '[', items, close: ']' })];
    }
    default:
      return [verbatim(term, pen)];
  }
}

/** A joining term as a call of `_sz`. */
export function writeJoin(term: Term, writer: ItemWriter): Doc {
  const { pen } = writer;
  const open = `${pen.use('_sz')}(`;
  if (term.kind !== 'list') return { open, items: writeItems(term, writer), close: ')' };
  if (pen.kind === 'file' && term.callee) pen.drop(term.callee);
  const items = term.items.map((item) => writeItems(item, writer));
  const isOneObject =
    items.flat().length === 1 && !(pen.kind === 'file' && listHasComment(term, pen.source));
  return isOneObject ? [open, items, ')'] : listDoc(term, pen, { open, items, close: ')' });
}
