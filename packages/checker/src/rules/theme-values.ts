import type { ClassAuthority } from '@csszyx/tailwind';
import { memoize, oncePer } from '../memoize';
import { plainValue } from './css-values';
import { footprintsOf, type Footprint } from './footprint';
import { MAX_SUGGESTIONS } from './nearest-class';
import { arbitraryOf, partsOf, withBase } from './utility-parts';
import { distanceBetween } from './value-distance';

/** The steps of `--spacing` that Tailwind lists. `w-86.75` is no better than `w-[347px]`. */
const STEPS = [
  0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 20, 24, 28,
].concat([32, 36, 40, 44, 48, 52, 56, 60, 64, 72, 80, 96]);

interface NamedValue {
  readonly name: string;
  /** In pixels, if it is a length. */
  readonly value: string;
}

export interface ThemeMatch {
  readonly className: string;
  /** Whether it computes the same in every browser, for as long as the theme's variables hold. */
  readonly isExact: boolean;
}

export interface ThemeValues {
  /** The class that names the value which this one has in brackets. */
  readonly matchOf: (className: string) => ThemeMatch | undefined;
  /** The classes of the theme that set the same properties, nearest in value first. */
  readonly nearestTo: (className: string) => string[];
}

/** By the pixels in one `rem`. */
export const themeValuesOf = oncePer((authority: ClassAuthority) =>
  memoize((rem) => createThemeValues(authority, Number(rem))),
);

function createThemeValues(authority: ClassAuthority, rem: number): ThemeValues {
  const footprintOf = footprintsOf(authority);
  const inPixels = (value: string): string => plainValue(value, authority, rem);
  const named = namedValues(authority, inPixels);

  /** The classes that have each name in the place of the value in brackets. */
  function read(className: string): { value: string; withName(name: string): string } | undefined {
    const { variants, utility } = authority.split(className);
    const parts = partsOf(utility);
    const arbitrary = arbitraryOf(parts.base);
    if (!arbitrary) return undefined;
    const value = inPixels(arbitrary.value);
    // top-[-4px] → -top-1
    const isNegative = /^-[\d.]/.test(value);
    const { root } = arbitrary;
    const signed = !isNegative ? root : root.startsWith('-') ? root.slice(1) : `-${root}`;
    return {
      value: isNegative ? value.slice(1) : value,
      withName: (name) =>
        authority.join(variants, withBase(parts, name ? `${signed}-${name}` : signed)),
    };
  }

  function matchOf(className: string): ThemeMatch | undefined {
    const written = read(className);
    const own = footprintOf(className);
    const matches = named
      .filter(({ value }) => value === written?.value)
      .flatMap(({ name }) => written?.withName(name) ?? [])
      .filter((other) => agree(own, footprintOf(other), inPixels))
      .map((other) => ({ className: other, isExact: isExact(own, footprintOf(other), authority) }));
    return matches.find((match) => match.isExact) ?? matches[0];
  }

  function nearestTo(className: string): string[] {
    const written = read(className);
    if (!written) return [];
    const own = footprintOf(className);
    const ranked = named
      .map(({ name, value }) => ({ name, value, gap: distanceBetween(written.value, value) ?? -1 }))
      .filter(({ gap }) => gap >= 0)
      .sort((a, b) => a.gap - b.gap);
    const found = new Set<string>();
    for (const { name, value } of ranked) {
      const other = written.withName(name);
      // `lg` is a name in many namespaces, and only one of them is this utility's.
      const swapped = (text: string): string => inPixels(text).replaceAll(written.value, value);
      const theirs = footprintOf(other);
      const isAlike = (slot: string): boolean =>
        swapped(own.values.get(slot) ?? '') === inPixels(theirs.values.get(slot) ?? '');
      const isColor = !/^[\d.]/.test(value);
      if (hasSamePurpose(own, theirs) && (isColor || own.purpose.some(isAlike))) found.add(other);
      if (found.size === MAX_SUGGESTIONS) break;
    }
    return [...found];
  }

  return { matchOf: memoize(matchOf), nearestTo: memoize(nearestTo) };
}

/** The project's own first, as they say more than Tailwind's. */
function namedValues(authority: ClassAuthority, inPixels: (value: string) => string): NamedValue[] {
  const tokens = authority.listTokens().toSorted((a, b) => Number(b.isOwn) - Number(a.isOwn));
  return tokens.flatMap(({ namespace, name, value }) =>
    namespace === 'spacing' && name === ''
      ? [
          { name: 'px', value: '1px' },
          ...STEPS.map((step) => ({
            name: `${step}`,
            value: inPixels(`calc(${value} * ${step})`),
          })),
        ]
      : { name, value: inPixels(value) },
  );
}

function hasSamePurpose(a: Footprint, b: Footprint): boolean {
  return a.purpose.length > 0 && a.purpose.join() === b.purpose.join();
}

function agree(a: Footprint, b: Footprint, plain: (value: string) => string): boolean {
  const valueIn = ({ values }: Footprint, slot: string): string => plain(values.get(slot) ?? '');
  return hasSamePurpose(a, b) && a.purpose.every((slot) => valueIn(a, slot) === valueIn(b, slot));
}

function isExact(a: Footprint, b: Footprint, authority: ClassAuthority): boolean {
  const all = (each: Footprint): Footprint => ({ ...each, purpose: [...each.values.keys()] });
  return agree(all(a), all(b), (value) => plainValue(value, authority));
}
