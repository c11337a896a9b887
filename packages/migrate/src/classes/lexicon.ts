import {
  classesOf,
  classToSz,
  createClassifier,
  createMerger,
  takesObjectValue,
  type Footprint,
} from '@csszyx/core';
import { classPrefixOf } from '@csszyx/core/class-prefix';
import { isRecord } from '@csszyx/core/is-record';
import { judge, type DesignSystem } from '@csszyx/tailwind';
import { remember } from './remember';
import { createTypeTest } from './typed';

/** All that a migration needs to know of one class. */
export interface ClassFacts extends Footprint {
  readonly name: string;
  /** It has CSS, or marks an element for the selectors of others. */
  readonly isTailwind: boolean;
  /** Its spelling, if it has one that the types and the build accept. */
  readonly sz: Record<string, unknown> | undefined;
  /** What `sz` compiles to. It differs from the name for a legacy class: `flex-grow` is `grow`. */
  readonly compiled: string;
  /** Its variants as written. */
  readonly variants: string;
  /** Whether its key holds others too, as `css` and the masks do. */
  readonly isGrouped: boolean;
  /** Its variants, sorted, and the first word of its utility. */
  readonly family: string;
}

/** One project's classes, each looked at once. */
export interface Lexicon {
  readonly system: DesignSystem;
  /** `'tw:'`, or empty. */
  readonly prefix: string;
  readonly factsOf: (name: string) => ClassFacts;
  readonly isTyped: (sz: object) => boolean;
  readonly merge: ReturnType<typeof createMerger>;
}

const lexicons = new WeakMap<DesignSystem, Lexicon>();

export function lexiconOf(system: DesignSystem): Lexicon {
  const lexicon = lexicons.get(system) ?? createLexicon(system);
  lexicons.set(system, lexicon);
  return lexicon;
}

/** Only ASCII whitespace separates classes. */
export function wordsOf(text: string): string[] {
  return text.match(/[^\t-\r ]+/g) ?? [];
}

export function overlap(a: Footprint, b: Footprint): boolean {
  return (
    a.needs.some((slot) => b.covers.includes(slot)) ||
    b.needs.some((slot) => a.covers.includes(slot))
  );
}

/** Whether some merger, ours or tailwind-merge, may care which of two classes comes first. */
export function mayCompete(a: ClassFacts, b: ClassFacts): boolean {
  if (a.variants.length !== b.variants.length) return false;
  return a.name !== b.name && (a.family === b.family || overlap(a, b));
}

function partsOf(name: string): Pick<ClassFacts, 'variants' | 'isGrouped' | 'family'> {
  const variants = name
    .replace(/\[.*?\](?=:|!?$)|\(.*?\)/g, (text) => text.replaceAll(':', ''))
    .split(':');
  const word = /^!?-?(\[?\w*)/.exec(variants.pop() ?? '')?.[1] ?? '';
  return {
    variants: variants.join(':'),
    isGrouped: word.startsWith('[') || word === 'mask',
    // To tailwind-merge, a font size replaces a line height.
    family: [...variants.sort(), word === 'leading' ? 'text' : word].join(':'),
  };
}

/** The CSS of a class, without its name. */
function declarationsOf(name: string, system: DesignSystem): string | undefined {
  return system.cssOf(name)?.replace(/\.(?:\\.|[\w-]|[^\0-\x7f])+(?=.* \{$)/gm, '.');
}

function createLexicon(system: DesignSystem): Lexicon {
  const { theme } = system;
  const prefix = classPrefixOf(theme);
  const classify = createClassifier(theme);
  const isTyped = createTypeTest(system);

  /** Those that sz has a key for, which `not-prose` of the typography plugin is not. */
  function isMarker(name: string): boolean {
    const utility = name.startsWith(prefix) ? name.slice(prefix.length) : '';
    return /^(group|peer)(\/.+)?$/.test(utility);
  }

  function passesBuild(sz: object, className: string): boolean {
    const keys: string[] = [];
    let value: unknown = sz;
    while (isRecord(value) && !takesObjectValue(keys.at(-1) ?? '')) {
      const [key = '', inner] = Object.entries(value)[0] ?? [];
      keys.push(key);
      value = inner;
    }
    return !judge({ className, keys, value }, system);
  }

  function spell(name: string): Pick<ClassFacts, 'sz' | 'compiled'> | undefined {
    const sz = classToSz(name, theme)?.sz;
    if (!sz || !isTyped(sz)) return undefined;
    const [compiled, other] = classesOf(sz, prefix);
    if (compiled === undefined || other !== undefined) return undefined;
    const isSame =
      compiled === name || declarationsOf(compiled, system) === declarationsOf(name, system);
    return isSame && passesBuild(sz, compiled) ? { sz, compiled } : undefined;
  }

  const factsOf = remember((name): ClassFacts => {
    const isTailwind = isMarker(name) || system.hasCss(name);
    const { sz, compiled = name } = (isTailwind ? spell(name) : undefined) ?? {};
    return { name, isTailwind, sz, compiled, ...partsOf(compiled), ...classify(compiled) };
  });

  return { system, prefix, factsOf, isTyped, merge: createMerger(theme) };
}
