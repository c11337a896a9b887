import { unwrap, type Ast, type Helper, type Node, type Scope } from '@csszyx/compiler/syntax';
import { propertiesOf } from './literal';
import { readTerm, wrap } from './read-term';
import type { Term } from './term';

function valuesOf(node: Node | null): Node[] {
  return propertiesOf(node).map(([, { value }]) => value);
}

function stylesOfCompounds(list: Node): Node[] {
  const node = unwrap(list);
  return (node.type === 'ArrayExpression' ? node.elements : [])
    .flatMap(propertiesOf)
    .flatMap(([key, { value }]) => (key === 'class' || key === 'className' ? value : []));
}

function stylesOfConfig(config: Node | undefined): Node[] {
  return propertiesOf(config).flatMap(([key, { value }]) => {
    if (key === 'base' || key === 'slots') return value;
    if (key === 'variants') return valuesOf(value).flatMap(valuesOf);
    return key === 'compoundVariants' || key === 'compoundSlots' ? stylesOfCompounds(value) : [];
  });
}

/** Reads the classes of a `cva()` or `tv()` definition. */
export function readVariants(node: Ast.CallExpression, helper: Helper, scope: Scope): Term {
  const [first, second] = node.arguments;
  // The `cva` package takes one object, as `tv` does.
  const hasBase = first && helper.does === 'cva' && unwrap(first).type !== 'ObjectExpression';
  const styles = hasBase ? [first, ...stylesOfConfig(second)] : stylesOfConfig(first);
  const hasSlots = helper.does === 'tv';
  const items = styles
    .flatMap((style) =>
      hasSlots && unwrap(style).type === 'ObjectExpression' ? valuesOf(style) : style,
    )
    .map((style) => readTerm(style, { scope, dialect: helper.takes }));
  return wrap(node, items, scope);
}
