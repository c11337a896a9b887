import { factor } from './factor';
import type { Item } from './simplify';

/** Roots, each with the names of its properties, and the values that they all take. */
export interface Row {
  readonly roots: readonly string[];
  readonly values: readonly string[];
  /** Whether the roots have other meanings too, so that their properties need the row's number. */
  readonly isNumbered: boolean;
}

/**
 * Properties that go by their CSS names, so that `[display:grid]` and a project's own utilities
 * conflict with stock classes, or because a shorthand names them. Each costs about eight bytes.
 */
const NAMED = new Set([
  ...'display position color background-color font-size line-height width height'.split(' '),
  ...'align-content align-items align-self justify-content'.split(' '),
]);

/** Composed properties that a class can also set outright, as `filter-none` does. */
const RESETTABLE =
  /^(filter|backdrop-filter|transform|translate|scale|font-variant-numeric|touch-action|contain)(?=\.|$)/;

/** Names for the other properties: the commonest letters, but no root or CSS property (`r`, `d`). */
const LETTERS = 'etboaislncgfukvjq';

/** Names the properties of each item as `Rule` describes: `blur:f.`, `size:width:height`, `px`. */
function nameProperties(items: readonly Item[]): (item: Item) => string[] {
  const entries = items.flatMap(({ purpose }) => purpose.replace('/', '').split(' '));
  const isMentionedOnce = (entry: string): boolean =>
    entries.indexOf(entry) === entries.lastIndexOf(entry);
  const lettered: string[] = [];

  function letterOf(property: string): string {
    if (!lettered.includes(property)) lettered.push(property);
    const letter = LETTERS[lettered.indexOf(property)];
    if (!letter) throw new Error('The merge table has run out of letters.');
    return letter;
  }

  /** Nothing, where the item's own name will do. */
  function nameOf(entry: string, root: string): string {
    if (entry.startsWith('/')) return `/${nameOf(entry.slice(1), root)}`;
    const composed = RESETTABLE.exec(entry)?.[0];
    if (composed === entry) return letterOf(entry);
    // The parts that several classes set are axes: `--tw-scale-x`.
    if (composed) return `${letterOf(composed)}.${isMentionedOnce(entry) ? '' : entry.slice(-1)}`;
    if (NAMED.has(entry)) return entry;

    const roots = items.filter(({ purpose }) => purpose === entry).map((item) => item.root);
    if (roots.includes(entry)) return entry;
    if (isMentionedOnce(entry) && roots[0] === root) return '';
    const free = roots.filter((other) => hasOneMeaning(other, items));
    // `inset-e` rather than `end`, as the shorthands call it.
    return free.find((other) => other.startsWith('inset')) ?? free[0] ?? letterOf(entry);
  }

  return ({ purpose, root }) => purpose.split(' ').map((entry) => nameOf(entry, root));
}

function hasOneMeaning(root: string, items: readonly Item[]): boolean {
  // `[container:…]` is a CSS property that has nothing to do with the class.
  if (root === '' || root === 'container') return false;
  return items.filter((item) => item.root === root).length === 1;
}

/** Puts the roots that take the same values in one row. */
export function encode(items: readonly Item[]): Row[] {
  const namesOf = nameProperties(items);
  const allValues = items.flatMap(({ values }) => values);
  const uses = (value: string): number => allValues.filter((other) => other === value).length;
  const rows = new Map<string, Row>();

  for (const item of items) {
    const { root } = item;
    const names = namesOf(item);
    const [first = ''] = names;
    const isNumbered = first.endsWith('.')
      ? !root ||
        items.some((other) => other !== item && other.root === root && namesOf(other)[0] === first)
      : !first && !hasOneMeaning(root, items);
    const implied = item.values.includes('1') && !isNumbered ? `$${first || root}` : undefined;
    const values = item.values
      .filter((value) => value !== implied || value === '$color')
      .sort()
      .sort((a, b) => uses(b) - uses(a));

    const key = `${values.join()} ${isNumbered}`;
    const word = !first || names.join() === root ? root : [root, ...names].join(':');
    rows.set(key, { roots: [...(rows.get(key)?.roots ?? []), word], values, isNumbered });
  }
  return [...rows.values()].map((row) => ({
    ...row,
    roots: factor(row.roots.toSorted()),
    values: factor(row.values),
  }));
}

export function printRow({ roots, values, isNumbered }: Row): string {
  return `${roots.join('|')},${values.join('|')}${isNumbered ? ',' : ''}`;
}
