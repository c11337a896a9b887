import { unwrap, writtenKey, type Ast, type Node } from '../parse/ast';
import { placeOf, type Module } from '../source/module';
import type { Path } from '../source/path';
import { findBinding } from '../source/scope';
import { statementsIn } from '../source/statements';
import { detach, once, reading, type Context, type Evaluation } from './context';
import { evaluate } from './evaluate';
import { evaluateRequire } from './imports';
import { evaluateListMethod, listEntries } from './lists';
import { callVariants } from './variants';
import {
  FIXED,
  literal,
  mapLeaves,
  missing,
  object,
  oneOf,
  runtime,
  unknown,
  type Callable,
  type Value,
} from './value';

/** Helpers that give a class string. Their own arguments are compiled where the call stands. */
const CLASS_HELPERS = /^(_sz|_sz2|_sz3|_szIf|_szSwitch|_szMerge|szr|szcn|dynamic)$/;

// Calls are followed with their arguments only this deep, which also ends recursion.
const MAX_CALL_DEPTH = 3;

/** What a call can give. */
export function evaluateCall(node: Ast.CallExpression, given: Context): Value {
  const context = detach(given);
  const place = placeOf(context.module, node);
  const argument = (): Value => {
    const [first] = node.arguments;
    return first ? evaluate(first, context) : literal(undefined, place);
  };
  const resultOf = (callee: Value): Value =>
    mapLeaves(callee, (leaf) => {
      if (leaf.kind === 'function') return resultOfFunction(leaf, node, context);
      if (leaf.kind === 'variants') return callVariants(leaf.config, argument(), place);
      if (leaf.kind !== 'helper') return unknown('call', place);
      if (leaf.name === 'szv') return { kind: 'variants', config: argument(), place, ...FIXED };
      if (CLASS_HELPERS.test(leaf.name)) return runtime({ place, seen: [], isLowered: true });
      return unknown('call', place);
    });

  const name = wellKnownName(node.callee, context.module, context.scope);
  switch (name) {
    case 'Object.keys':
    case 'Object.values':
    case 'Object.entries':
      return listEntries(argument(), name, place);
    case 'Object.freeze':
    case 'useCallback':
    case '$derived':
      return argument();
    case 'require':
      return evaluateRequire(argument(), context, place);
    case 'useMemo':
    case '$derived.by':
      return resultOf(argument());
    case 'computed': {
      // Vue gives a ref.
      const value = resultOf(argument());
      return {
        ...object(new Map([['value', { keyPlace: place, value }]]), place),
        refValue: value,
      };
    }
    case 'createMemo':
      // Solid gives an accessor for what the function returns. A parameter would be its last result.
      return mapLeaves(argument(), (leaf) =>
        leaf.kind === 'function' && leaf.path.node.params.length === 0
          ? leaf
          : unknown('call', place),
      );
    case 'Boolean':
      return oneOf([literal(true, place), literal(false, place)]);
    case undefined:
      return (
        evaluateListMethod(node.callee, context, place) ?? resultOf(evaluate(node.callee, context))
      );
    default:
      return unknown('call', place);
  }
}

/** Styles that are passed to a function are followed into it, if its result depends on them. */
function resultOfFunction(
  callee: Callable & { kind: 'function' },
  call: Ast.CallExpression,
  context: Context,
): Value {
  const { evaluation } = context;
  const general = returnedBy(callee, evaluation);
  const depth = (evaluation.call?.depth ?? 0) + 1;
  if (general.fixed || depth > MAX_CALL_DEPTH) return general;
  if (call.arguments.some(({ type }) => type === 'SpreadElement')) return general;
  const parameters = new Map<Node, Value>();
  callee.path.node.params.forEach((parameter, index) => {
    const argument = call.arguments[index];
    const value = argument ? evaluate(argument, context) : literal(undefined, callee.place);
    if (parameter.type !== 'RestElement' && value.kind !== 'runtime')
      parameters.set(parameter, value);
  });
  if (parameters.size === 0) return general;
  return returnedBy(callee, { ...evaluation, known: new Map(), call: { parameters, depth } });
}

const HOOK_SOURCES = new Set(['react', 'preact/hooks', 'preact/compat', 'solid-js', 'vue']);

/** The name of a global function (`Object.freeze`) or of one of a framework's (`useMemo`). */
export function wellKnownName(callee: Node, module: Module, scope: Path): string | undefined {
  const node = unwrap(callee);
  const root = node.type === 'MemberExpression' ? node.object : node;
  if (root.type !== 'Identifier') return undefined;
  const key = node.type === 'MemberExpression' ? writtenKey(node.property, node.computed) : '';
  const declaration = findBinding(module, root.name, scope)?.declaration;
  if (!declaration) return key ? `${root.name}.${key}` : root.name;
  const statement = declaration.parent?.node;
  if (statement?.type !== 'ImportDeclaration' || !HOOK_SOURCES.has(statement.source.value)) {
    return undefined;
  }
  const specifier = declaration.node;
  return specifier.type === 'ImportSpecifier' ? writtenKey(specifier.imported, false) : key;
}

export function returnedBy(
  { module, path, place }: Callable & { kind: 'function' },
  evaluation: Evaluation,
): Value {
  const { node } = path;
  const { body } = node;
  if (!body || node.async || node.generator) return unknown('call', place);
  return once(evaluation, node, {
    onCycle: () => unknown('circular', place),
    compute: () => {
      if (body.type !== 'BlockStatement') return evaluate(body, reading(evaluation, module, path));
      const results = statementsIn({ node: body, parent: path })
        .sort((a, b) => a.node.start - b.node.start)
        .flatMap((statement) => {
          const returned = statement.node.type === 'ReturnStatement' && statement.node.argument;
          if (returned === false) return [];
          const context = reading(evaluation, module, statement);
          return returned ? evaluate(returned, context) : missing(place);
        });
      const last = body.body.at(-1)?.type;
      const mayFallThrough = last !== 'ReturnStatement' && last !== 'ThrowStatement';
      return oneOf(mayFallThrough ? [...results, missing(place)] : results);
    },
  });
}
