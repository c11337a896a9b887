import type { SourceFile } from '@csszyx/core';
import type { Checker } from '../checker';
import { holderOf } from './lowering';
import type { Swatch } from './results';
import { rootVariablesOf } from './root-variables';
import type { Spot } from './spots';
import { readClasses, stylesFor, subjectsOf } from './subject';
import { colorOf } from './theme-values';

/** The classes and the sz values of a file that set a colour, in order. */
export async function colors(checker: Checker, file: SourceFile): Promise<Swatch[]> {
  const styles = await stylesFor(checker, file);
  if (!styles) return [];
  const tailwind = styles.authority;
  const subjects = subjectsOf(file, readClasses(file, checker), tailwind);
  return subjects.flatMap(({ start, end, classes, spot }) => {
    if (spot && !mayNameColor(spot)) return [];
    const color = classes()
      .map((name) => colorOf(name, tailwind, rootVariablesOf(styles)))
      .find(Boolean);
    // An editor draws a swatch before its range, which must not be inside the quotes.
    const quote = spot?.quote.length ?? 0;
    return color ? [{ start: start - quote, end: end + quote, color }] : [];
  });
}

function mayNameColor(spot: Spot): boolean {
  return spot.kind === 'value' && (!holderOf(spot.entry) || spot.entry.keys.at(-1) === 'color');
}
