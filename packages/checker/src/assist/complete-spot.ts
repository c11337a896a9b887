import type { SourceFile } from '@csszyx/core';
import type { ClassAuthority } from '@csszyx/tailwind';
import type { Styles } from '../project/styles';
import { bestMatches, MOST_ITEMS } from './best-matches';
import { completeClass } from './complete-class';
import { keyChoices, type KeyChoice } from './complete-key';
import { valueChoices } from './complete-value';
import { classesOfEntry, takesClasses } from './lowering';
import type { Completion, Completions } from './results';
import { findSpots, type Entry, type Spot } from './spots';
import { colorOf, summaryOf } from './theme-values';

export interface Cursor {
  readonly file: SourceFile;
  readonly offset: number;
}

/** With a letter put at the cursor, even an empty place is a word. */
export function withLetter({ file: { filename, source }, offset }: Cursor): SourceFile {
  return { filename, source: `${source.slice(0, offset)}x${source.slice(offset)}` };
}

/** The spot's end counts the letter of `withLetter`. */
export function spotAt(cursor: Cursor): Spot | undefined {
  const { offset } = cursor;
  return findSpots(withLetter(cursor)).findLast(
    ({ start, end }) => start <= offset && offset < end,
  );
}

/** What may be written in a spot. It reads no file, so the playground runs it too. */
export function completeSpot(
  spot: Spot,
  { file, offset }: Cursor,
  styles: Pick<Styles, 'authority' | 'plainClasses'>,
): Completions | undefined {
  const tailwind = styles.authority;
  const typed = file.source.slice(spot.start, offset);

  const isUnderVariant = spot.kind === 'value' && takesClasses(tailwind, spot.entry.keys);
  if (spot.kind === 'classes' || (isUnderVariant && spot.quote)) {
    const word = typed.split(/\s/).at(-1) ?? '';
    const plainClasses = styles.plainClasses.keys();
    return completeClass(
      { typed: word, offset, gainsPrefix: isUnderVariant, plainClasses },
      tailwind,
    );
  }
  if (!tailwind.system || isUnderVariant) return undefined;

  // A string that lacks its closing quote runs on past the value.
  const rest = /^[\w$@./%-]*/.exec(file.source.slice(offset, spot.end - 1))?.[0] ?? '';
  const span = { start: spot.start, end: offset + rest.length };
  if (spot.kind === 'value') return { ...span, ...values(spot, typed, tailwind) };

  const taken = new Set(spot.siblings());
  const items = keyChoices(spot.entry, typed, tailwind).flatMap((choice) => {
    if (taken.has(choice.key)) return [];
    taken.add(choice.key);
    return [keyItem(choice, spot)];
  });
  // Aliases join the list after the first letter.
  return { ...span, items, isIncomplete: typed === '' };
}

function quoteFor({ within }: Spot): string {
  return within === "'" ? '"' : "'";
}

function keyItem(choice: KeyChoice, spot: Spot & { readonly hasColon: boolean }): Completion {
  const { key, takes, detail, isVariant } = choice;
  const quote = quoteFor(spot);
  const text = spot.quote || /^[a-z]\w*$/i.test(key) ? key : quote + key + quote;
  const value = { object: '{ $0 }', string: `${quote}$0${quote}`, true: 'true$0', any: '$0' }[
    takes
  ];
  const snippet = spot.quote || spot.hasColon ? undefined : `${text}: ${value}`;
  return { kind: isVariant ? 'variant' : 'key', label: key, text, snippet, detail };
}

function values(
  spot: Spot & { readonly entry: Entry },
  typed: string,
  tailwind: ClassAuthority,
): Pick<Completions, 'items' | 'isIncomplete'> {
  const choices = valueChoices(spot.entry, tailwind).filter(
    (value) => value !== true || !spot.quote,
  );
  const byLabel = new Map(choices.map((value) => [String(value), value]));
  const isIncomplete = byLabel.size > MOST_ITEMS;
  const labels = isIncomplete ? bestMatches(byLabel.keys(), typed) : [...byLabel.keys()];
  const items = labels.slice(0, MOST_ITEMS).map((label): Completion => {
    const value = spot.quote ? label : byLabel.get(label);
    const quote = !spot.quote && typeof value === 'string' ? quoteFor(spot) : '';
    const [className = ''] = classesOfEntry(tailwind, spot.entry, value);
    // Without its variants, a class is worked out once for all places.
    const bare = tailwind.join([], tailwind.split(className).utility);
    const [detail, color] = [summaryOf(bare, tailwind), colorOf(bare, tailwind)];
    return { kind: 'value', label, text: quote + label + quote, detail, color };
  });
  return { items, isIncomplete };
}
