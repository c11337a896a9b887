import type { SourceFile } from '@csszyx/core';
import type { ClassAuthority } from '@csszyx/tailwind';
import type { Checker } from '../checker';
import { bestMatches, MOST_ITEMS } from './best-matches';
import { completeClass } from './complete-class';
import { keyChoices, type KeyChoice } from './complete-key';
import { valueChoices } from './complete-value';
import { classesOfEntry, takesClasses } from './lowering';
import type { Completion, Completions } from './results';
import { findSpots, type Entry, type Spot } from './spots';
import { readClassesNear, stylesFor } from './subject';
import { colorOf, summaryOf } from './theme-values';

/** What may be written at `offset`, if that is in a class string or in sz. The code need not be valid. */
export async function complete(
  checker: Checker,
  file: SourceFile,
  offset: number,
): Promise<Completions | undefined> {
  if (!checker.settingsOf(file.filename).editor.autocomplete) return undefined;
  const spot = spotAt(file, offset, checker);
  const styles = spot && (await stylesFor(checker, file));
  if (!spot || !styles) return undefined;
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

/** With a letter put at the cursor, even an empty place is a word. The spot's end counts that letter. */
function spotAt(
  { filename, source }: SourceFile,
  offset: number,
  checker: Checker,
): Spot | undefined {
  const file = { filename, source: `${source.slice(0, offset)}x${source.slice(offset)}` };
  const spot = findSpots(file).findLast(({ start, end }) => start <= offset && offset < end);
  if (spot) return spot;
  const token = readClassesNear(file, offset, checker).find(
    ({ span }) => span.start <= offset && offset < span.end,
  );
  return token && { kind: 'classes', quote: '', ...token.span };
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
