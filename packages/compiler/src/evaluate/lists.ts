import type { Place } from '@csszyx/core';
import { isFunction, writtenKey, type Node } from '../parse/ast';
import { placeOf } from '../source/module';
import type { Path } from '../source/path';
import type { Context } from './context';
import { evaluate } from './evaluate';
import { anyMember } from './member';
import {
  array,
  leavesOf,
  literal,
  mapLeaves,
  missing,
  oneOf,
  someOf,
  unknown,
  type Value,
} from './value';

const ITERATES = /^(map|flatMap|forEach)$/;
/** Methods that give some of a list's items. */
export const GIVES_ITEMS = /^(filter|slice|toSorted|toReversed)$/;
export const GIVES_ONE_ITEM = /^(find|findLast|at)$/;

function methodNameOf(callee: Node): string {
  return (callee.type === 'MemberExpression' && writtenKey(callee.property, callee.computed)) || '';
}

/** The first parameter in `list.map((item) => …)` is one of the list's items. */
export function iteratedItem(
  { node, parent: callback }: Path,
  context: Context,
): Value | undefined {
  const call = callback?.parent;
  if (call?.node.type !== 'CallExpression' || call.node.arguments[0] !== callback?.node) return;
  if (!callback || !isFunction(callback.node) || callback.node.params[0] !== node) return;
  const { callee } = call.node;
  if (callee.type !== 'MemberExpression' || !ITERATES.test(methodNameOf(callee))) return;
  return itemOf(
    evaluate(callee.object, { ...context, scope: call }),
    placeOf(context.module, node),
  );
}

/** The variable of `for (const item of list)`. */
export function loopItem({ node, parent }: Path, context: Context): Value | undefined {
  if (node.type !== 'ForOfStatement' || !parent) return undefined;
  return itemOf(
    evaluate(node.right, { ...context, scope: parent }),
    placeOf(context.module, node.left),
  );
}

/** The result of `list.filter(…)`, `list.find(…)` and their like, on a list that is in sight. */
export function evaluateListMethod(
  callee: Node,
  context: Context,
  place: Place,
): Value | undefined {
  const name = methodNameOf(callee);
  if (callee.type !== 'MemberExpression') return undefined;
  if (!GIVES_ITEMS.test(name) && !GIVES_ONE_ITEM.test(name)) return undefined;
  const item = itemOf(evaluate(callee.object, context), place);
  if (!item) return undefined;
  return GIVES_ITEMS.test(name) ? someOf(item, place) : oneOf([item, missing(place)]);
}

/** `Object.keys`, `Object.values` or `Object.entries`. */
export function listEntries(owner: Value, name: string, place: Place): Value {
  return mapLeaves(owner, (leaf) => {
    if (leaf.kind !== 'object' || leaf.hidden.length > 0) return unknown('call', place);
    const items = [...leaf.entries].map(([text, { value, keyPlace }]) => {
      const key = literal(text, keyPlace);
      return name === 'Object.keys'
        ? key
        : name === 'Object.values'
          ? value
          : array([key, value], keyPlace);
    });
    return someOf(oneOf(items), place);
  });
}

function itemOf(list: Value, place: Place): Value | undefined {
  const isInSight = leavesOf(list).every(
    (leaf) => leaf.kind === 'array' || (leaf.kind === 'runtime' && leaf.seen.length > 0),
  );
  return isInSight ? anyMember(list, place) : undefined;
}
