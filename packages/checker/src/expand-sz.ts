// What `csszyx explain` and the MCP server share. It is bundled from source, and no public entry.
import { transformOxc, type ClassUse } from '@csszyx/compiler';
import type { Diagnostic, Theme } from '@csszyx/core';
import { parseSync, type Program } from 'oxc-parser';

export interface Expansion {
  /** An element with the value as its `sz`. The diagnostics are placed in it. */
  readonly element: string;
  readonly classes: readonly string[];
  /** If not, `classes` are all that it may give at run time. */
  readonly isStatic: boolean;
  readonly uses: readonly ClassUse[];
  readonly diagnostics: readonly Diagnostic[];
}

// `p: 4` and `p:4`, but not `md:p-4` or `md:2xl:flex`.
const BARE_OBJECT = /^(?:[\w$]+|'[^']*'|"[^"]*")\s*:(?:[\s'"{]|(?:-?[\d.]+|true)\s*(?:,|$))/;
// `[{ p: 4 }]` and `['p-4']`, but not `[color:red]` or `[&>p]:flex`.
const OBJECT_OR_ARRAY = /^(?:\{|\[[\s{'"]|\[[^\]]*[{,]\s)/;

/** The text as an object or an array, with any braces that it left out. Nothing for classes. */
export function asSzExpression(text: string): string | undefined {
  return OBJECT_OR_ARRAY.test(text) ? text : BARE_OBJECT.test(text) ? `{ ${text} }` : undefined;
}

/** Nothing if `sz` is no expression. The compiler reads it as any source: it runs none of it. */
export function expandSz(sz: string, theme: Theme): Expansion | undefined {
  const element = `<p sz={${sz}\n} />`;
  // Brackets that close early would parse in one of these, but not in both.
  if (!parse(element) || !parse(`(${sz}\n)`)) return undefined;
  const result = transformOxc(element, 'sz.tsx', { theme });
  // `result.classes` also has those that lose a merge.
  const fixed = fixedClassesOf(result.code);
  const classes = fixed ?? [...result.classes];
  const given = new Set(classes);
  const uses = result.uses.filter(({ className }) => given.has(className));
  return { element, classes, isStatic: fixed !== undefined, uses, diagnostics: result.diagnostics };
}

/** The classes of the compiled element, if they are one plain string. */
function fixedClassesOf(code: string): string[] | undefined {
  const [statement] = parse(code)?.body ?? [];
  const element = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  const [attribute, other] =
    element?.type === 'JSXElement' ? element.openingElement.attributes : [];
  if (attribute?.type !== 'JSXAttribute' || other) return undefined;
  const { value } = attribute;
  const node = value?.type === 'JSXExpressionContainer' ? value.expression : value;
  if (node?.type !== 'Literal' || typeof node.value !== 'string') return undefined;
  return node.value.match(/\S+/g) ?? [];
}

function parse(text: string): Program | undefined {
  const { errors, program } = parseSync('sz.tsx', text, { preserveParens: false });
  return errors.length > 0 ? undefined : program;
}
