import type { Ast } from '@csszyx/compiler/syntax';
import { termOf } from './expression';
import { follow } from './follow';
import type { ClassHelper } from './helpers';
import { fieldOf, itemsOf, membersOf } from './members';
import { inner, onlyAt, type Flow } from './script';
import { group, when, type Term } from './term';

/** The classes of `cva(…)`, `tv(…)` or `szv(…)`. The names of options and slots are none. */
export function termOfVariants(call: Flow, node: Ast.CallExpression, helper: ClassHelper): Term {
  const [first, second] = node.arguments.map((argument) => inner(call, argument));
  if (!first) return group([]);
  const { does, takes } = helper;
  // `cva(base, config)`, or as in its first major version, `cva({ base, … })`.
  const isBase = does === 'cva' && (second !== undefined || fieldOf(first, ...FIELDS).length === 0);
  const config = isBase ? second : first;
  const field = (...keys: string[]): Flow[] => (config ? fieldOf(config, ...keys) : []);
  const slots = field('slots');
  // With `extend`, the slots may be those of another definition.
  const hasSlots = does === 'tv' || slots.length > 0;
  const bySlot = (style: Flow): Flow[] => {
    if (!hasSlots) return [style];
    return follow(style).flatMap((each) =>
      each.path.node.type === 'ObjectExpression' ? valuesOf(each) : [each],
    );
  };

  const compounds = field('compoundVariants', 'compoundSlots').flatMap(follow).flatMap(itemsOf);
  const keys = does === 'szv' ? ['sz'] : ['class', 'className'];
  const styles = [
    ...(isBase ? [first] : field('base')),
    ...slots.flatMap(valuesOf),
    ...field('variants').flatMap(valuesOf).flatMap(valuesOf).flatMap(bySlot),
    ...compounds.flatMap((compound) => fieldOf(compound, ...keys)).flatMap(bySlot),
  ];
  const items = styles.map((style) => when([onlyAt(style.path.node)], termOf(style, takes)));
  return group(items, does === 'cva' ? 'items' : 'strings');
}

const FIELDS = ['base', 'variants', 'compoundVariants', 'defaultVariants'];

function valuesOf(object: Flow): Flow[] {
  return follow(object).flatMap((each) => membersOf(each).map(([, value]) => value));
}
