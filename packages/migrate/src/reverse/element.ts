import {
  attributeExpression,
  attributeName,
  attributeText,
  literal,
  leavesOf,
  placeOf,
  unwrap,
  type Ast,
  type Node,
  type Path,
  type Value,
} from '@csszyx/compiler/syntax';
import { normalizeClassName } from '@csszyx/core';
import { withSpaceBefore } from '@csszyx/templates';
import { lostComments } from '../edit/comments';
import { printString } from '../print/print-sz';
import type { SkipReason } from '../reasons';
import { ownMerger } from './combiners';
import { itemOf, type Item, startWalk } from './items';
import { meaningOf } from './meaning';
import { onOneLine } from './one-line';
import { printAttributeValue, printClasses } from './print-terms';
import type { ReverseFile } from './reverse-file';
import { rewriteSite, type Rewrite } from './rewrite';
import type { Variable } from './runtime-values';
import { joinTerms } from './terms';

type Attribute = Ast.JSXAttribute;

/** As in the compiler, an element's `sz` and class attributes become one, where the last stands. */
export function reverseElement(file: ReverseFile, scope: Path<Ast.JSXOpeningElement>): void {
  const attributes = attributesNamed(scope.node, /^(sz|class|className)$/);
  const reason = rewriteElement(file, scope, attributes);
  file.draft.countAttribute(reason === undefined);
  const sz = attributes.find((each) => attributeName(each) === 'sz');
  if (reason) file.draft.skip(reason, (sz ?? scope.node).start);
}

function attributesNamed({ attributes }: Ast.JSXOpeningElement, name: RegExp): Attribute[] {
  return attributes.filter(
    (each): each is Attribute => each.type === 'JSXAttribute' && name.test(attributeName(each)),
  );
}

function rewriteElement(
  file: ReverseFile,
  scope: Path<Ast.JSXOpeningElement>,
  attributes: readonly Attribute[],
): SkipReason | undefined {
  const { draft, module } = file;
  const walk = startWalk({ file, scope, mode: 'element' });
  const written = attributes.flatMap((attribute): Node | Value | [] => {
    const text = attributeText(attribute, module);
    if (text !== undefined) return literal(text, placeOf(module, attribute));
    return attributeExpression(attribute) ?? [];
  });
  const last = attributes.at(-1);
  if (!last || written.length < attributes.length) return 'needs-runtime';
  const meaning = meaningOf(written, walk);
  if (typeof meaning === 'string') return meaning;
  // `class={{ on: true }}` means something else to each framework.
  const isForeign = (value: Value, index: number): boolean =>
    attributeName(attributes[index] ?? last) !== 'sz' &&
    leavesOf(value).some(({ kind }) => kind === 'object' || kind === 'array');
  if (meaning.values.some(isForeign)) return 'needs-runtime';
  const name = attributes.map(attributeName).findLast((each) => each !== 'sz') ?? 'className';
  const addStyle = styleWriter(file, scope.node, meaning.variables);
  if (!addStyle) return 'runtime-value';

  const items = written.map((each, index) => {
    if (!('start' in each)) return textItem(each, file);
    // Whatever else it is, a `className` is no sz object, so what it finds is kept from `walk`.
    return itemOf(each, attributeName(attributes[index] ?? last) === 'sz' ? walk : { ...walk });
  });
  const before = attributes
    .map((each) => (each.value?.type === 'Literal' ? '' : draft.textOf(each)))
    .join('\n');
  const item = items.length === 1 && items[0] ? items[0] : listed(items);
  const rewrite = rewriteSite({ walk, item, meaning, rule: 'layers', lastResort: ownMerger(walk) });
  if (!rewrite) return 'unproven';

  rewrite.combiner?.use();
  const value = attributeValue(rewrite, item, file);
  for (const each of attributes.slice(0, -1))
    draft.replace(withSpaceBefore(draft.source, each), '');
  const attribute = onOneLine(`${name}=${value}`, last, file);
  draft.replace(last, lostComments(before, value) + attribute + addStyle());
  draft.countClasses(meaning.uses.length, meaning.uses.length);
  return rewrite.reason;
}

function textItem(value: Value, { style }: ReverseFile): Item {
  const classes = normalizeClassName(value.kind === 'literal' ? String(value.value) : '');
  const text = printClasses(classes, style.quote);
  return {
    text,
    list: text,
    isString: true,
    terms: joinTerms([{ kind: 'classes', text: classes }]),
  };
}

function listed(items: readonly Item[]): Item {
  // An array's last comma may have a comment after it.
  const lists = items.map(({ list, text }) => (/,\s*$|\/\//.test(list) ? text : list));
  const list = lists.join(', ');
  return {
    text: list,
    list,
    isString: false,
    terms: joinTerms(items.flatMap(({ terms }) => terms)),
  };
}

function attributeValue(
  { classes, text, combiner }: Rewrite,
  item: Item,
  file: ReverseFile,
): string {
  if (classes !== undefined) return printAttributeValue(classes, file.jsxQuote, file.style.quote);
  // An attribute needs no stand-in for a `className` that is missing.
  const [term, other] = item.terms;
  return `{${!combiner && !other && term?.kind === 'code' && text.includes(term.code.text) ? term.code.text : text}}`;
}

/**
 * Gives the function that puts the variables into `style` and returns any attribute to add. Gives
 * nothing if the source does not show which `style` wins, as under a spread.
 */
function styleWriter(
  file: ReverseFile,
  element: Ast.JSXOpeningElement,
  variables: readonly Variable[],
): (() => string) | undefined {
  if (variables.length === 0) return () => '';
  const { draft, module, style } = file;
  const [attribute, second] = attributesNamed(element, /^style$/);
  if (second || element.attributes.some(({ type }) => type !== 'JSXAttribute')) return undefined;
  const entries = variables
    .map(({ name, code }) => `${printString(name, style.quote)}: ${code}`)
    .join(', ');
  // React's type for `style` has no custom properties.
  const type = /\bfrom ["'](preact|solid-js)/.test(draft.source) ? 'object' : 'React.CSSProperties';
  const cast = module.file.filename.endsWith('.tsx') ? ` as ${type}` : '';
  if (!attribute) return () => ` style={{ ${entries} }${cast}}`;

  const expression = attributeExpression(attribute);
  const object = expression && unwrap(expression);
  const [first] = object?.type === 'ObjectExpression' ? object.properties : [];
  if (!object || !first) return undefined;
  return () => {
    draft.insert(first.start, `${entries}, `);
    if (object === expression && cast) draft.insert(object.end, cast);
    return '';
  };
}
