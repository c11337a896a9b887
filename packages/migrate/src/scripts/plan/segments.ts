import { classesOf, isValidSzProp } from '@csszyx/core';
import { converterOf, type Conversion } from '../../classes/convert-classes';
import { overlap, wordsOf, type Lexicon } from '../../classes/lexicon';
import { termsIn, type Term, type Text } from '../read/term';
import type { Script } from '../script';

/** An sz object, or classes that stay as they are. */
export type Segment = Record<string, unknown> | string;

/** What becomes of one string. */
export interface Spelling {
  readonly segments: readonly Segment[];
  readonly conversion: Conversion;
  /** The Tailwind classes that stay. */
  readonly unspelled: readonly string[];
}

export type Speller = (text: Text) => Spelling;

export function classesOfObject(sz: object, { prefix }: Lexicon): string[] {
  return isValidSzProp(sz) ? classesOf(sz, prefix) : [];
}

/** A new name moves a class in the stylesheet, so a legacy class with a rival keeps its own. */
function contestedClasses(term: Term, { lexicon, options }: Script): string[] {
  const { unordered } = converterOf(options);
  const terms = termsIn(term);
  const conversions = terms.flatMap((each) => (each.kind === 'text' ? unordered(each.body) : []));
  const legacy = conversions.flatMap(({ renamed }) => renamed).map(lexicon.factsOf);
  if (legacy.length === 0) return [];
  const all = terms
    .flatMap((each) => (each.kind === 'sz' ? classesOfObject(each.sz, lexicon) : []))
    .concat(conversions.flatMap(({ classes }) => classes))
    .map(lexicon.factsOf);
  return legacy
    .filter((facts) => all.some((other) => other.name !== facts.name && overlap(facts, other)))
    .map(({ name }) => name);
}

/** Spells the strings of one site. What one object cannot hold goes into a second. */
export function createSpeller(term: Term, script: Script, isOrdered: boolean): Speller {
  const { options } = script;
  const contested = contestedClasses(term, script);
  const kept = Object.fromEntries(contested.map((name) => [name, 'sz:keep']));
  const converter = converterOf(
    contested.length > 0 ? { ...options, todos: { ...options.todos, ...kept } } : options,
  );
  const convert = isOrdered ? converter.ordered : converter.unordered;

  function segmentsOf({ sz, kept, isKeptFirst, unspelled }: Conversion): Segment[] {
    const text = kept.join(' ');
    if (!sz) return text ? [text] : [];
    if (!text) return [sz];
    const rest = unspelled.length > 0 ? segmentsOf(convert(text)) : [text];
    return isKeptFirst ? [...rest, sz] : [sz, ...rest];
  }

  return ({ body }) => {
    const conversion = convert(body);
    const segments = segmentsOf(conversion);
    if (conversion.kept.length === 0) return { segments, conversion, unspelled: [] };
    const unspelled = segments
      .flatMap((segment) => (typeof segment === 'string' ? wordsOf(segment) : []))
      .filter((name) => contested.includes(name) || conversion.unspelled.includes(name));
    return { segments, conversion, unspelled };
  };
}

/** The build checks the strings in `sz` and `_sz`, and refuses a variant that gives no CSS. */
export function passesBuild(classes: string, { factsOf }: Lexicon): boolean {
  return wordsOf(classes).every((name) => !name.includes(':') || factsOf(name).isTailwind);
}
