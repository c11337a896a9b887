import { stringValue } from '../emit/attribute';
import type { Replacement } from '../emit/replacements';
import { quote } from '../evaluate/test';
import type { JsxTraits } from '../jsx-flavor';
import { lowerLiteral, skip, type LiteralScope } from '../lower/literal';
import { PLAIN_STRING } from '../lower/literal-entry';

/** The work on one file. */
export interface Shortcut {
  readonly scope: LiteralScope;
  readonly jsx: JsxTraits;
  /** In the order of the text. */
  readonly replacements: Replacement[];
}

// Only what binds tighter than `?:`, so no comma, assignment or arrow, and no `yield` or `extends`.
const TOKEN = String.raw`(?!yield|extends)[\w$.\s&|+*%-]|!(?!=)|(?:[!=]==?|[<>]=?)(?![<>=])|\?[?.]|${PLAIN_STRING}`;
const LIST = `(?:${TOKEN}|,)*`;
/** `isOpen && size(a, b) > 2 ? `, before an object. */
const CONDITION = new RegExp(String.raw`(?:${TOKEN}|\(${LIST}\)|\[${LIST}\])+\?\s*`, 'y');
const SPACE = /\s*/y;
const ELSE = /\s*:\s*/y;
const ATTRIBUTE_END = /\s*\}/y;

/**
 * Compiles the `sz={…}` at `name`, if it holds a literal object or a chain of ternaries between such.
 * Gives the end of the attribute, or -1.
 */
export function compileLiteralValue(shortcut: Shortcut, name: number): number {
  const { scope, jsx, replacements } = shortcut;
  const { source } = scope.file;
  const first = skip(SPACE, source, name + 'sz={'.length);
  if (source[first] !== '{') {
    replacements.push({ start: name, end: name + 'sz'.length, text: jsx.classAttribute });
    return jsx.isReactive ? -1 : compileChoice(shortcut, first);
  }
  const object = lowerLiteral(first, scope);
  if (!object) return -1;
  const end = skip(ATTRIBUTE_END, source, object.end);
  replacements.push({ start: name, end, text: jsx.classAttribute + stringValue(object.text) });
  return end;
}

/** Each object becomes a string, and the conditions stay as they are written. */
function compileChoice({ scope, replacements }: Shortcut, first: number): number {
  const { source } = scope.file;
  let at = first;
  while (at >= 0) {
    const isLast = source[at] === '{';
    const start = isLast ? at : skip(CONDITION, source, at);
    const object = start >= 0 && lowerLiteral(start, scope);
    if (!object) break;
    replacements.push({ start, end: object.end, text: quote(object.text) });
    if (isLast) return skip(ATTRIBUTE_END, source, object.end);
    at = skip(ELSE, source, object.end);
  }
  return -1;
}
