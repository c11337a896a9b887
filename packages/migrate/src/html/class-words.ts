import type { Attribute, Island } from '@csszyx/templates';
import { decodeHTMLAttribute } from 'entities/decode';

/** A run of a `class` value with no whitespace outside template syntax. */
export interface Word {
  readonly start: number;
  /** As written. */
  readonly text: string;
  /** The whitespace after it. */
  readonly gap: string;
  /** The class that it is in every render, if it is one. */
  readonly name: string | undefined;
  /** The classes in it that template syntax may leave out, or join to other text. */
  readonly uncertain: readonly string[];
}

const STEPS: Partial<Record<Island['role'], number>> = { open: 1, close: -1 };

/** How many blocks are open after these islands, or `NaN` if that cannot be told. */
export function depthAfter(islands: readonly Island[]): number {
  return islands.reduce((depth, { role }) => {
    const isLost = role === 'code' || (depth === 0 && (role === 'branch' || role === 'close'));
    return isLost ? NaN : depth + (STEPS[role] ?? 0);
  }, 0);
}

/** Whether an island may swallow the whitespace between it and a word, as `{{- a }}` does. */
function isJoined(source: string, island: Island, start: number, end: number): boolean {
  const code = source.slice(island.start, island.end);
  if (island.start >= end) {
    const gap = source.slice(end, island.start);
    // Jinja's `lstrip_blocks` takes the indentation, but leaves the line end.
    return gap.trim() === '' && /^..[-~_]/.test(code);
  }
  const gap = source.slice(island.end, start);
  // PHP, and Jinja's `trim_blocks`, drop the line end that follows.
  return gap.trim() === '' && (/[-~_]..$/.test(code) || /^\r?\n$/.test(gap));
}

export function classWords(source: string, { valueSpan, islands, quote }: Attribute): Word[] {
  let masked = '';
  for (const { start, end, role } of islands) {
    masked += source.slice(valueSpan.start + masked.length, start);
    masked += (role === 'output' ? '\0' : '\x01').repeat(end - start);
  }
  masked += source.slice(valueSpan.start + masked.length, valueSpan.end);
  const isSound = islands.length === 0 || (quote !== '' && depthAfter(islands) === 0);

  return Array.from(masked.matchAll(/([^\t\n\f\r ]+)([\t\n\f\r ]*)/g), (match): Word => {
    const [, run = '', gap = ''] = match;
    const start = valueSpan.start + match.index;
    const end = start + run.length;
    const text = source.slice(start, end);
    const parts = decodeHTMLAttribute(run).match(/[^\cA\t\n\f\r ]+/g) ?? [];
    const isCertain =
      isSound &&
      parts.length === 1 &&
      text === run &&
      depthAfter(islands.filter((island) => island.end <= start)) === 0 &&
      !islands.some((island) => isJoined(source, island, start, end));
    return isCertain
      ? { start, text, gap, name: parts[0], uncertain: [] }
      : {
          start,
          text,
          gap,
          name: undefined,
          uncertain: parts.filter((part) => !part.includes('\0')),
        };
  });
}

/** The value with each word replaced by its rest, or gone if that is empty. Nothing if none changes. */
export function valueAfter<Each extends Pick<Word, 'text' | 'gap'>>(
  words: readonly Each[],
  restOf: (word: Each) => string,
): string | undefined {
  const rests = words.map(restOf);
  if (words.every(({ text }, index) => text === rests[index])) return undefined;
  const value = words.map(({ gap }, index) => rests[index] && rests[index] + gap).join('');
  return value.replace(/[\t\n\f\r ]+$/, '');
}
