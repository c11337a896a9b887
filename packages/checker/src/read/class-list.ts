import type { Span } from '@csszyx/core';
import { APART, neighboursOf, type Sides } from './edges';
import type { ClassList, ClassToken, Fragment, Variable } from './reading';
import type { Concatenation, Group, Term, Text } from './term';
import type { WrittenText } from './written-text';

/** Where a term stands in its list. */
interface Position {
  readonly conditions: readonly string[];
  readonly variable?: Variable | undefined;
  readonly neighbours: Sides;
  /** With no `index`, each string is a layer. */
  readonly layer?: { readonly merger: number; readonly index?: number } | undefined;
}

const WORD = /[^\t\n\f\r ]+/g;

/** The whole classes of a term, and the parts of classes. */
export function classListOf(kind: ClassList['kind'], whole: Term, source: string): ClassList {
  const tokens: ClassToken[] = [];
  const fragments: Fragment[] = [];
  let mergers = 0;

  function visit(term: Term, at: Position): void {
    if (term.kind === 'text') for (const token of tokensOf(term, at)) tokens.push(token);
    else if (term.kind === 'group') visitGroup(term, at);
    else if (term.kind === 'concatenation') visitConcatenation(term, at);
    else if (term.kind === 'choice') {
      for (const { term: inner, conditions, variable } of term.branches) {
        const all = [...at.conditions, ...conditions];
        visit(inner, { ...at, conditions: all, variable: at.variable ?? variable });
      }
    }
  }

  function visitGroup({ items, layers }: Group, at: Position): void {
    const merger = layers && (at.layer?.merger ?? ++mergers);
    const isOutermost = !at.layer && layers === 'items';
    items.forEach((item, index) => {
      // Any item may be left out, so any may be the first or the last.
      const layer = merger ? { merger, index: isOutermost ? -1 - index : undefined } : at.layer;
      visit(item, { ...at, layer });
    });
  }

  function visitConcatenation(term: Concatenation, at: Position): void {
    const neighbours = neighboursOf(term.parts, at.neighbours);
    term.parts.forEach((part, index) => {
      visit(part.term, { ...at, neighbours: neighbours[index] ?? APART });
    });
    for (const span of fragmentsOf(term, neighbours)) {
      fragments.push({ text: source.slice(span.start, span.end), span });
    }
  }

  visit(whole, { conditions: [], neighbours: APART });
  return { kind, tokens, fragments };
}

interface Word extends Span {
  readonly name: string;
  /** A neighbour may run into it. */
  readonly isPartial: boolean;
}

function wordsOf({ text, offsetOf }: WrittenText, { left, right }: Sides): Word[] {
  return Array.from(text.matchAll(WORD), ({ 0: name, index }) => {
    const end = index + name.length;
    const isPartial = (left && index === 0) || (right && end === text.length);
    return { name, start: offsetOf(index), end: offsetOf(end), isPartial };
  });
}

function tokensOf({ written, inSz = false }: Text, at: Position): ClassToken[] {
  const { conditions, variable } = at;
  const layer = at.layer && { merger: at.layer.merger, index: at.layer.index ?? written.start };
  const words = wordsOf(written, at.neighbours);
  return words.flatMap(({ name, start, end, isPartial }, index): ClassToken[] => {
    if (isPartial) return [];
    const span = { start, end };
    const [before, after] = [words[index - 1], words[index + 1]];
    const removal = before ? { start: before.end, end } : after && { start, end: after.start };
    const spell = (other: string): string | undefined => written.spell(other, span);
    const stringStart = written.start;
    return [{ name, span, spell, removal, variable, inSz, conditions, stringStart, layer }];
  });
}

/** Each run with no space in it that holds a part of a class, with the code that it runs into. */
function fragmentsOf({ parts }: Concatenation, neighbours: readonly Sides[]): Span[] {
  const runs: { start: number; end: number; hasText: boolean }[] = [];
  let isOpen = false;
  function extend({ start, end }: Span, hasText: boolean): void {
    const last = runs.at(-1);
    if (isOpen && last) Object.assign(last, { end, hasText: last.hasText || hasText });
    else runs.push({ start, end, hasText });
    isOpen = true;
  }

  parts.forEach((part, index) => {
    const sides = neighbours[index] ?? APART;
    if (part.term.kind !== 'text') {
      isOpen &&= sides.left;
      return extend(part, false);
    }
    const { written } = part.term;
    for (const word of wordsOf(written, sides)) {
      isOpen &&= word.isPartial && word.start === written.start;
      if (!word.isPartial) continue;
      // The quotes of `'bg-' + tone` belong to what is shown.
      const start = word.start === written.start ? part.start : word.start;
      extend({ start, end: word.end === written.end ? part.end : word.end }, true);
    }
    isOpen &&= !/\s/.test(written.text.slice(-1));
  });
  return runs.filter(({ hasText }) => hasText).map(({ start, end }) => ({ start, end }));
}
