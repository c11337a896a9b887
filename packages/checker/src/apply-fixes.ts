import type { Edit, Fix } from './result';

/** A fix is applied whole or not at all: one that overlaps an earlier one waits for another pass. */
export function applyFixes(source: string, fixes: readonly Fix[]): string {
  const isTaken = new Uint8Array(source.length + 1);
  const rangeOf = ({ start, end }: Edit): Uint8Array =>
    isTaken.subarray(start, Math.max(end, start + 1));
  const accepted: Edit[] = [];
  for (const { edits } of fixes) {
    if (edits.some((edit) => rangeOf(edit).includes(1))) continue;
    for (const edit of edits) rangeOf(edit).fill(1);
    accepted.push(...edits);
  }

  let output = '';
  let position = 0;
  for (const { start, end, text } of accepted.sort((a, b) => a.start - b.start)) {
    output += source.slice(position, start) + text;
    position = end;
  }
  return output + source.slice(position);
}
