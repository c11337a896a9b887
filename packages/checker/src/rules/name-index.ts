import { nearest } from '@csszyx/tailwind';
import { distance } from 'fastest-levenshtein';

/**
 * Finds the names that a word may be a misspelling of, likeliest first. An edit adds at most one
 * kind of letter and takes at most one, so a comparison of bits rules out nearly every name.
 */
export function createNameIndex(given: Iterable<string>): (word: string) => string[] {
  const names = [...new Set(given)];
  const masks = Int32Array.from(names, lettersOf);
  return (word) => {
    const letters = lettersOf(word);
    const most = word.length <= 4 ? 1 : word.length <= 9 ? 2 : 3;
    const likely = names.filter((name, index) => {
      if (Math.abs(name.length - word.length) > most) return false;
      const mask = masks[index] ?? 0;
      return countBits(mask & ~letters) <= most && countBits(letters & ~mask) <= most;
    });
    // A wrong letter is likelier than a missing or an extra one: `3xl` is `2xl` before it is `xl`.
    likely.sort((a, b) => Math.abs(a.length - word.length) - Math.abs(b.length - word.length));
    return nearest(word, likely).filter((name) => isSlip(word, name));
  };
}

/** Judged by the words that differ: `text-code` is no slip for `text-rose`, however long `text` is. */
function isSlip(written: string, meant: string): boolean {
  const [ours, theirs] = [written.split('-'), meant.split('-')];
  while (ours.length > 0 && ours[0] === theirs[0]) [ours, theirs].forEach((words) => words.shift());
  while (ours.length > 0 && ours.at(-1) === theirs.at(-1))
    [ours, theirs].forEach((words) => words.pop());
  const [a, b] = [ours.join('-'), theirs.join('-')];
  // `border-b-red` has a word more than `border-red`, and means something else.
  // One letter is one edit away from any other.
  if (!a || !b || written.length < 2) return false;
  const edits = distance(a.toLowerCase(), b.toLowerCase());
  const isSwap = edits === 2 && [...a].sort().join() === [...b].sort().join();
  const length = Math.max(a.length, b.length);
  return isSwap || edits <= (length <= 5 ? 1 : length <= 9 ? 2 : 3);
}

function lettersOf(name: string): number {
  let mask = 0;
  // The low five bits are the same for both cases of a letter.
  for (let index = 0; index < name.length; index++) mask |= 1 << (name.charCodeAt(index) & 31);
  return mask;
}

function countBits(mask: number): number {
  let count = 0;
  for (let rest = mask; rest !== 0; rest &= rest - 1) count++;
  return count;
}
