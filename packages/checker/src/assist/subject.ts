import { MAX_SOURCE_BYTES, type SourceFile, type Span } from '@csszyx/core';
import type { ClassAuthority } from '@csszyx/tailwind';
import type { Checker } from '../checker';
import type { Styles } from '../project/styles';
import { readFile, type ClassToken } from '../read';
import { CheckFailure } from '../result';
import { classesAt, classesOfEntry, takesClasses } from './lowering';
import { findSpots, type Spot } from './spots';

/** Nothing where the stylesheet fails to load: `check` reports that, once. */
export async function stylesFor(checker: Checker, file: SourceFile): Promise<Styles | undefined> {
  if (file.source.length > MAX_SOURCE_BYTES) return undefined;
  try {
    return await checker.stylesOf(file.filename, file.source);
  } catch (error) {
    if (error instanceof CheckFailure) return undefined;
    throw error;
  }
}

/** Text that stands for classes. */
export interface Subject extends Span {
  readonly classes: () => string[];
  /** The key or the value that it is. */
  readonly spot?: Spot;
}

/** The classes, keys and values of a file. */
export function subjectsOf(
  file: SourceFile,
  tokens: readonly ClassToken[],
  tailwind: ClassAuthority,
): Subject[] {
  const subjects = new Map<number, Subject>();
  for (const spot of findSpots(file)) {
    for (const subject of subjectsAt(spot, file, tailwind)) subjects.set(subject.start, subject);
  }
  for (const { name, span, inSz } of tokens) {
    if (!inSz || !subjects.has(span.start))
      subjects.set(span.start, { ...span, classes: () => [name] });
  }
  return [...subjects.values()].sort((a, b) => a.start - b.start);
}

/** What the checker reads, which includes variables and the project's own helpers. It needs valid code. */
export function readClasses(file: SourceFile, checker: Checker): ClassToken[] {
  return readFile(file, checker.settingsOf(file.filename).read).lists.flatMap(
    ({ tokens }) => tokens,
  );
}

/** `readClasses`, unless the cursor is in plain code: most requests are, and need no parse. */
export function readClassesNear(file: SourceFile, offset: number, checker: Checker): ClassToken[] {
  const before = file.source.slice(0, offset);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  // A line of a longer string holds nothing but classes.
  const mayBeText = /['"`]|@apply/.test(line) || !/[=;{}]|\w\(|[a-z]\./i.test(line);
  return mayBeText ? readClasses(file, checker) : [];
}

function subjectsAt(spot: Spot, { source }: SourceFile, tailwind: ClassAuthority): Subject[] {
  const { start, end } = spot;
  const words = (classesOf: (word: string) => string[]): Subject[] =>
    Array.from(source.slice(start, end).matchAll(/\S+/g), ({ 0: word, index }) => ({
      start: start + index,
      end: start + index + word.length,
      classes: () => classesOf(word),
    }));
  if (spot.kind === 'classes') return words((word) => [word]);

  const { entry } = spot;
  if (spot.kind === 'value' && spot.quote && takesClasses(tailwind, entry.keys)) {
    return words((word) => classesAt(tailwind, entry.keys, word));
  }
  const values = spot.kind === 'key' ? entry.values : [spot.value];
  const classes = (): string[] => values.flatMap((value) => classesOfEntry(tailwind, entry, value));
  return [{ start, end, classes, spot }];
}
