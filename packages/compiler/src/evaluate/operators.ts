import { VOCABULARY, type Place } from '@csszyx/core';
import { unwrap, type Ast, type Node } from '../parse/ast';
import { placeOf } from '../source/module';
import { select, type Context } from './context';
import { evaluate } from './evaluate';
import { narrow } from './narrow';
import { reread } from './reread';
import { dottedName, equals, type Primitive, type Selector, type Test } from './test';
import {
  choice,
  FALSY,
  leavesOf,
  literal,
  mapLeaves,
  oneOf,
  sizeOf,
  unknown,
  type Value,
} from './value';

// More texts than this from one template are left to run time, as one value.
const MAX_COMBINATIONS = 512;

const COMPARISONS = new Set(['==', '!=', '===', '!==', '<', '<=', '>', '>=', 'in', 'instanceof']);

const ARITHMETIC: Partial<Record<string, (left: Primitive, right: Primitive) => Primitive>> = {
  '+': (left, right) =>
    typeof left === 'string' || typeof right === 'string'
      ? `${left}${right}`
      : Number(left) + Number(right),
  '-': (left, right) => Number(left) - Number(right),
  '*': (left, right) => Number(left) * Number(right),
  '/': (left, right) => Number(left) / Number(right),
};

export function evaluateConditional(node: Ast.ConditionalExpression, context: Context): Value {
  return branch(node.test, context, (holds, inner) =>
    evaluate(holds ? node.consequent : node.alternate, inner),
  );
}

export function evaluateLogical(node: Ast.LogicalExpression, context: Context): Value {
  if (node.operator === '&&') {
    const left = unwrap(node.left);
    if (left.type === 'Literal' && !left.value) return evaluate(left, context);
    return branch(node.left, context, (holds, inner) =>
      holds ? evaluate(node.right, inner) : FALSY,
    );
  }
  const isNullish = node.operator === '??';
  const left = narrow(evaluate(node.left, context));
  const rightSelectors: Selector[] | undefined = context.selectors && [];
  const right = evaluate(node.right, { ...context, selectors: rightSelectors });
  const result = mapLeaves(left, (leaf) => {
    if (leaf.kind === 'literal') {
      return (isNullish ? leaf.value !== null && leaf.value !== undefined : leaf.value)
        ? leaf
        : right;
    }
    if (leaf.kind === 'runtime' || (leaf.kind === 'falsy' && isNullish)) {
      return oneOf([leaf, right]);
    }
    return leaf.kind === 'falsy' || leaf.kind === 'absent' ? right : leaf;
  });
  // Code on the right runs only if the left gives way, so the whole stays as written.
  const ref = rightSelectors?.length ? select(node, context) : undefined;
  return ref ? reread(result, ref, placeOf(context.module, node)) : result;
}

/** A condition is not looked into: it stays as written, and the minifier folds a constant one. */
export function branch(
  condition: Node,
  context: Context,
  evaluateBranch: (holds: boolean, context: Context) => Value,
): Value {
  const node = unwrap(condition);
  if (node.type === 'Literal') return evaluateBranch(Boolean(node.value), context);
  const [test, isNegated] = testOf(node, context);
  const ifTrue = evaluateBranch(true, assuming(context, test, !isNegated));
  const ifFalse = evaluateBranch(false, assuming(context, test, isNegated));
  return isNegated ? choice(test, ifFalse, ifTrue) : choice(test, ifTrue, ifFalse);
}

/** `tone !== 'none'` becomes the test that narrowing makes, so that it rules `'none'` out inside. */
function testOf(node: Node, context: Context): [test: Test | undefined, isNegated: boolean] {
  if (node.type === 'BinaryExpression' && /^[=!]==$/.test(node.operator) && dottedName(node.left)) {
    const { left, right, operator } = node;
    if (right.type === 'Literal' && typeof right.value === 'string') {
      const ref = select(left, context);
      return [ref && equals(ref, right.value), operator === '!=='];
    }
  }
  return [select(node, context), false];
}

function assuming(context: Context, test: Test | undefined, holds: boolean): Context {
  return test ? { ...context, guard: [...context.guard, { test, holds }] } : context;
}

export function evaluateUnary(node: Ast.UnaryExpression, context: Context): Value {
  const place = placeOf(context.module, node);
  const { operator, argument } = node;
  if (operator === '!') return evaluateBoolean(node, context);
  if (operator === 'void' && argument.type === 'Literal') return literal(undefined, place);
  if (operator !== '-' && operator !== '+') return unknown('expression', place);
  const sign = operator === '-' ? -1 : 1;
  const operands = [evaluate(argument, context)];
  return (
    combine(operands, place, ([value]) => sign * Number(value)) ?? unknown('expression', place)
  );
}

export function evaluateBinary(
  node: Ast.BinaryExpression | Ast.PrivateInExpression,
  context: Context,
): Value {
  if (COMPARISONS.has(node.operator)) return evaluateBoolean(node, context);
  const place = placeOf(context.module, node);
  const apply = ARITHMETIC[node.operator];
  const operands = apply ? [evaluate(node.left, context), evaluate(node.right, context)] : [];
  const result = apply && combine(operands, place, ([left, right]) => apply(left, right));
  return result ?? unknown('expression', place, { isLowered: true });
}

export function evaluateTemplate(node: Ast.TemplateLiteral, context: Context): Value {
  const place = placeOf(context.module, node);
  const operands = node.expressions.map((expression) => evaluate(expression, context));
  const result = combine(operands, place, (values) =>
    node.quasis.map(({ value, tail }, at) => `${value.cooked}${tail ? '' : values[at]}`).join(''),
  );
  return (
    result ??
    unknown(endsInUtility(node) ? 'partial-class' : 'expression', place, { isLowered: true })
  );
}

/** `p-${n}` builds one of Tailwind's classes at run time; `row-${n}` is the user's own. */
function endsInUtility({ quasis }: Ast.TemplateLiteral): boolean {
  return quasis.some(({ tail, value }) => {
    const root = tail ? undefined : /(?:^|[\s:])-?([a-z]+)-[\w[-]*$/.exec(value.raw)?.[1];
    return root !== undefined && root !== 'row' && root !== 'col' && isStyleRoot(root);
  });
}

function isStyleRoot(root: string): boolean {
  return VOCABULARY.some((row) => row.root === root);
}

function evaluateBoolean(node: Node, context: Context): Value {
  const place = placeOf(context.module, node);
  return choice(select(node, context), literal(true, place), literal(false, place));
}

/** Applies an operator to each combination of literals, if the operands hold nothing else. */
function combine(
  given: readonly Value[],
  place: Place,
  apply: (values: readonly Primitive[]) => Primitive,
): Value | undefined {
  const operands = given.map(narrow);
  const count = operands.reduce((product, operand) => product * sizeOf(operand), 1);
  if (count > MAX_COMBINATIONS) return undefined;
  if (operands.flatMap(leavesOf).some((leaf) => leaf.kind !== 'literal')) return undefined;
  const expand = (values: readonly Primitive[]): Value => {
    const next = operands[values.length];
    if (!next) return literal(apply(values), place);
    return mapLeaves(next, (leaf) =>
      leaf.kind === 'literal' && !leaf.isFallback ? expand([...values, leaf.value]) : leaf,
    );
  };
  return expand([]);
}
