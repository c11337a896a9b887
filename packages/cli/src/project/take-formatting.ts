import type { Range } from '@csszyx/migrate';
import MagicString from 'magic-string';
import { Visitor, type Node, type Program } from 'oxc-parser';
import { parseScript } from '../files/parse-script';
import { indentAt } from '../files/text-file';

interface Edited {
  readonly path: string;
  readonly code: string;
  readonly ranges: readonly Range[];
}

const UNITS = [
  'JSXAttribute',
  'CallExpression',
  'ObjectExpression',
  'ArrayExpression',
  'ImportDeclaration',
] as const;

/**
 * `code`, in which each construct that lies wholly inside a range is laid out as in `formatted`.
 * All else stays, and so does a construct that the formatter gave another meaning, as a plugin that
 * sorts classes may.
 */
export function takeFormatting({ path, code, ranges }: Edited, formatted: string): string {
  const [ours, theirs] = [code, formatted].map((text) => parseScript(path, text));
  if (!ours || !theirs) return code;
  const twins = unitsOf(theirs);
  const pairs = [...unitsOf(ours)]
    .flatMap(([type, nodes]) => nodes.map((node, at) => ({ node, twin: twins.get(type)?.[at] })))
    .filter(({ node }) => ranges.some(({ start, end }) => start <= node.start && node.end <= end))
    .sort((a, b) => a.node.start - b.node.start || b.node.end - a.node.end);

  const output = new MagicString(code);
  let done = 0;
  for (const { node, twin } of pairs) {
    if (node.start < done || !twin || meaningOf(node) !== meaningOf(twin)) continue;
    const [from, to] = [indentAt(formatted, twin.start), indentAt(code, node.start)];
    const text = formatted.slice(twin.start, twin.end).replaceAll(`\n${from}`, `\n${to}`);
    output.update(node.start, node.end, text);
    done = node.end;
  }
  // A new indent changes a string that spans lines.
  const result = output.toString();
  const program = result === code ? undefined : parseScript(path, result);
  return program && meaningOf(program) === meaningOf(ours) ? result : code;
}

/** A formatter keeps the number and the order of each kind. */
function unitsOf(program: Program): Map<string, Node[]> {
  const units = new Map<string, Node[]>(UNITS.map((type) => [type, []]));
  const collect = (node: Node): void => void units.get(node.type)?.push(node);
  new Visitor(Object.fromEntries(UNITS.map((type) => [type, collect]))).visit(program);
  return units;
}

/** The tree less its layout: positions, kinds of quote, and the quotes around keys. */
function meaningOf(root: Node): string {
  return JSON.stringify(root, function (this: Node, field: string, value: unknown) {
    if (field === 'start' || field === 'end') return undefined;
    if (field === 'raw' && this.type === 'Literal') return undefined;
    if (field === 'key' && this.type === 'Property' && !this.computed) {
      const { key } = this;
      return key.type === 'Literal' ? String(key.value) : key.type === 'Identifier' && key.name;
    }
    return typeof value === 'bigint' ? `${value}n` : value;
  });
}
