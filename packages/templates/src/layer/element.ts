import {
  classList,
  concatenation,
  lowerElement,
  placeOf,
  quote,
  replace,
  source,
  styledProps,
  withinLimits,
  bindSelectors,
  type ChangingClasses,
  type ClassSource,
  type Code,
  type Compilation,
  type Edit,
  type TextParts,
} from '@csszyx/compiler/syntax';
import type { Finding, Span } from '@csszyx/core';
import type { Writer } from '../host';
import type { CodePart, TemplateAttribute, TemplateElement } from '../template';
import { requote } from './encoding';
import { lacksBraces } from './parse-part';
import { apartFromTokens, classWithTokens, withoutMerging, type Tokens } from './tokens';
import type { TemplateTree } from './tree';

interface Work {
  readonly compilation: Compilation;
  readonly tree: TemplateTree;
  readonly write: Writer;
  readonly tokens: Tokens | undefined;
}

/** An element's `sz` and class attributes. They become one, where the last of them stands. */
interface Styled extends Work {
  readonly element: TemplateElement;
  readonly attributes: readonly TemplateAttribute[];
  readonly name: string;
}

const MIXED: Finding = {
  code: 'invalid-value',
  message: 'This `sz` mixes text with expressions, so its classes are unknown.',
  help: "Write one expression. An array takes class strings and objects: `['card', { p: size }]`.",
};

const NOT_STATIC: Finding = {
  code: 'unresolved-value',
  message: 'This `sz` depends on code, and this kind of file runs none.',
  help: 'Write only strings, numbers, booleans and objects in it.',
};

export function compileElement(element: TemplateElement, work: Work): void {
  const szAttributes = element.attributes.filter(({ name }) => name === 'sz');
  const [first] = szAttributes;
  if (!first) return;
  const { compilation, tree } = work;
  const attributes = element.attributes.filter(({ name }) => /^(sz|class|className)$/.test(name));
  // The syntax error has been reported.
  if (codeIn(attributes).some((part) => !tree.expressionOf(part))) return;
  const mixed = szAttributes.find(({ parts }) => parts.length > 1);
  if (mixed) return report(compilation, MIXED, mixed);

  const own = attributes.findLast((each) => each.name !== 'sz');
  const name = own?.name ?? work.write.classAttribute ?? 'class';
  const compile = (): void => compileStyled({ ...work, element, attributes, name }, first);
  const { mangling, module } = compilation;
  const reach = { reachesDom: element.reachesDom, szAttributes };
  withinLimits(compilation, placeOf(module, first), () =>
    mangling ? mangling.onElement(compilation, reach, compile) : compile(),
  );
}

function compileStyled(styled: Styled, sz: Span): void {
  const { compilation, tree, write, tokens, element, attributes, name } = styled;
  const [part] = codeIn(attributes);
  const scope = (part && tree.expressionOf(part)?.parent) ?? compilation.module.root;
  const findings = compilation.report.findings.length;
  const sources = attributes.map((attribute) => classSource(attribute, styled));
  const classes = lowerElement(compilation, sources, scope);

  let edits: Edit[];
  if (classes.kind === 'fixed') {
    edits = rewrite(styled, attributes, [write.text(name, classes.text, element)]);
  } else if (!write.code) {
    if (compilation.report.findings.length === findings) report(compilation, NOT_STATIC, sz);
    return;
  } else if (classes.usesVariables) edits = variableEdits(styled, classes);
  else {
    let code = bindSelectors(classes.code, classes.selectors);
    if (tokens) code = apartFromTokens(withoutMerging(compilation, code, sz), tokens);
    edits = rewrite(styled, attributes, write.code(name, code, element));
  }
  compilation.edits.push(...edits);
}

function classSource(attribute: TemplateAttribute, work: Work): ClassSource {
  const { compilation, tree, tokens } = work;
  const parts = textPartsOf(attribute, tree);
  const [value] = parts;
  if (attribute.name !== 'sz') {
    return tokens && typeof value === 'object' && parts.length === 1
      ? classWithTokens(compilation, value, tokens)
      : classList(compilation, parts, attribute);
  }
  const span = attribute.parts[0] ?? attribute;
  const code = valueCode(attribute, tree);
  return typeof value === 'string'
    ? { kind: 'sz', span, text: value, code }
    : { kind: 'sz', span, expression: value, code };
}

/**
 * CSS variables have to join whichever `style` wins, and a spread may bring one. Spreads stay where
 * they are, so beside one the `style` is written apart, where it wins.
 */
function variableEdits(styled: Styled, classes: ChangingClasses): Edit[] {
  const { tree, write, element, attributes, name } = styled;
  const styles = element.attributes.filter((each) => each.name === 'style');
  // A host that allows two, as Vue does, joins them itself.
  const style = styles.findLast((each) => codeIn([each]).length > 0) ?? styles.at(-1);
  const spreads = element.attributes.filter((each) => each.name === '...');
  const helper = write.hasTextStyle || element.hasTextStyle ? '__szStyleText' : '__szStyle';
  const classProp = [`${name}: `, ...classes.code];
  const styleProps = element.attributes.flatMap((each) => {
    if (each !== style && each.name !== '...') return [];
    return [[each === style ? 'style: ' : '...', ...valueCode(each, tree)]];
  });
  const props = styledProps(classes, [...styleProps, classProp], helper);
  const removed = style ? rewrite(styled, [style], []) : [];

  const spread = spreads.length === 0 && !element.refusesSpread && write.spread?.(props);
  if (spread) return [...removed, ...rewrite(styled, attributes, spread)];
  const attribute = (key: string, object: Code): Code =>
    write.code?.(key, [...object, `.${key}`], element) ?? [];
  const classCode = attribute(name, styledProps(classes, [classProp], helper));
  const [before, after] = write.firstWins?.(element)
    ? [spreads[0], undefined]
    : [undefined, spreads.at(-1)];
  const styleCode = attribute('style', props);
  const beside = before ?? after;
  if (!beside) {
    return [...removed, ...rewrite(styled, attributes, [...classCode, ' ', ...styleCode])];
  }
  const at = before
    ? { start: beside.start, end: beside.start }
    : { start: beside.end, end: beside.end };
  const inserted = replace(at, before ? [...styleCode, ' '] : [' ', ...styleCode]);
  return [...removed, ...rewrite(styled, attributes, classCode), inserted];
}

/** Takes `attributes` out, and puts `code` in the place of the last. */
function rewrite({ tree }: Work, attributes: readonly TemplateAttribute[], code: Code): Edit[] {
  const parts = codeIn(attributes);
  const braceless = new Set(
    parts.flatMap(
      (part) => (lacksBraces(tree.source, part) && tree.expressionOf(part)?.node) || [],
    ),
  );
  const braced = code.flatMap((each) =>
    typeof each !== 'string' && 'node' in each && braceless.has(each.node)
      ? ['{ ', each, '\n}']
      : [each],
  );
  return [
    ...attributes.map((each) => replace(each, each === attributes.at(-1) ? braced : [])),
    ...parts.flatMap((part) => requote(tree.source, part)),
  ];
}

/** An attribute's value as an expression. */
function valueCode(attribute: TemplateAttribute, tree: TemplateTree): Code {
  const parts = textPartsOf(attribute, tree);
  const [only = ''] = parts;
  if (parts.length > 1) return concatenation(parts, source);
  return typeof only === 'string' ? [quote(only)] : source(only);
}

function textPartsOf({ parts }: TemplateAttribute, tree: TemplateTree): TextParts {
  return parts.flatMap((part) =>
    part.kind === 'text' ? part.text : (tree.expressionOf(part)?.node ?? []),
  );
}

function codeIn(attributes: readonly TemplateAttribute[]): CodePart[] {
  return attributes.flatMap(({ parts }) => parts.filter((part) => part.kind === 'code'));
}

function report({ report: { findings }, module }: Compilation, finding: Finding, span: Span): void {
  findings.push({ finding, place: placeOf(module, span) });
}
