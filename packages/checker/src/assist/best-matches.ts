/** Enough for every colour of the stock palette under one root. */
export const MOST_ITEMS = 400;

/**
 * The names that fit what is typed: first those that start with it, then those that hold its
 * letters in order, as `bgred` does in `bg-red-500`. Names of fewer parts come first.
 */
export function bestMatches(names: Iterable<string>, typed: string): string[] {
  const ranks: string[][] = [];
  for (const name of names) {
    // Nearly every number has a negative twin, which is offered only after a minus.
    if (name.startsWith('-') && !typed.startsWith('-')) continue;
    const fit = name.startsWith(typed) ? 0 : name.includes(typed) ? 1 : 2;
    if (fit === 2 && !holdsInOrder(name, typed)) continue;
    (ranks[fit * 10 + Math.min(name.split('-').length, 9)] ??= []).push(name);
  }
  return ranks.flat();
}

function holdsInOrder(name: string, letters: string): boolean {
  if (name[0] !== letters[0]) return false;
  let at = 0;
  for (const letter of letters) {
    at = name.indexOf(letter, at) + 1;
    if (at === 0) return false;
  }
  return true;
}
