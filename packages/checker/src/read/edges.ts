import type { Part, Term } from './term';

/** On each side, whether there may be a character of a class. */
export interface Sides {
  readonly left: boolean;
  readonly right: boolean;
}

interface Edges extends Sides {
  readonly mayBeEmpty: boolean;
}

export const APART: Sides = { left: false, right: false };

const OPEN: Edges = { left: true, right: true, mayBeEmpty: true };

/** For each part, whether its neighbours may run into it and so make one class with it. */
export function neighboursOf(parts: readonly Part[], outer: Sides): Sides[] {
  const edges = parts.map(({ term }) => edgesOf(term));
  const lefts = reach(edges, 'right', outer.left);
  const rights = reach(edges.toReversed(), 'left', outer.right);
  return parts.map((_, index) => ({
    left: lefts[index] === true,
    right: rights[parts.length - 1 - index] === true,
  }));
}

/** Before each part and after the last, whether a class may be under way. */
function reach(edges: readonly Edges[], side: keyof Sides, initial: boolean): boolean[] {
  const reached = [initial];
  for (const edge of edges)
    reached.push(edge[side] || (edge.mayBeEmpty && reached.at(-1) === true));
  return reached;
}

function edgesOf(term: Term): Edges {
  switch (term.kind) {
    case 'text': {
      const { text } = term.written;
      return { left: isInClass(text.at(0)), right: isInClass(text.at(-1)), mayBeEmpty: !text };
    }
    case 'choice': {
      const all = term.branches.map((branch) => edgesOf(branch.term));
      const isSure = term.branches.some(({ conditions }) => conditions.length === 0);
      return {
        left: all.some(({ left }) => left),
        right: all.some(({ right }) => right),
        mayBeEmpty: !isSure || all.some(({ mayBeEmpty }) => mayBeEmpty),
      };
    }
    case 'concatenation': {
      const all = term.parts.map((part) => edgesOf(part.term));
      return {
        left: reach(all.toReversed(), 'left', false).at(-1) === true,
        right: reach(all, 'right', false).at(-1) === true,
        mayBeEmpty: all.every(({ mayBeEmpty }) => mayBeEmpty),
      };
    }
    default:
      return OPEN;
  }
}

function isInClass(char: string | undefined): boolean {
  return char !== undefined && !'\t\n\f\r '.includes(char);
}
