import { classExpression, sealedExpression } from '../emit/class-expression';
import { replace } from '../emit/code';
import { bindSelectors } from '../emit/selectors';
import { reading } from '../evaluate/context';
import { evaluate } from '../evaluate/evaluate';
import { narrow } from '../evaluate/narrow';
import { isNothing, leavesOf, type Value } from '../evaluate/value';
import { distribute } from '../lower/distribute';
import { lowerLayers } from '../lower/layers';
import { hasDynamic, somePiece } from '../lower/piece';
import { unwrap, type Ast, type Node } from '../parse/ast';
import type { Path } from '../source/path';
import { collect, inPlace, startLowering, type Compilation } from './compilation';
import { compileVariants } from './variants';

type Call = Path<Ast.CallExpression>;

/**
 * Compiles a call if it is to one of the runtime's helpers. Where no object is left for the runtime
 * to lower, it calls a twin that lacks the code for that.
 */
export function compileHelperCall(compilation: Compilation, path: Call): void {
  const callee = read(compilation, path.node.callee, path);
  if (callee.kind !== 'helper') return;
  const { name } = callee;
  if (name === 'szv') compileVariants(compilation, path);
  else if (name === '__szColorVar') keepColorVariables(compilation, path);
  else if (/^(_sz|szr|_szMerge|szcn)$/.test(name)) {
    const merges = name === '_szMerge' || name === 'szcn';
    if (!compileItems(compilation, path.node.arguments, { path, merges })) return;
    const twin = merges ? '__szMerge' : '__szJoin';
    compilation.edits.push(replace(path.node.callee, [{ kind: 'helper', name: twin }]));
  }
}

function read({ evaluation, module }: Compilation, node: Node, scope: Path): Value {
  return evaluate(node, reading(evaluation, module, scope));
}

interface Joining {
  readonly path: Call;
  readonly merges: boolean;
}

/** Turns objects into class strings where they stand, and tells whether none can be left. */
function compileItems(
  compilation: Compilation,
  items: readonly (Node | null)[],
  joining: Joining,
): boolean {
  return items.map((item) => !item || compileItem(compilation, item, joining)).every(Boolean);
}

function compileItem(compilation: Compilation, item: Node, joining: Joining): boolean {
  const node = unwrap(item);
  if (node.type === 'ArrayExpression') return compileItems(compilation, node.elements, joining);
  if (node.type === 'SpreadElement') {
    collect(compilation, read(compilation, node.argument, joining.path), { depth: 1 });
    return false;
  }
  const context = inPlace(compilation, joining.path);
  const value = evaluate(node, context);
  const lowering = startLowering(compilation, 'argument');
  const pieces = distribute(lowerLayers(lowering, value, { depth: 1 }));
  if (lowering.isIncomplete) return false;

  const leaves = leavesOf(value);
  if (leaves.every(({ kind }) => kind !== 'object' && kind !== 'array')) {
    return !somePiece(pieces, (piece) => piece.kind === 'dynamic' && !piece.isLowered);
  }
  const isOneLayer = leaves.every((leaf) => leaf.kind === 'object' || isNothing(leaf));
  if (hasDynamic(pieces) || (joining.merges && !isOneLayer)) return false;
  const expression = joining.merges ? sealedExpression(pieces) : classExpression(pieces);
  compilation.edits.push(replace(item, bindSelectors(expression, context.selectors)));
  return true;
}

/** Tailwind drops the theme variables that it sees no use of. */
function keepColorVariables(compilation: Compilation, path: Call): void {
  const [argument] = path.node.arguments;
  if (!argument) return;
  for (const leaf of leavesOf(narrow(read(compilation, argument, path)))) {
    if (isNothing(leaf)) continue;
    const color = leaf.kind === 'literal' ? String(leaf.value) : '*';
    if (/^(\*|\w[\w-]*)$/.test(color)) compilation.report.themeVariables.push(`--color-${color}`);
  }
}
