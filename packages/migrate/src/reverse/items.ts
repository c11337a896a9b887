import {
  childrenOf,
  classExpression,
  hasDynamic,
  isFunction,
  leavesOf,
  somePiece,
  unwrap,
  type Ast,
  type Node,
  type Piece,
  type Selector,
  type Value,
} from '@csszyx/compiler/syntax';
import { applyEdits } from '../edit/edits';
import { holdsStyles, meaningOf, textOfCode, type Meaning, type Place } from './meaning';
import { isSimple, printArgument, printArguments, printExpression } from './print-terms';
import type { ReverseFile } from './reverse-file';
import { givesString } from './strings';
import { atLevel, joinTerms, LEVEL, operandOf, termsOf, type Terms } from './terms';

/** An expression of the user's, with its objects turned into classes and its shape kept. */
export interface Item {
  /** As an argument of a helper such as `clsx`, in the layout that it had. */
  readonly text: string;
  /** The same as a list of arguments, where that spares an array. */
  readonly list: string;
  /** Whether `text` gives a string by itself. */
  readonly isString: boolean;
  readonly terms: Terms;
}

/** What the items of one site have in common. */
export interface Walk extends Place {
  /** The compiler's expression for each name that stays. */
  readonly known: Map<string, string>;
  mayHoldObjects: boolean;
  /** Some code would run more or less often than it did. */
  isUnsound: boolean;
}

export function startWalk(place: Place): Walk {
  return { ...place, known: new Map(), mayHoldObjects: false, isUnsound: false };
}

export function itemOf(written: Node, walk: Walk): Item {
  const node = unwrap(written);
  const { file } = walk;
  if (node.type === 'ArrayExpression') {
    const elements = node.elements.filter((element) => element !== null);
    const list = listOf(elements, { start: node.start + 1, end: node.end - 1 }, walk);
    return { ...list, text: `[${list.list}]` };
  }
  if (node.type === 'ConditionalExpression') {
    return choiceOf(node, { test: node.test, branches: [node.consequent, node.alternate] }, walk);
  }
  if (node.type === 'LogicalExpression' && node.operator === '&&') {
    return choiceOf(node, { test: node.left, branches: [node.right] }, walk);
  }
  const meaning = meaningOf([node], walk);
  if (typeof meaning === 'string') walk.isUnsound = true;
  if (typeof meaning === 'string' || !meaning.values.some(holdsStyles)) {
    return keptItem(written, meaning, walk);
  }
  const terms = termsOf(meaning.pieces, file);
  const { text } = printArgument(terms, file.style.quote);
  walk.isUnsound ||= !runsOnce(meaning.selectors, text, file);
  walk.mayHoldObjects ||= hasDynamic(meaning.pieces);
  const list = printArguments(terms, file.style.quote).map((each) => each.text);
  const isString = isSimple(terms) && text === printExpression(terms, file.style.quote).text;
  return { text, list: list.join(', ') || text, isString, terms };
}

/** The items of an array or a call, with the comments and line ends between them. */
export function listOf(nodes: readonly Node[], range: Ast.Span, walk: Walk): Item {
  const items = nodes.map((node) => ({ ...itemOf(node, walk), start: node.start, end: node.end }));
  const { source } = walk.file.draft;
  const edits = items.map((item) => {
    const isArray = item.text.startsWith('[') && source[item.start] === '[';
    const isParenthesized = source[item.start - 1] === '(' && item.start > range.start;
    return isArray || isParenthesized ? item : { ...item, text: item.list };
  });
  const list = applyEdits(source, edits, range);
  return {
    text: list,
    list,
    isString: false,
    terms: joinTerms(items.flatMap(({ terms }) => terms)),
  };
}

function choiceOf(
  node: Node,
  { test, branches }: { test: Node; branches: readonly Node[] },
  walk: Walk,
): Item {
  const { draft } = walk.file;
  const items = branches.map((each) => ({
    ...itemOf(each, walk),
    start: each.start,
    end: each.end,
  }));
  const [ifTrue, ifFalse] = items;
  const edits = items.map((item) => {
    const [term, other] = item.terms;
    const isChoice = !other && term?.kind === 'choice' && term.ifFalse.length > 0;
    const isBare = !/\(\s*$/.test(draft.source.slice(test.end, item.start));
    return !ifFalse && isChoice && isBare && !item.text.startsWith('[')
      ? { ...item, text: atLevel({ text: item.text, level: LEVEL.conditional }, LEVEL.and) }
      : item;
  });
  const text = applyEdits(draft.source, [{ ...test, text: draft.textOf(test) }, ...edits], node);
  const terms: Terms = [
    {
      kind: 'choice',
      test: operandOf(test, walk.file),
      ifTrue: ifTrue?.terms ?? [],
      ifFalse: ifFalse?.terms ?? [],
    },
  ];
  return {
    text,
    list: text,
    isString: ifFalse?.isString === true && ifTrue?.isString === true,
    terms,
  };
}

/** A class string, a name for one, or a value that only run time knows. */
function keptItem(written: Node, meaning: Meaning | string, walk: Walk): Item {
  const { file } = walk;
  const node = unwrap(written);
  const text = file.draft.textOf(written);
  if (typeof meaning === 'string') return { text, list: text, isString: false, terms: [] };
  const { pieces, values } = meaning;
  const leaves = values.flatMap(leavesOf);
  const isText = (leaf: Value): boolean =>
    leaf.kind === 'literal' && typeof leaf.value === 'string';
  if (node.type === 'Literal' || text === 'undefined') {
    return { text, list: text, isString: leaves.every(isText), terms: termsOf(pieces, file) };
  }

  const isDynamic = hasDynamic(pieces);
  const isSure = isDynamic && givesString(node, walk);
  const isUnknown = (piece: Piece): boolean => piece.kind === 'dynamic' && !piece.isLowered;
  const isStyle = (leaf: Value): boolean => leaf.kind === 'runtime' && leaf.seen.some(holdsStyles);
  if (!isSure && (somePiece(pieces, isUnknown) || leaves.some(isStyle))) walk.mayHoldObjects = true;
  // Spread into a helper's arguments, a list needs that helper.
  if (node.type === 'SpreadElement') walk.mayHoldObjects = true;
  if (!isDynamic) walk.known.set(file.draft.textOf(node), compiledText(pieces, file));

  const isString = isDynamic ? isSure || node.type === 'TemplateLiteral' : leaves.every(isText);
  const mayBeFalse = isDynamic || leaves.some((leaf) => !isText(leaf) && !('isFallback' in leaf));
  const fallback = isString ? undefined : mayBeFalse ? '||' : '??';
  const code = operandOf(written, file);
  return { text, list: text, isString, terms: [{ kind: 'code', code, fallback }] };
}

/** The expression that the compiler writes for these pieces. */
export function compiledText(pieces: readonly Piece[], { draft }: ReverseFile): string {
  return textOfCode(classExpression(pieces), (node) => `(${draft.textOf(node)})`);
}

const EFFECTS = /^(Call|New|Assignment|Update|Await|Yield|TaggedTemplate|Import)Expression$/;

export function hasEffects(node: Node): boolean {
  if (isFunction(node)) return false;
  return EFFECTS.test(node.type) || childrenOf({ node }).some((child) => hasEffects(child.node));
}

/** Whether each expression that may do something is in `text` once, in its old order. */
export function runsOnce(selectors: readonly Selector[], text: string, file: ReverseFile): boolean {
  const wanted = selectors
    .filter(({ node }) => hasEffects(node))
    .map(({ node }) => file.draft.textOf(node));
  if (wanted.length === 0) return true;
  const longestFirst = wanted.toSorted((a, b) => b.length - a.length);
  const pattern = longestFirst.map((each) => each.replace(/[^\w\s]/g, '\\$&')).join('|');
  return text.match(new RegExp(pattern, 'g'))?.join('\0') === wanted.join('\0');
}
