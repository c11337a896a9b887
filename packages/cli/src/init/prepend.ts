import { lineEndOf } from '@csszyx/templates';
import type MagicString from 'magic-string';
import type { ArrayExpression, ObjectExpression } from 'oxc-parser';
import { indentAt } from '../files/text-file';

/** Puts an item first in an array or an object, on a line of its own if the next one has. */
export function prepend(
  output: MagicString,
  list: ArrayExpression | ObjectExpression,
  item: string,
): void {
  const text = output.original;
  const [first] = list.type === 'ArrayExpression' ? list.elements : list.properties;
  const inside = list.start + 1;
  const gap = text.slice(inside, first?.start ?? list.end - 1);
  if (first && /[\r\n]/.test(gap)) {
    const lineRest = /^[ \t]*(\/\/.*)?(?=[\r\n])/.exec(gap)?.[0] ?? '';
    output.appendLeft(
      inside + lineRest.length,
      `${lineEndOf(text)}${indentAt(text, first.start)}${item},`,
    );
  } else if (first) {
    output.appendLeft(inside + gap.length - gap.trimStart().length, `${item}, `);
  } else {
    output.appendLeft(inside, list.type === 'ObjectExpression' ? ` ${item} ` : item);
  }
}
