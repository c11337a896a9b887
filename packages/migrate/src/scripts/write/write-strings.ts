import type { Dialect } from '@csszyx/compiler/syntax';
import type { Lexicon } from '../../classes/lexicon';
import type { Doc } from '../../print/layout';
import { printString } from '../../print/print-sz';
import { passesBuild, type Segment, type Speller } from '../plan/segments';
import { textsIn, type Term, type Text } from '../read/term';
import { commaSeparated, splice, type FilePen, type Pen } from './pen';
import { choiceDoc, flagDoc, listDoc, oneItem, segmentDoc, verbatim } from './write-parts';

export interface StringWriter<Tool extends Pen = FilePen> {
  readonly pen: Tool;
  readonly spell: Speller;
  readonly lexicon: Lexicon;
}

function call(segments: readonly Segment[], pen: Pen): Doc {
  return [`${pen.use('_sz')}(`, commaSeparated(segments.map((each) => segmentDoc(each, pen))), ')'];
}

/** The kept classes as they are, and each run of objects together. */
function runsOf(segments: readonly Segment[]): (string | Segment[])[] {
  const runs: (string | Segment[])[] = [];
  for (const segment of segments) {
    const last = runs.at(-1);
    if (typeof segment === 'string') runs.push(segment);
    else if (Array.isArray(last)) last.push(segment);
    else runs.push([segment]);
  }
  return runs;
}

/** Text and calls in turn, with the spaces between them. It starts and ends with text. */
function interleave(text: Text, segments: readonly Segment[]): (string | Segment[])[] {
  const pieces: (string | Segment[])[] = [];
  let open = text.head;
  for (const [index, run] of runsOf(segments).entries()) {
    if (index > 0) open += ' ';
    if (typeof run === 'string') open += run;
    else {
      pieces.push(open, run);
      open = '';
    }
  }
  return [...pieces, open + text.tail];
}

/** An expression that gives the same string, but for spaces and the order of unrelated classes. */
export function stringDoc(text: Text, { pen, spell, lexicon }: StringWriter<Pen>): Doc {
  const { segments } = spell(text);
  const isOneCall =
    !text.head &&
    !text.tail &&
    segments.some((each) => typeof each !== 'string') &&
    segments.every((each) => typeof each !== 'string' || passesBuild(each, lexicon));
  if (isOneCall) return call(segments, pen);
  const pieces = interleave(text, segments);
  return (pieces.length > 1 ? pieces.filter((piece) => piece !== '') : pieces).map(
    (piece, index) => [
      index > 0 ? ' + ' : '',
      typeof piece === 'string' ? printString(piece, pen.quote) : call(piece, pen),
    ],
  );
}

function textDoc(text: Text, writer: StringWriter): Doc {
  const { pen, spell } = writer;
  if (text.form === 'literal') return stringDoc(text, writer);
  if (text.form !== 'quasi') {
    return ['[', stringDoc(text, writer), text.form === 'key' ? ']' : `]: ${pen.copy(text)}`];
  }
  return interleave({ ...text, head: '', tail: '' }, spell(text).segments).map((piece) =>
    typeof piece === 'string'
      ? piece.replace(/[\\`]|\$(?=\{)/g, '\\$&')
      : ['${', call(piece, pen), '}'],
  );
}

function isChanged(term: Term, { spell }: StringWriter): boolean {
  return textsIn(term).some((text) => spell(text).conversion.isChanged);
}

/** What stands for a term in a helper's list, where one string may become several items. */
function itemDocs(term: Term, writer: StringWriter, dialect: Dialect): Doc[] {
  const { pen, spell } = writer;
  if (!isChanged(term, writer)) return [verbatim(term, pen)];
  if (term.kind === 'flags') {
    return term.items.map((flag) =>
      flagDoc(
        flag,
        pen,
        textsIn(flag).map((text) => stringDoc(text, writer)),
      ),
    );
  }
  if (term.kind !== 'text') return [writeStrings(term, writer, dialect)];
  const { segments } = spell(term);
  if (dialect === 'sz') return segments.map((segment) => segmentDoc(segment, pen));
  return runsOf(segments).map((run) =>
    typeof run === 'string' ? segmentDoc(run, pen) : call(run, pen),
  );
}

/** A long string stands on a line below its key, but an object opens on the same. */
function joinKeys(docs: readonly Doc[]): Doc[] {
  return docs.map((doc, index) =>
    typeof doc === 'string' &&
    Array.isArray(docs[index + 1]) &&
    index % 2 === 0 &&
    !doc.includes('//')
      ? doc.replace(/(?<=[\w'"]:)[\t ]*\r?\n\s*$/, ' ')
      : doc,
  );
}

/** A term with all its code kept, and each of its strings as a call of `_sz`. */
export function writeStrings(term: Term, writer: StringWriter, dialect: Dialect = 'strings'): Doc {
  const { pen } = writer;
  if (!isChanged(term, writer)) return pen.copy(term);
  switch (term.kind) {
    case 'text':
      return dialect === 'sz'
        ? oneItem(itemDocs(term, writer, dialect), pen)
        : textDoc(term, writer);
    case 'choice':
      return choiceDoc(term, pen, (part) => writeStrings(part, writer, dialect));
    case 'flags':
      return oneItem(itemDocs(term, writer, dialect), pen);
    case 'list': {
      const items = term.items.map((item) => itemDocs(item, writer, term.helper.takes));
      const [open, close] = term.callee ? [`${term.callee.name}(`, ')'] : ['[', ']'];
      return listDoc(term, pen, { open, items, close });
    }
    case 'concat':
      return splice(pen, { span: term, parts: term.items }, (part) => writeStrings(part, writer));
    case 'wrapper':
      return joinKeys(
        splice(pen, { span: term, parts: term.items }, (part) => writeStrings(part, writer)),
      );
    default:
      return pen.copy(term);
  }
}
