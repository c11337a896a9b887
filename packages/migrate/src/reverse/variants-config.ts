import { dataOf, evaluate, reading, unwrap, writtenKey } from '@csszyx/compiler/syntax';
import type { Ast, Node, Path } from '@csszyx/compiler/syntax';
import { meaningOf } from './meaning';
import type { ReverseFile } from './reverse-file';

export type Fields = Readonly<Record<string, unknown>>;

/** A style in a definition, with where and when it applies. */
export interface Layer {
  readonly property: Ast.ObjectProperty;
  readonly classes: string;
  readonly slots: readonly string[];
  readonly conditions: Fields;
}

/** An `szv` definition that is written out in full. */
export interface Config {
  readonly node: Ast.ObjectExpression;
  readonly fields: ReadonlyMap<string, Ast.ObjectProperty>;
  /** In the order in which they override one another. */
  readonly layers: readonly Layer[];
  /** The `sz` of each compound. */
  readonly compounds: readonly Ast.ObjectProperty[];
  readonly defaults: Fields;
}

const FIELDS = /^(base|slots|variants|compoundVariants|compoundSlots|defaultVariants)$/;

class Unwritten extends Error {}

function fieldsOf(written: Node | null | undefined): Map<string, Ast.ObjectProperty> {
  const node = written && unwrap(written);
  if (node && node.type !== 'ObjectExpression') throw new Unwritten();
  const entries = (node?.properties ?? []).map((property) => {
    const key =
      property.type === 'Property' ? writtenKey(property.key, property.computed) : undefined;
    if (key === undefined) throw new Unwritten();
    return [key, property as Ast.ObjectProperty] as const;
  });
  return new Map(entries);
}

/** Gives nothing for `extend`, `responsive`, and any part that stands elsewhere or is not fixed. */
export function readConfig(call: Path<Ast.CallExpression>, file: ReverseFile): Config | undefined {
  try {
    return read(call, file);
  } catch (error) {
    if (error instanceof Unwritten) return undefined;
    throw error;
  }
}

function read(scope: Path<Ast.CallExpression>, file: ReverseFile): Config {
  const [node] = scope.node.arguments;
  const fields = fieldsOf(node);
  if (node?.type !== 'ObjectExpression' || [...fields.keys()].some((key) => !FIELDS.test(key))) {
    throw new Unwritten();
  }
  const data = (each: Node | undefined): Fields => {
    const value = each && evaluate(each, reading(file.evaluation, file.module, scope));
    if (value && !value.fixed) throw new Unwritten();
    return (value ? dataOf(value) : {}) as Fields;
  };
  const layers: Layer[] = [];
  const add = (property: Ast.ObjectProperty, slots: string[], conditions: Fields): void => {
    const meaning = meaningOf([property.value], { file, scope, mode: 'argument' });
    if (typeof meaning === 'string' || !meaning.values.every(({ fixed }) => fixed))
      throw new Unwritten();
    const names = meaning.pieces.flatMap((piece) => (piece.kind === 'class' ? piece.name : []));
    layers.push({ property, classes: names.join(' '), slots, conditions });
  };
  const addBySlot = (property: Ast.ObjectProperty, conditions: Fields): void => {
    if (!fields.has('slots')) return add(property, ['base'], conditions);
    for (const [slot, each] of fieldsOf(property.value)) add(each, [slot], conditions);
  };

  const [base, slots] = [fields.get('base'), fields.get('slots')];
  if (base) add(base, ['base'], {});
  if (slots) addBySlot(slots, {});
  for (const [variant, options] of fieldsOf(fields.get('variants')?.value)) {
    for (const [option, each] of fieldsOf(options.value)) addBySlot(each, { [variant]: option });
  }
  const compounds = ['compoundVariants', 'compoundSlots'].flatMap((name) => {
    const list = fields.get(name)?.value;
    if (list && list.type !== 'ArrayExpression') throw new Unwritten();
    return (list?.elements ?? []).flatMap((compound) => {
      const sz = fieldsOf(compound).get('sz');
      if (!sz || !compound) throw new Unwritten();
      const { slots: targets, ...rest } = data(compound);
      const conditions = Object.fromEntries(Object.entries(rest).filter(([key]) => key !== 'sz'));
      if (name === 'compoundSlots') add(sz, [targets].flat().map(String), conditions);
      else addBySlot(sz, conditions);
      return sz;
    });
  });
  const defaults = fields.get('defaultVariants')?.value;
  fieldsOf(defaults);
  return { node, fields, layers, compounds, defaults: data(defaults) };
}
