import type { Place } from '@csszyx/core';
import { isFunction, writtenKey, type Node } from '../parse/ast';
import { declaredTypeOf } from '../source/declared-type';
import { placeOf } from '../source/module';
import type { Path } from '../source/path';
import { findBinding, type Binding } from '../source/scope';
import { once, reading, type Context, type Evaluation } from './context';
import { evaluate } from './evaluate';
import { evaluateImport } from './imports';
import { anyMember, describe, member } from './member';
import { changeTo, isReassigned } from './mutation';
import { leavesOf, literal, oneOf, unknown, type Value } from './value';

const ITERATING_METHODS = new Set(['map', 'flatMap', 'forEach']);

export function evaluateIdentifier(node: Node & { name: string }, context: Context): Value {
  const place = placeOf(context.module, node);
  const binding = findBinding(context.module, node.name, context.scope);
  if (binding) return evaluateBinding(binding, context.evaluation);
  if (node.name === 'undefined') return literal(undefined, place);
  return describe(unknown('expression', place), node.name, undefined);
}

export function evaluateBinding(binding: Binding, evaluation: Evaluation): Value {
  const { start } = binding.identifier;
  const place = placeOf(binding.module, { start, end: start + binding.name.length });
  return once(evaluation, binding, {
    onCycle: () => unknown('circular', place),
    compute: () => {
      const type = declaredTypeOf(binding);
      const initial = initialValue(binding, evaluation, place);
      if (initial.kind === 'runtime' && initial.unknown && initial.seen.length === 0) {
        return describe(initial, binding.name, type ?? initial.type);
      }
      if (isReassigned(binding)) return unknown('reassigned', place, { type });
      const change = changeTo(binding, initial);
      return change ? unknown(change, place, { type, seen: [initial] }) : initial;
    },
  });
}

function initialValue(binding: Binding, evaluation: Evaluation, place: Place): Value {
  const { kind, module, declaration, steps, hasDefault } = binding;
  const { node } = declaration;
  if (kind === 'import')
    return evaluateImport(declaration, reading(evaluation, module, module.root));
  if (kind === 'function' && declaration.parent) {
    return evaluate(node, reading(evaluation, module, declaration.parent));
  }
  let whole: Value | undefined;
  if (kind === 'parameter')
    whole = iteratedItem(declaration, reading(evaluation, module, declaration));
  else if (kind !== 'other' && node.type === 'VariableDeclarator' && node.init) {
    whole = evaluate(node.init, reading(evaluation, module, declaration));
  }
  if (!whole) return unknown(kind === 'parameter' ? 'parameter' : 'reassigned', place);
  if (!steps) return unknown('expression', place);
  const value = steps.reduce((owner, key) => member(owner, key, place), whole);
  const mayTakeDefault =
    hasDefault &&
    value.kind !== 'runtime' &&
    leavesOf(value).some((leaf) => leaf.kind !== 'object' && !('value' in leaf && leaf.value));
  return mayTakeDefault ? oneOf([value, unknown('expression', place)]) : value;
}

/** The first parameter in `list.map((item) => …)` is one of the list's items. */
function iteratedItem({ node, parent: callback }: Path, context: Context): Value | undefined {
  const call = callback?.parent;
  if (call?.node.type !== 'CallExpression' || call.node.arguments[0] !== callback?.node) return;
  if (!callback || !isFunction(callback.node) || callback.node.params[0] !== node) return;
  const { callee } = call.node;
  if (callee.type !== 'MemberExpression') return;
  if (!ITERATING_METHODS.has(writtenKey(callee.property, callee.computed) ?? '')) return;
  const list = evaluate(callee.object, { ...context, scope: call });
  const isList = leavesOf(list).every((leaf) => leaf.kind === 'array');
  return isList ? anyMember(list, placeOf(context.module, node)) : undefined;
}
