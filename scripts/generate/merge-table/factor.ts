/** Below this many words, brackets cost more than gzip pays for the repeats. */
const SMALLEST_GROUP = 3;
/** A cut inside a part pays only for the sides of a box: `p(|x|y|t|…)`. */
const SMALLEST_GROUP_OF_SIDES = 8;

/** Each way to see a word as a frame around one part, or around a side such as the `bs` of `pbs`. */
function* cutsOf(word: string): Generator<[frame: string, filling: string]> {
  for (let start = 0; start <= word.length; start++) {
    const before = word.slice(0, start);
    const fits = /(^|-)$/.test(before) ? /^[a-z]+$/ : /^[a-z]{0,2}$/;
    if (/\([^)]*$/.test(before)) continue;
    for (let end = start; end <= word.length; end++) {
      const [filling, after] = [word.slice(start, end), word.slice(end)];
      if (fits.test(filling) && /^([-:(]|$)/.test(after) && filling !== word) {
        yield [`${before}%${after}`, filling];
      }
    }
  }
}

function smallestGroup(frame: string): number {
  if (frame.includes('(')) return 2;
  return /\w%/.test(frame) ? SMALLEST_GROUP_OF_SIDES : SMALLEST_GROUP;
}

/** `mask-t-to mask-t-from mask-b-to mask-b-from …` → `mask-(t|b|…)-(to|from)`. */
export function factor(words: readonly string[]): string[] {
  const frames = new Map<string, Map<string, string>>();
  for (const word of words) {
    for (const [frame, filling] of cutsOf(word)) {
      frames.set(frame, (frames.get(frame) ?? new Map<string, string>()).set(word, filling));
    }
  }
  const [longest] = [...frames]
    .filter(([frame, group]) => group.size >= smallestGroup(frame))
    .sort(([a, ofA], [b, ofB]) => b.length - a.length || ofB.size - ofA.size);
  if (!longest) return [...words];

  const [frame, group] = longest;
  const joined = frame.replace('%', `(${[...group.values()].join('|')})`);
  return factor([...new Set(words.map((word) => (group.has(word) ? joined : word)))]);
}
