import { __unstable__loadDesignSystem } from '@tailwindcss/node';
import { shapeOf } from '../../../packages/core/src/merge/value-shape';
import { purposeOf, type DesignSystem } from './purpose';

/** The spellings to ask Tailwind about. */
export interface Spellings {
  /** Roots that take open-ended values: `p`, `bg`. */
  readonly roots: readonly string[];
  /** Classes of a fixed spelling: `block`, `bg-cover`. */
  readonly classes: readonly string[];
  /** Theme namespaces, without dashes in front: `color`, `font-weight`. */
  readonly namespaces: readonly string[];
}

/** For each purpose (its entries joined by spaces), the values that give it under each root. */
export type Purposes = Map<string, Map<string, Set<string>>>;

export interface Probed {
  readonly purposes: Purposes;
  /** The stock colours that come in shades: `red`, `slate`. */
  readonly colorNames: readonly string[];
}

/** Stands for all the arbitrary values that a root does not tell apart. */
const ANY_ARBITRARY = '[var(--x)]';
const NUMBERS = ['1', '50%'];
/** One value of each arbitrary shape, and of each hint that Tailwind reads. */
const ARBITRARY = [
  ...['[url(a)]', '[#000]', '[cover]', '[1px]', '[red]', '[a,b]'],
  ...'color length percentage number url image position size bg-size line-width family-name generic-name absolute-size relative-size'
    .split(' ')
    .map((hint) => `[${hint}:var(--x)]`),
];
const SHADE = /-(50|[1-9]00|950)$/;

function load(css: string): Promise<DesignSystem> {
  return __unstable__loadDesignSystem(`@import 'tailwindcss';${css}`, {
    base: import.meta.dirname,
  });
}

/** Asks Tailwind what each root means with each keyword, shape of value and namespace. */
export async function probe(spellings: Spellings): Promise<Probed> {
  const { namespaces } = spellings;
  const stock = await load('');
  const design = await load(
    `@theme{${namespaces.map((name, index) => `--${name}-probe${index}:1px;`).join('')}}`,
  );
  const purposes: Purposes = new Map();
  // Tailwind still takes some older spellings that no key writes, such as `flex-shrink-0`.
  const withOlder = (names: readonly string[], kind: 'functional' | 'static'): string[] =>
    [...new Set([...names, ...stock.utilities.keys(kind)])]
      .filter((name) => name[0] !== '-')
      .sort();
  const roots = withOlder(spellings.roots, 'functional');
  const classes = withOlder(spellings.classes, 'static');

  function purposeWithModifier(className: string): string {
    const plain = purposeOf(design, className);
    const modified = purposeOf(design, `${className}/2`);
    // `aspect-1/2` is valid and `aspect-1` is not.
    if (!plain.length) return modified.join(' ');
    const added = modified.filter((name) => !plain.includes(name) && !name.includes('--tw-'));
    return [...plain, ...added.map((name) => `/${name}`)].join(' ');
  }

  function record(purpose: string, root: string, value: string): void {
    if (!purpose) return;
    const valuesByRoot = purposes.get(purpose) ?? new Map<string, Set<string>>();
    valuesByRoot.set(root, (valuesByRoot.get(root) ?? new Set<string>()).add(value));
    purposes.set(purpose, valuesByRoot);
  }

  const fixed = new Set([...classes, ...roots]);
  for (const root of roots) {
    const fallback = purposeWithModifier(`${root}-${ANY_ARBITRARY}`);
    for (const value of [ANY_ARBITRARY, ...NUMBERS, ...ARBITRARY]) {
      const purpose = purposeWithModifier(`${root}-${value}`);
      if (purpose !== fallback || !ARBITRARY.includes(value)) record(purpose, root, shapeOf(value));
    }
    namespaces.forEach((namespace, index) => {
      const purpose = purposeWithModifier(`${root}-probe${index}`);
      if (!purpose) return;
      record(purpose, root, `$${namespace}`);
      for (const token of stock.theme.keysInNamespaces([`--${namespace}`])) {
        if (!SHADE.test(token)) fixed.add(`${root}-${token}`);
      }
    });
  }

  const loose = new Map<string, string[]>();
  for (const className of fixed) {
    const purpose = purposeWithModifier(className);
    const root = [...(purposes.get(purpose)?.keys() ?? [])]
      .filter((known) => `${className}-`.startsWith(`${known}-`))
      .sort((a, b) => b.length - a.length)[0];
    if (root === undefined) loose.set(purpose, [...(loose.get(purpose) ?? []), className]);
    else {
      const value = className.slice(root.length + 1);
      if (shapeOf(value) === value) record(purpose, root, value);
    }
  }
  for (const [purpose, names] of loose) {
    const root = sharedRoot(names);
    for (const name of names) record(purpose, root, root ? name.slice(root.length + 1) : name);
  }

  const shaded = stock.theme.keysInNamespaces(['--color']).filter((token) => SHADE.test(token));
  return { purposes, colorNames: [...new Set(shaded.map((token) => token.replace(SHADE, '')))] };
}

/** `bg-clip-text`, `bg-clip-border` → `bg-clip`. A lone class is written whole. */
function sharedRoot(names: readonly string[]): string {
  const words = names.length > 1 ? (names[0]?.split('-') ?? []) : [];
  while (words.length && !names.every((name) => `${name}-`.startsWith(`${words.join('-')}-`))) {
    words.pop();
  }
  return words.join('-');
}
