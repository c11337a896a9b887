import { outlineVariants, type VariantsOutline } from '@csszyx/core';
import { defineVariants, type Definition } from '@csszyx/core/outline/variant-definition';
import { call, replace, source } from '../emit/code';
import { definitionCode, indexCode } from '../emit/variants';
import { reading } from '../evaluate/context';
import { evaluate } from '../evaluate/evaluate';
import { quote } from '../evaluate/test';
import { dataOf, type ObjectValue } from '../evaluate/value';
import { stylesOfVariants } from '../evaluate/variants';
import { invalidValue } from '../lower/findings';
import type { Ast, Node } from '../parse/ast';
import type { Path } from '../source/path';
import { collect, inPlace, prefixOf, type Compilation } from './compilation';

const PURE = '/*#__PURE__*/ ';

/** Reports the classes of an `szv` call, and lowers its layers if the build sees them all. */
export function compileVariants(compilation: Compilation, path: Path<Ast.CallExpression>): void {
  const { evaluation, module, report, edits } = compilation;
  const [argument] = path.node.arguments;
  if (!argument) return;
  const config = evaluate(argument, reading(evaluation, module, path));
  const findings = report.findings.length;
  for (const style of stylesOfVariants(config)) collect(compilation, style);
  if (config.kind !== 'object' || !config.fixed || report.findings.length > findings) return;

  let outline: VariantsOutline;
  let definition: Definition | undefined;
  try {
    outline = outlineVariants(dataOf(config) as object, prefixOf(compilation));
    definition = definitionOf(config, outline);
  } catch (error) {
    // The runtime would throw the same.
    if (!(error instanceof TypeError)) throw error;
    report.findings.push(invalidValue(config.place, `${error.message}.`));
    return;
  }
  // What is extended stays one copy, which its heirs share.
  const hasToRun = config.entries.has('extend') || hasCall(compilation, argument, path);
  const define =
    definition && !hasToRun
      ? [definitionCode(definition)]
      : [PURE, ...call('__szDefine', [source(argument), [quote(outline)]])];
  edits.push(replace(path.node, [PURE, ...call('__szv', [define, [indexCode(definition)]])]));
}

/** Nothing if the build cannot see all that it extends. Inherited rules come without outlines. */
function definitionOf(config: ObjectValue, outline: VariantsOutline): Definition | undefined {
  const data = dataOf(config) as object;
  const parent = config.entries.get('extend')?.value;
  if (!parent) return defineVariants(data, outline);
  if (parent.kind !== 'variants' || parent.config.kind !== 'object' || !parent.config.fixed) return;
  const inherited = definitionOf(parent.config, []);
  return inherited && defineVariants({ ...data, extend: { __szv: () => inherited } }, outline);
}

function hasCall(compilation: Compilation, node: Node, scope: Path): boolean {
  const context = inPlace(compilation, scope);
  evaluate(node, context);
  return context.selectors.length > 0;
}
