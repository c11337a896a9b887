/** Costs by name, such as `{ cold: 210, warm: 48 }`. Less is better. */
export type Sample<Figure extends string> = Record<Figure, number>;

/**
 * The least of each figure for each contestant. They take turns, round after round, so that a busy
 * spell of the machine falls on all alike. Noise only ever adds, hence minima and not means.
 */
export function interleavedMinima<Name extends string, Figure extends string>(
  names: readonly Name[],
  rounds: number,
  measure: (name: Name) => Sample<Figure>,
): Record<Name, Sample<Figure>> {
  const best = {} as Record<Name, Sample<Figure>>;
  for (let round = 0; round < rounds; round++) {
    for (const name of names) {
      const sample = measure(name);
      const least = (best[name] ??= sample);
      for (const figure of Object.keys(sample) as Figure[]) {
        least[figure] = Math.min(least[figure], sample[figure]);
      }
    }
  }
  return best;
}
