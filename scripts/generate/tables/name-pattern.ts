/** In characters. A smaller gain in length is lost in compression. */
const LEAST_GAIN = 8;

/** The alternatives for some dashed names, with shared first words and shared endings said once. */
function byFirstWord(names: readonly string[]): string[] {
  const restsByWord = new Map<string, string[]>();
  for (const name of names) {
    const [word = '', ...rest] = name.split('-');
    restsByWord.set(word, [...(restsByWord.get(word) ?? []), rest.join('-')]);
  }
  const wordsByEnding = new Map<string, string[]>();
  for (const [word, rests] of restsByWord) {
    const longer = rests.filter(Boolean);
    let ending = longer.length > 0 ? `-${group(alternatives(longer))}` : '';
    if (ending && rests.includes('')) ending = `(${ending})?`;
    wordsByEnding.set(ending, [...(wordsByEnding.get(ending) ?? []), word]);
  }
  return [...wordsByEnding].flatMap(([ending, words]) => (ending ? group(words) + ending : words));
}

/** The same, or with one last word said once where that is shorter: `(text|drop)-shadow`. */
function alternatives(names: readonly string[]): string[] {
  const lastWords = new Set(names.flatMap((name) => /(?<=-)\w+$/.exec(name) ?? []));
  const byLastWord = [...lastWords].map((word) => {
    const heads = names
      .filter((name) => name.endsWith(`-${word}`))
      .map((name) => name.slice(0, -word.length - 1));
    const others = names.filter((name) => !`-${name}`.endsWith(`-${word}`));
    const head = `${group(alternatives(heads))}-`;
    return [(names.includes(word) ? `(${head})?` : head) + word, ...byFirstWord(others)];
  });
  return byLastWord.reduce(
    (best, next) => (next.join().length + LEAST_GAIN < best.join().length ? next : best),
    byFirstWord(names),
  );
}

function group(choices: readonly string[]): string {
  return choices.length === 1 ? choices.join() : `(${choices.join('|')})`;
}

/** The source of a short regular expression that matches exactly these names. */
export function namePattern(names: readonly string[]): string {
  return `^${group(alternatives(names))}$`;
}
