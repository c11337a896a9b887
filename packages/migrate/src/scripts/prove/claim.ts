import { mayCompete, wordsOf, type Lexicon } from '../../classes/lexicon';
import { flat, type Doc } from '../../print/layout';
import { classesOfObject, type Speller } from '../plan/segments';
import { termsIn, type Term } from '../read/term';
import type { ProbePen } from '../write/pen';
import type { Compiled } from './compiled';

/** That some new code gives the classes of an old term, in every branch. */
export interface Claim {
  /** The new code, as the attributes of an element. */
  readonly probe: string;
  readonly holds: (compiled: Compiled) => boolean;
}

export interface Meaning {
  readonly term: Term;
  readonly spell: Speller;
  readonly lexicon: Lexicon;
  /** Whether a merger may read the classes later, so that their order counts. */
  readonly isOrdered: boolean;
  /** What a merging helper does with the classes of each of its arguments. */
  readonly merge?: ((layers: readonly string[]) => string) | undefined;
}

/** Each combination of conditions is tried, so more than this are proven string by string. */
export const MAX_CONDITIONS = 8;

/** The variable for an unknown value holds its own name, as a class that no merger removes. */
const UNKNOWN = 'unknownClassName';
const CONDITION = 'condition';

export function claim(meaning: Meaning, write: (pen: ProbePen) => Doc): Claim {
  const terms = termsIn(meaning.term);
  const choices: Term[] = terms.filter(({ kind }) => kind === 'choice');
  const variableOf = (term: Term): string =>
    term.kind === 'choice' ? CONDITION + choices.indexOf(term) : UNKNOWN + terms.indexOf(term);
  const probe = flat(write({ kind: 'probe', quote: "'", use: (name) => name, variableOf }));

  function holds(compiled: Compiled): boolean {
    for (let branch = 0; branch < 1 << choices.length; branch++) {
      const valueOf = (name: string): unknown =>
        name.startsWith(CONDITION)
          ? Boolean((branch >> Number(name.slice(CONDITION.length))) & 1)
          : name;
      const before = classesIn(meaning.term, meaning, (term) => valueOf(variableOf(term)));
      const after = compiled(valueOf) || '';
      if (typeof after !== 'string' || !areSame(before, after, meaning)) return false;
    }
    return true;
  }
  return { probe, holds };
}

function classesIn(term: Term, meaning: Meaning, valueOf: (term: Term) => unknown): string {
  const inner = (part: Term | undefined): string => (part ? classesIn(part, meaning, valueOf) : '');
  switch (term.kind) {
    case 'text':
      return meaning.spell(term).conversion.classes.join(' ');
    case 'sz':
      return classesOfObject(term.sz, meaning.lexicon).join(' ');
    case 'choice':
      return inner(valueOf(term) ? term.then : term.otherwise);
    case 'unknown':
      return String(valueOf(term));
    case 'nothing':
      return '';
    default: {
      const layers = term.items.map(inner);
      const merges = term.kind === 'list' && term.helper.does === 'merge';
      return merges && meaning.merge ? meaning.merge(layers) : layers.join(' ');
    }
  }
}

/** Whether two class strings give the same CSS, now and after any later merge if `isOrdered`. */
export function areSame(
  before: string,
  after: string,
  { lexicon, isOrdered }: Pick<Meaning, 'lexicon' | 'isOrdered'>,
): boolean {
  if (before === after) return true;
  const lastPlaces = (text: string): Map<string, number> =>
    new Map(wordsOf(text).map((name, index) => [lexicon.factsOf(name).compiled, index]));
  const [old, now] = [lastPlaces(before), lastPlaces(after)];
  const names = [...old.keys()];
  if (old.size !== now.size || !names.every((name) => now.has(name))) return false;
  if (!isOrdered && !before.includes(UNKNOWN)) return true;

  const comesFirst = (places: Map<string, number>, a: string, b: string): boolean =>
    (places.get(a) ?? 0) < (places.get(b) ?? 0);
  const compete = (a: string, b: string): boolean => {
    const facts = [lexicon.factsOf(a), lexicon.factsOf(b)] as const;
    if (!a.startsWith(UNKNOWN) && !b.startsWith(UNKNOWN)) return isOrdered && mayCompete(...facts);
    return facts.every(({ name, isTailwind }) => isTailwind || name.startsWith(UNKNOWN));
  };
  return names.every((a) =>
    names.every((b) => !comesFirst(old, a, b) || comesFirst(now, a, b) || !compete(a, b)),
  );
}
