import { writtenKey, type Node } from '@csszyx/compiler/syntax';
import { follow } from './follow';
import { inner, type Flow } from './script';

export interface Property {
  /** None if it is computed. */
  readonly name: string | undefined;
  readonly key: Flow;
  readonly value: Flow;
  readonly isShorthand: boolean;
}

/** Of an object, with those of the objects that are spread into it. */
export function propertiesOf(object: Flow): Property[] {
  const { node } = object.path;
  if (node.type !== 'ObjectExpression') return [];
  const all = node.properties.flatMap((property): Property[] => {
    if (property.type === 'SpreadElement') {
      return follow(inner(object, property.argument)).flatMap(propertiesOf);
    }
    const name = writtenKey(property.key, property.computed);
    const [key, value] = [inner(object, property.key), inner(object, property.value)];
    return [{ name, key, value, isShorthand: property.shorthand }];
  });
  const lastSure = new Map<string | undefined, number>();
  all.forEach(({ name, value }, index) => {
    const isSure = name !== undefined && value.conditions.length === object.conditions.length;
    if (isSure) lastSure.set(name, index);
  });
  return all.filter(({ name }, index) => index >= (lastSure.get(name) ?? 0));
}

/** Of an array, with those that are spread or pushed into it. */
export function itemsOf(array: Flow): Flow[] {
  const { node } = array.path;
  if (node.type !== 'ArrayExpression') return [];
  const written = node.elements.flatMap((element) => (element ? inner(array, element) : []));
  return [...written, ...(array.additions ?? [])].flatMap(spreadOut);
}

/** The items of `...list`, or else the expression itself. */
export function spreadOut(item: Flow): Flow[] {
  const { node } = item.path;
  if (node.type !== 'SpreadElement') return [item];
  return follow(inner(item, node.argument)).flatMap((list) =>
    list.path.node.type === 'ArrayExpression' ? itemsOf(list) : [item],
  );
}

/** The members of an object, an array or an enum that have one of `keys`, or else all. */
export function membersOf(owner: Flow, keys?: readonly string[]): [name: string, value: Flow][] {
  const table = keys && tableOf(owner.path.node);
  if (!table) return allMembersOf(owner).filter(([name]) => !keys || keys.includes(name));
  return keys.flatMap((key): [string, Flow][] => {
    const value = table.get(key);
    return value ? [[key, inner(owner, value)]] : [];
  });
}

const tables = new WeakMap<Node, ReadonlyMap<string | undefined, Node> | undefined>();

/** An object with no spread, by key, so that each use of a long one need not read it all. */
function tableOf(node: Node): ReadonlyMap<string | undefined, Node> | undefined {
  if (node.type === 'ObjectExpression' && !tables.has(node)) {
    const own = node.properties.filter((each) => each.type !== 'SpreadElement');
    const table = new Map(own.map((each) => [writtenKey(each.key, each.computed), each.value]));
    tables.set(node, own.length === node.properties.length ? table : undefined);
  }
  return tables.get(node);
}

function allMembersOf(owner: Flow): [name: string, value: Flow][] {
  const { node } = owner.path;
  if (node.type === 'ArrayExpression') return itemsOf(owner).map((item, at) => [String(at), item]);
  if (node.type !== 'TSEnumDeclaration') {
    return propertiesOf(owner).map(({ name, key, value }) => [
      name ?? `[${key.path.node.start}]`,
      value,
    ]);
  }
  // Babel 7 has the members on the declaration itself.
  const { members } = ('members' in node ? node : node.body) as {
    members: { id: Node; initializer?: Node | null }[];
  };
  return members.flatMap(({ id, initializer }): [string, Flow][] =>
    initializer ? [[writtenKey(id, false) ?? '', inner(owner, initializer)]] : [],
  );
}

/** The value of one key, in each object that an expression can be. */
export function fieldOf(object: Flow, ...keys: string[]): Flow[] {
  return follow(object).flatMap((each) => membersOf(each, keys).map(([, value]) => value));
}
