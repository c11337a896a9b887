/** Every way to pick one choice for each variant, or nothing if there are more than `limit`. */
export function everySelection<Choice>(
  variants: Iterable<readonly [name: string, choices: Iterable<Choice>]>,
  limit: number,
): Record<string, Choice>[] | undefined {
  let selections: Record<string, Choice>[] = [{}];
  for (const [name, [...choices]] of variants) {
    if (selections.length * choices.length > limit) return undefined;
    selections = selections.flatMap((rest) =>
      choices.map((choice) => ({ ...rest, [name]: choice })),
    );
  }
  return selections;
}
