/** The alternatives for some dashed names, with shared first words and shared endings said once. */
function alternatives(names: readonly string[]): string[] {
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

function group(choices: readonly string[]): string {
  return choices.length === 1 ? choices.join() : `(${choices.join('|')})`;
}

/** The source of a short regular expression that matches exactly these names. */
export function namePattern(names: readonly string[]): string {
  return `/^${group(alternatives(names))}$/`;
}
