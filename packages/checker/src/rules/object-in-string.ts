import { objectInString } from '@csszyx/templates';
import type { ClassList } from '../read';
import type { CheckFinding } from '../result';
import { report, type Context } from './context';

/** The first word of `p: 4`, `'@md': {…}` or `{ p: 4 }`. No class looks like it. */
const STARTS_OBJECT = /^\{|^['"]?[\w@-]+['"]?:$/;

/** One finding for each sz string that is written as an object, by where the string starts. */
export function objectsInStrings(
  { tokens }: ClassList,
  { file, settings }: Context<unknown>,
): Map<number, CheckFinding[]> {
  const found = new Map<number, CheckFinding[]>();
  tokens.forEach(({ name, inSz, span: { start }, stringStart }, index) => {
    const isFirst = tokens[index - 1]?.stringStart !== stringStart;
    if (!inSz || !isFirst || !STARTS_OBJECT.test(name)) return;
    const end = tokens.findLast((token) => token.stringStart === stringStart)?.span.end ?? start;
    const original = file.source.slice(start, end);
    found.set(
      stringStart,
      report({ place: { file, start, end }, original, inSz }, objectInString(original), settings),
    );
  });
  return found;
}
