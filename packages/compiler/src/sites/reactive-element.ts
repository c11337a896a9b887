import { attributeCode, attributeName } from '../emit/attribute';
import { call, joinCode, replace, source, type Edit } from '../emit/code';
import { bindSelectors } from '../emit/selectors';
import type { Code } from '../evaluate/test';
import { VARIABLES } from '../lower/runtime-value';
import type { Ast } from '../parse/ast';
import type { Module } from '../source/module';
import type { ChangingClasses } from './element-classes';
import type { Styled } from './styled-attributes';

/**
 * Classes that change, under Solid. The class and the style stay an attribute each, and no other is
 * touched: a copy of the props would read `children` and build them again at every change.
 */
export function reactiveEdits(styled: Styled, module: Module, classes: ChangingClasses): Edit[] {
  const { element, attributes, last, name } = styled;
  const { code, selectors, usesVariables } = classes;
  const bound = (expression: Code): Code =>
    bindSelectors(expression, selectors, usesVariables ? [[`${VARIABLES} = {}`]] : []);
  const written = new Map<Ast.JSXAttributeItem, Code>(attributes.map((each) => [each, []]));

  // Solid sets the whole attribute when the class changes, which would wipe what `classList` added.
  const lists = isDomElement(element) ? giversOf(element, 'classList') : [];
  const all =
    lists.length > 0 && call('__szClassList', [code, lastGiven(lists, 'classList', module)]);
  written.set(last, [`${name}={`, ...bound(all || code), '}']);
  if (lists.every(isAttribute)) for (const each of lists) written.set(each, []);

  if (usesVariables) {
    const styles = giversOf(element, 'style');
    const given = styles.length > 0 ? [', style: ', ...lastGiven(styles, 'style', module)] : [];
    const props = call('__szStyle', [['{ class: ', ...code, ...given, ' }'], [VARIABLES]]);
    for (const each of styles.filter(isAttribute)) written.set(each, []);
    const anchor = styles.at(-1) ?? last;
    const kept = written.get(anchor) ?? [{ kind: 'source', node: anchor }];
    const space = kept.length > 0 ? ' ' : '';
    written.set(anchor, [...kept, `${space}style={`, ...bound([...props, '.style']), '}']);
  }
  return Array.from(written, ([attribute, text]) => replace(attribute, text));
}

function isDomElement({ name }: Ast.JSXOpeningElement): boolean {
  return name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name);
}

function isAttribute(item: Ast.JSXAttributeItem): item is Ast.JSXAttribute {
  return item.type === 'JSXAttribute';
}

/** The attributes of this name, and the spreads, which may hold one. */
function giversOf({ attributes }: Ast.JSXOpeningElement, prop: string): Ast.JSXAttributeItem[] {
  return attributes.filter((each) => !isAttribute(each) || attributeName(each) === prop);
}

/** As Solid merges props: the last one that has a value. */
function lastGiven(givers: readonly Ast.JSXAttributeItem[], prop: string, module: Module): Code {
  const values = givers.map((each) =>
    isAttribute(each) ? attributeCode(each, module) : [...source(each.argument), `?.${prop}`],
  );
  return joinCode(values.reverse(), ' ?? ');
}
