import { transformOxc } from '@csszyx/compiler';
import {
  attributeExpression,
  attributeText,
  createModule,
  parseWithOxc,
  type Module,
  type Node,
} from '@csszyx/compiler/syntax';
import { SEALED } from '@csszyx/core';
import type { Lexicon } from '../../classes/lexicon';
import { Cache, detach } from '../../classes/remember';

/** What compiled code gives, for some values of its variables. */
export type Compiled = (valueOf: (name: string) => unknown) => unknown;

/** `null` where the compiler refuses a probe, or writes code that has no reading here. */
const caches = new WeakMap<Lexicon, Cache<Compiled | null>>();

/**
 * Compiles probes, which are the attributes of an element, with the real compiler. Those not seen
 * before share one run.
 */
export function compileProbes(
  probes: readonly string[],
  lexicon: Lexicon,
): Map<string, Compiled | null> {
  const cache = caches.get(lexicon) ?? new Cache<Compiled | null>();
  caches.set(lexicon, cache);
  const results = new Map(probes.map((probe) => [probe, cache.get(probe)]));
  const fresh = [...results.keys()].filter((probe) => results.get(probe) === undefined);
  const compiled = fresh.length > 0 ? compileAll(fresh, lexicon) : [];
  for (const [index, probe] of fresh.entries()) {
    results.set(probe, compiled[index] ?? null);
    cache.set(detach(probe), compiled[index] ?? null);
  }
  return results as Map<string, Compiled | null>;
}

/** An element on which the compiler left a plain string. Most are, and need no parser. */
const STATIC = /^<a className="([^"&]*)" \/>;$/;

function compileAll(probes: readonly string[], lexicon: Lexicon): (Compiled | null)[] {
  const lines = probes.map((probe) => `<a ${probe} />;\n`);
  const text = lines.join('');
  // An import costs the compiler an index of the file. Its own imports go on the first line too.
  const header = `${text.includes('_sz(') ? "import { _sz } from 'csszyx';" : '0;'}\n`;
  const filename = 'probes.jsx';
  const { code, diagnostics } = transformOxc(header + text, filename, {
    theme: lexicon.system.theme,
  });
  const outputs = code.split('\n').slice(1, -1);
  const strings = outputs.map((line) => STATIC.exec(line)?.[1]);
  const file = {
    filename,
    source: outputs.filter((_, at) => strings[at] === undefined).join('\n'),
  };
  const parsed = parseWithOxc(file);
  const isWhole =
    outputs.length === probes.length &&
    diagnostics.every(({ code, line }) => line > 1 && code !== 'syntax-error');
  if (parsed.kind === 'failure' || !isWhole) {
    if (probes.length === 1) return [null];
    const halves = [probes.slice(0, probes.length >> 1), probes.slice(probes.length >> 1)];
    return halves.flatMap((half) => compileAll(half, lexicon));
  }
  const module = createModule(file, parsed.program);
  const statements = parsed.program.body.values();
  return strings.map((string, index) => {
    const statement = string === undefined ? statements.next().value : undefined;
    if (diagnostics.some(({ line }) => line === index + 2)) return null;
    if (string !== undefined) return constant(detach(string));
    return statement?.type === 'ExpressionStatement'
      ? readElement(statement.expression, module, lexicon)
      : null;
  });
}

function readElement(node: Node, module: Module, lexicon: Lexicon): Compiled | null {
  const [attribute, other] = node.type === 'JSXElement' ? node.openingElement.attributes : [];
  if (!attribute) return () => '';
  if (other || attribute.type !== 'JSXAttribute' || attribute.name.name !== 'className')
    return null;
  const text = attributeText(attribute, module);
  if (text !== undefined) return constant(detach(text));
  const expression = attributeExpression(attribute);
  return (expression && read(expression, lexicon)) ?? null;
}

function constant(value: unknown): Compiled {
  return () => value;
}

function stringsIn(items: readonly unknown[]): string[] {
  return items.flat(Infinity).filter((item): item is string => typeof item === 'string');
}

/** The operands of the little JavaScript that the compiler writes, and what it does with them. */
function operation(
  node: Node,
  { merge }: Lexicon,
): [Node[], (values: unknown[]) => unknown] | undefined {
  switch (node.type) {
    case 'ConditionalExpression':
      return [[node.test, node.consequent, node.alternate], ([test, a, b]) => (test ? a : b)];
    case 'LogicalExpression':
      if (node.operator === '??') return undefined;
      return [
        [node.left, node.right],
        node.operator === '&&' ? ([a, b]) => a && b : ([a, b]) => a || b,
      ];
    case 'UnaryExpression':
      return node.operator === '!' ? [[node.argument], ([a]) => !a] : undefined;
    case 'BinaryExpression':
      return node.operator === '+'
        ? [[node.left, node.right], (values) => values.join('')]
        : undefined;
    case 'ArrayExpression':
      return [node.elements.filter((element) => element !== null), (values) => values];
    case 'CallExpression': {
      const { callee } = node;
      if (callee.type === 'MemberExpression') {
        const isSlice = callee.property.type === 'Identifier' && callee.property.name === 'slice';
        if (!isSlice) return undefined;
        return [
          [callee.object, ...node.arguments],
          ([text, from]) => String(text).slice(Number(from)),
        ];
      }
      const name = callee.type === 'Identifier' ? callee.name : '';
      if (name === '__szLayers') {
        return [node.arguments, (items) => merge(stringsIn(items).map((item) => SEALED + item))];
      }
      const joins = name === '__szJoin' || name === '_sz' || name === '__szLower';
      return joins ? [node.arguments, (items) => stringsIn(items).join(' ')] : undefined;
    }
    default:
      return undefined;
  }
}

function variable(name: string): Compiled {
  return (valueOf) => valueOf(name);
}

function apply(run: (values: unknown[]) => unknown, operands: readonly Compiled[]): Compiled {
  return (valueOf) => run(operands.map((operand) => operand(valueOf)));
}

function read(node: Node, lexicon: Lexicon): Compiled | undefined {
  if (node.type === 'Literal') return constant(node.value);
  if (node.type === 'Identifier') return variable(node.name);
  const [nodes = [], run] = operation(node, lexicon) ?? [];
  const operands = nodes.flatMap((operand) => read(operand, lexicon) ?? []);
  return run && operands.length === nodes.length ? apply(run, operands) : undefined;
}
