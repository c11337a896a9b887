import type { Edit, Fix } from './result';

/** A fix is applied whole or not at all: one that overlaps an earlier one waits for another pass. */
export function separateFixes(fixes: readonly Fix[]): Fix[] {
  const length = fixes
    .flatMap(({ edits }) => edits)
    .reduce((most, { end }) => Math.max(most, end), 0);
  const isTaken = new Uint8Array(length + 1);
  const rangeOf = ({ start, end }: Edit): Uint8Array =>
    isTaken.subarray(start, Math.max(end, start + 1));
  return fixes.filter(({ edits }) => {
    if (edits.some((edit) => rangeOf(edit).includes(1))) return false;
    for (const edit of edits) rangeOf(edit).fill(1);
    return true;
  });
}

/** Applies those of `fixes` that `separateFixes` gives. */
export function applyFixes(source: string, fixes: readonly Fix[]): string {
  const accepted = separateFixes(fixes).flatMap(({ edits }) => edits);
  let output = '';
  let position = 0;
  for (const { start, end, text } of accepted.sort((a, b) => a.start - b.start)) {
    output += source.slice(position, start) + text;
    position = end;
  }
  return output + source.slice(position);
}
