import type { ClassUse } from '@csszyx/compiler';
import type { Diagnostic, Finding } from '@csszyx/core';
import { judge, quote, type ClassAuthority } from '@csszyx/tailwind';
import { nameFrom } from '../disk/paths';
import { missingEntry } from '../project/load-entry';
import type { CheckFinding } from '../result';
import { report, type AnyContext } from './context';
import { fixOf, textAt } from './written-entry';

/** What the compiler and the reader found from the text alone. */
export function findInSource({ reading, file }: AnyContext): CheckFinding[] {
  return reading.diagnostics.map((diagnostic: Diagnostic) => {
    const { filename, start, end, code } = diagnostic;
    const original = filename === file.filename ? file.source.slice(start, end) : '';
    const inSz = code !== 'syntax-error' && code !== 'file-too-large';
    return { ...diagnostic, original, inSz, suggestions: [] };
  });
}

/**
 * The build's verdict on each class that sz gives.
 *
 * @param farther The project's other entries. What one of them knows may well be styled.
 */
export function findInSz(context: AnyContext, farther: readonly ClassAuthority[]): CheckFinding[] {
  const { reading, authority, settings, file } = context;
  const { uses } = reading;
  const system = authority?.system;
  if (!system) return uses.slice(0, 1).flatMap((use) => needsTailwind4(use, context));

  return uses.flatMap((use) => {
    const verdict = judge(use, system);
    if (!verdict || settings.allowed.some((pattern) => pattern.test(use.className))) return [];
    const key = verdict.keyIndex === undefined ? undefined : use.keys[verdict.keyIndex];
    const place = use.keyPlaces[verdict.keyIndex ?? -1] ?? use.valuePlace;
    const original = key ?? (typeof use.value === 'string' ? use.value : textAt(place));
    const site = { place, original, inSz: true };

    const other = farther.find((each) => each.system && !judge(use, each.system));
    if (other) {
      const [there, here] = [other, system].map(({ path }) => nameFrom(settings.root, path));
      const finding: Finding = {
        code: 'foreign-class',
        message: `${quote(use.className)} has CSS in ${there}, but not in ${here}.`,
        help: 'Share its theme between the two, unless every page that uses it loads the first.',
      };
      return report(site, finding, settings);
    }
    const { finding, correction } = verdict;
    const edited = correction?.kind === 'key' ? use.keyPlaces[correction.keyIndex] : place;
    // A front edits only the file that it gave.
    const isHere = [place, edited].every((each) => each?.file.filename === file.filename);
    const suggestions = [correction && isHere ? fixOf(correction, use) : undefined];
    return report(site, { ...finding, suggestions }, settings);
  });
}

function needsTailwind4(use: ClassUse, { authority, settings, file }: AnyContext): CheckFinding[] {
  const place = use.keyPlaces[0] ?? use.valuePlace;
  const { code, message, help } = missingEntry(file);
  const finding: Finding = authority
    ? {
        code,
        message: '`sz` needs Tailwind 4, and this project is on Tailwind 3.',
        help: 'Upgrade with `npx @tailwindcss/upgrade`, or write classes here.',
      }
    : { code, message, help };
  return report({ place, original: textAt(place), inSz: true }, finding, settings);
}
