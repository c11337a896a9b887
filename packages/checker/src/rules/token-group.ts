import type { SourceFile } from '@csszyx/core';
import { implies, removalOfRepeat, together, type ClassList, type ClassToken } from '../read';
import { removing } from './context';
import type { Group } from './group';
import { writtenToken } from './written-token';

export function groupOfTokens(list: ClassList, file: SourceFile): Group<ClassToken> {
  const { tokens } = list;
  return {
    items: tokens,
    nameOf: ({ name }) => name,
    writtenOf: (token) => writtenToken(token, file),
    together,
    implies,
    isMerged: ({ layer }) => layer !== undefined,
    removalOf: ({ name, removal }) => removing(name, removal),
    removalOfRepeat: (first, second) => removing(second.name, removalOfRepeat(first, second)),
    isIdle(loser, winner) {
      if (loser.layer ?? winner.layer) return false;
      // A variable may have other users and other values.
      const isShared = (loser.variable ?? winner.variable) !== undefined;
      if (isShared && loser.stringStart !== winner.stringStart) return false;
      // Code that we cannot see may merge the classes, and then the later one wins.
      if (tokens.indexOf(loser) < tokens.indexOf(winner) || list.kind === 'apply') return true;
      return !isShared && list.kind === 'element' && isInDomTag(file.source, loser.span.start);
    },
  };
}

/** Whether the offset is surely in the tag of a DOM element, and not of a component. */
function isInDomTag(source: string, offset: number): boolean {
  const start = source.lastIndexOf('<', offset);
  // Closed quotes are passed over, as is the `>` in `=>` and in `[&>*]:p-1`.
  const head = source.slice(Math.max(start, 0), offset).replace(/="[^"]*"|=>|\[\S*/g, '');
  return /^<[a-z][a-z\d]*\s[^>]*$/.test(head);
}
