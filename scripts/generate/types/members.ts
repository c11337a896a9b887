/** One optional property of an interface. */
export interface Member {
  readonly key: string;
  readonly doc: string;
  readonly type: string;
}

export function printMembers(members: readonly Member[]): string {
  // `*` before `/` would end the comment.
  const lines = members.map(
    ({ key, doc, type }) => `/** ${doc.replaceAll('*/', '*\\/')} */\n'${key}'?: ${type};`,
  );
  return `{\n${lines.join('\n')}\n}`;
}

export function literals(words: Iterable<string>): string[] {
  return [...new Set(words)].map((word) => JSON.stringify(word));
}

export function union(types: readonly string[]): string {
  return types.join(' | ') || 'never';
}
