import { classListOf } from './class-list';
import type { Reading } from './reading';
import { textPart } from './term';
import { writtenText } from './written-text';

/** Reads text that is nothing but the classes of one element. */
export function readClassString(source: string): Reading {
  const { term } = textPart(writtenText(source, { start: 0, end: source.length }, {}));
  const lists = [classListOf('element', term, source)];
  return {
    lists,
    uses: [],
    diagnostics: [],
    ownClasses: new Set(),
    isReadElsewhere: () => false,
    dependencies: [],
  };
}
