/** What a selector such as `[class*='size-']` asks of a class. */
export interface ClassPattern {
  readonly operator: string;
  readonly value: string;
}

// The backslashes are those of a selector inside a string.
const ATTRIBUTE_SELECTOR =
  /\[\s*class\s*([~|^$*]?=)\s*(?:\\*["']([^"'\n]{0,200})|([^\]\s]{1,200}))/gi;

/** The selectors on the `class` attribute in a stylesheet, a script or an arbitrary variant. */
export function classPatternsIn(text: string): ClassPattern[] {
  return [...text.matchAll(ATTRIBUTE_SELECTOR)].flatMap(([, operator = '', quoted, bare]) => {
    const written = (quoted ?? bare ?? '').replaceAll('\\', '').toLowerCase();
    // In an arbitrary variant `_` is a space, and in a template `${…}` may be anything.
    const parts = written.split(/\$\{[^}]*\}?|[\s_]+/);
    if (parts.length === 1) return written ? { operator, value: written } : [];
    return parts.filter(Boolean).map((value) => ({ operator: '*=', value }));
  });
}

/** Whether the selector could tell an element with this class from one without. */
export function mayMatch({ operator, value }: ClassPattern, className: string): boolean {
  const name = className.replaceAll('\\', '').toLowerCase();
  if (operator === '*=') return name.includes(value);
  if (operator === '$=') return name.endsWith(value);
  return operator === '^=' || operator === '|=' ? name.startsWith(value) : name === value;
}

export function printPattern({ operator, value }: ClassPattern): string {
  return `[class${operator}"${value}"]`;
}
