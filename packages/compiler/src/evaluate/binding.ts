import type { Place } from '@csszyx/core';
import { writtenKey, type Node } from '../parse/ast';
import { declaredTypeOf } from '../source/binding-type';
import { propType, typeGivenTo, unwrapsRefs } from '../source/markup';
import { placeOf } from '../source/module';
import { findBinding, type Binding } from '../source/scope';
import { writesTo } from '../source/writes';
import { once, reading, type Context, type Evaluation } from './context';
import { evaluate } from './evaluate';
import { evaluateImport } from './imports';
import { iteratedItem, loopItem } from './lists';
import { describe, member } from './member';
import { changeTo } from './mutation';
import {
  leavesOf,
  literal,
  mapLeaves,
  object,
  oneOf,
  unknown,
  type Entry,
  type Value,
} from './value';

export function evaluateIdentifier(node: Node & { name: string }, context: Context): Value {
  const place = placeOf(context.module, node);
  const binding = findBinding(context.module, node.name, context.scope);
  if (binding) return unwrapped(evaluateBinding(binding, context.evaluation), binding, context);
  if (node.name === 'undefined') return literal(undefined, place);
  const type = unwrapsRefs(context.scope) ? propType(context.module, node.name) : undefined;
  return describe(unknown('expression', place), node.name, type);
}

/** In Vue's markup, the name of a `computed(…)` or a `ref<T>(…)` stands for its value. */
function unwrapped(value: Value, { module, declaration }: Binding, { scope }: Context): Value {
  if (value.kind === 'object') return value.refValue && unwrapsRefs(scope) ? value.refValue : value;
  if (value.kind !== 'runtime' || declaration.node.type !== 'VariableDeclarator') return value;
  const annotation = typeGivenTo(/^(ref|shallowRef|defineModel)$/, declaration.node.init);
  const isTyped = annotation && declaration.node.id.type === 'Identifier' && unwrapsRefs(scope);
  return isTyped ? { ...value, type: { module, annotation, steps: [] } } : value;
}

export function evaluateBinding(binding: Binding, evaluation: Evaluation): Value {
  const { start } = binding.identifier;
  const place = placeOf(binding.module, { start, end: start + binding.name.length });
  return once(evaluation, binding, {
    onCycle: () => unknown('circular', place),
    compute: () => {
      const type = declaredTypeOf(binding);
      const value = withWrites(binding, initialValue(binding, evaluation, place), {
        evaluation,
        place,
      });
      if (value.kind === 'runtime') {
        return value.unknown ? describe(value, binding.name, type ?? value.type) : value;
      }
      const change = changeTo(binding, value);
      return change ? unknown(change, place, { type, seen: [value] }) : value;
    },
  });
}

/** A variable that is assigned objects is one of them. A number or a string is left to run time. */
function withWrites(
  binding: Binding,
  initial: Value,
  { evaluation, place }: { evaluation: Evaluation; place: Place },
): Value {
  const writes = writesTo(binding);
  if (writes.length === 0) return initial;
  const values = writes.map(({ node, parent }) =>
    parent?.node.type === 'AssignmentExpression' &&
    parent.node.operator === '=' &&
    parent.node.left === node
      ? evaluate(parent.node.right, reading(evaluation, binding.module, parent))
      : unknown('reassigned', place),
  );
  const all = oneOf([initial, ...values]);
  const leaves = leavesOf(all);
  const known = leaves.filter((leaf) => leaf.kind !== 'runtime');
  const holdsObjects = known.some(({ kind }) => kind === 'object' || kind === 'array');
  if (holdsObjects && known.length === leaves.length) return all;
  const seen = leaves.flatMap((leaf) => (leaf.kind === 'runtime' ? leaf.seen : leaf));
  return unknown('reassigned', place, { seen });
}

function initialValue(binding: Binding, evaluation: Evaluation, place: Place): Value {
  const { kind, module, declaration, steps, defaults } = binding;
  const { node } = declaration;
  const context = reading(evaluation, module, declaration);
  if (kind === 'import') return evaluateImport(declaration, context);
  if (kind === 'enum') return evaluateEnum(node, context);
  if (kind === 'function' && declaration.parent) {
    return evaluate(node, reading(evaluation, module, declaration.parent));
  }
  if (kind === 'other') return unknown('expression', place);

  const whole = declaredValue(binding, context);
  const fromOutside = unknown(
    kind !== 'parameter' ? 'expression' : steps?.at(-1) === 'sz' ? 'sz-prop' : 'parameter',
    place,
  );
  const value =
    whole && steps ? steps.reduce((owner, key) => member(owner, key, place), whole) : fromOutside;
  if (defaults.length === 0) return value;
  const [only] = defaults;
  const fallback =
    only?.isOwn && defaults.length === 1 ? evaluate(only.node, context) : fromOutside;
  return mapLeaves(value, (leaf) => {
    if (leaf.kind === 'runtime') {
      const styles = leavesOf(fallback).filter(
        (each) => each.kind === 'object' || each.kind === 'array',
      );
      return { ...leaf, seen: [...leaf.seen, ...styles] };
    }
    if (leaf.kind === 'falsy') return oneOf([leaf, fallback]);
    return leaf.kind === 'absent' || (leaf.kind === 'literal' && leaf.value === undefined)
      ? fallback
      : leaf;
  });
}

/** What the binding's whole pattern is given, if that is in sight. */
function declaredValue({ kind, declaration }: Binding, context: Context): Value | undefined {
  const { node } = declaration;
  if (kind === 'parameter') {
    return context.evaluation.call?.parameters.get(node) ?? iteratedItem(declaration, context);
  }
  if (node.type !== 'VariableDeclarator') return undefined;
  if (node.init) return evaluate(node.init, context);
  const statement = declaration.parent;
  if (statement?.parent && /^For(In|Of)Statement$/.test(statement.parent.node.type)) {
    return loopItem(statement.parent, context);
  }
  const isAmbient = statement?.node.type === 'VariableDeclaration' && statement.node.declare;
  return isAmbient ? undefined : literal(undefined, placeOf(context.module, node));
}

function evaluateEnum(node: Node, context: Context): Value {
  // Babel 7 has the members on the declaration itself.
  const { members } = ('body' in node && node.body ? node.body : node) as {
    members: (Node & { id: Node; initializer?: Node | null })[];
  };
  const entries = new Map<string, Entry>();
  let next: number | undefined = 0;
  for (const { id, initializer } of members) {
    const keyPlace = placeOf(context.module, id);
    const given: unknown = initializer ? initializer.type === 'Literal' && initializer.value : next;
    const isKnown = typeof given === 'string' || typeof given === 'number';
    const value = isKnown ? literal(given, keyPlace) : unknown('expression', keyPlace);
    entries.set(writtenKey(id, false) ?? '', { keyPlace, value });
    next = typeof given === 'number' ? given + 1 : undefined;
  }
  return object(entries, placeOf(context.module, node));
}
