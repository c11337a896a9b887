import { distance } from 'fastest-levenshtein';

/** The candidates that `word` may be a misspelling of, likeliest first. */
export function nearest(word: string, candidates: Iterable<string>): string[] {
  const limit = word.length <= 4 ? 1 : word.length <= 9 ? 2 : 3;
  const letters = sortedLetters(word);
  const ranked: { candidate: string; cost: number }[] = [];
  for (const candidate of new Set(candidates)) {
    if (candidate === word || Math.abs(candidate.length - word.length) > limit) continue;
    let cost = distance(word.toLowerCase(), candidate.toLowerCase());
    // Two swapped letters are one slip, and a likely one.
    if (cost === 2 && sortedLetters(candidate) === letters) cost = 0.5;
    // The first letter is the one least often mistyped.
    if (cost <= limit)
      ranked.push({ candidate, cost: cost + (candidate[0] === word[0] ? 0 : 0.25) });
  }
  return ranked.sort((a, b) => a.cost - b.cost).map(({ candidate }) => candidate);
}

function sortedLetters(word: string): string {
  return word.split('').sort().join('');
}

const STEP = /^(|.*-)(\d+(?:\.\d+)?)$/;

/** The candidates that differ from `red-650` in the number alone, the nearest and lower first. */
export function nearestSteps(word: string, candidates: Iterable<string>): string[] {
  const [, stem, number] = STEP.exec(word) ?? [];
  if (stem === undefined) return [];
  return [...candidates]
    .filter((candidate) => candidate.startsWith(stem) && STEP.exec(candidate)?.[1] === stem)
    .map((candidate) => ({ candidate, gap: Number(candidate.slice(stem.length)) - Number(number) }))
    .sort((a, b) => Math.abs(a.gap) - Math.abs(b.gap) || a.gap - b.gap)
    .map(({ candidate }) => candidate);
}
