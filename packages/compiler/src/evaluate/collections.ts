import type { Place } from '@csszyx/core';
import { writtenKey, type Ast, type Node } from '../parse/ast';
import { placeOf, textOf } from '../source/module';
import type { Context } from './context';
import { evaluate } from './evaluate';
import { narrow } from './narrow';
import {
  ABSENT,
  array,
  isNothing,
  leavesOf,
  literal,
  mapLeaves,
  object,
  unknown,
  type Entry,
  type Runtime,
  type Value,
} from './value';

interface Draft {
  readonly entries: Map<string, Entry>;
  readonly hidden: Runtime[];
}

export function evaluateObject(node: Ast.ObjectExpression, context: Context): Value {
  const draft: Draft = { entries: new Map(), hidden: [] };
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      const place = placeOf(context.module, property.argument);
      spreadInto(draft, evaluate(property.argument, context), place);
      continue;
    }
    const keyPlace = placeOf(context.module, property.key);
    const key = writtenKey(property.key, property.computed);
    if (property.kind !== 'init' || mayChangeItsObject(property.value, context)) {
      // A getter has no expression of its own that could be emitted.
      draft.hidden.push(unknown('expression', placeOf(context.module, property)));
    } else if (key !== undefined) {
      draft.entries.set(key, { value: evaluate(property.value, context), keyPlace });
    } else spreadInto(draft, evaluateComputed(property, context), keyPlace);
  }
  return object(draft.entries, placeOf(context.module, node), draft.hidden);
}

function mayChangeItsObject(method: Node, { module }: Context): boolean {
  return method.type === 'FunctionExpression' && /\bthis\b/.test(textOf(placeOf(module, method)));
}

/** `[key]: value` is a spread of one of the objects that the key's values would give. */
function evaluateComputed(property: { key: Node; value: Node }, context: Context): Value {
  const keyPlace = placeOf(context.module, property.key);
  const key = narrow(evaluate(property.key, context));
  const value = evaluate(property.value, context);
  return mapLeaves(key, (leaf) => {
    if (leaf.kind !== 'literal') {
      return unknown('computed-key', keyPlace, {
        ref: leaf.kind === 'runtime' ? leaf.ref : undefined,
      });
    }
    return leaf.isFallback
      ? leaf
      : object(new Map([[String(leaf.value), { value, keyPlace }]]), keyPlace);
  });
}

/**
 * As in JavaScript, a spread replaces whole entries. A conditional one makes each of its keys a
 * choice between the new value and the old, so that n spreads cost n choices and not 2^n objects.
 */
function spreadInto(draft: Draft, spread: Value, place: Place): void {
  const keys = new Map<string, Place>();
  for (const leaf of leavesOf(spread)) {
    if (leaf.kind === 'object') {
      for (const [key, { keyPlace }] of leaf.entries) if (!keys.has(key)) keys.set(key, keyPlace);
      draft.hidden.push(...leaf.hidden);
    } else if (leaf.kind === 'runtime') draft.hidden.push(leaf);
    else if (!isNothing(leaf)) draft.hidden.push(unknown('expression', place));
  }
  for (const [key, keyPlace] of keys) {
    const old = draft.entries.get(key)?.value ?? ABSENT;
    const value = mapLeaves(spread, (leaf) => {
      const added = leaf.kind === 'object' ? leaf.entries.get(key)?.value : undefined;
      if (!added || old === ABSENT) return added ?? old;
      return mapLeaves(added, (each) => (each === ABSENT ? old : each));
    });
    draft.entries.set(key, { value, keyPlace });
  }
}

export function evaluateArray(node: Ast.ArrayExpression, context: Context): Value {
  const place = placeOf(context.module, node);
  const items: Value[] = [];
  let indexed = true;
  for (const element of node.elements) {
    if (element?.type !== 'SpreadElement') {
      items.push(element ? evaluate(element, context) : literal(undefined, place));
      continue;
    }
    const spread = evaluate(element.argument, context);
    if (spread.kind === 'array' && spread.indexed) items.push(...spread.items);
    else {
      // Nested arrays mean the same as flat ones in sz.
      items.push(spread);
      indexed = false;
    }
  }
  return array(items, place, indexed);
}
