import { __unstable__loadDesignSystem } from '@tailwindcss/node';
import { SHAPES, shapeOf } from '../../../packages/core/src/merge/value-shape';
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

const HINTS =
  'any color length percentage ratio number integer url position bg-size size line-width image family-name generic-name absolute-size relative-size angle vector'.split(
    ' ',
  );
const SHADE = /-(50|[1-9]00|950)$/;

function load(css: string): Promise<DesignSystem> {
  return __unstable__loadDesignSystem(`@import 'tailwindcss';${css}`, {
    base: import.meta.dirname,
  });
}

/** `[1px` → `[1px]`, `[length:` → `[length:var(--x)]`. */
function spell(sample: string): string {
  if (!sample.startsWith('[')) return sample;
  return /[[:]$/.test(sample) ? `${sample}var(--x)]` : `${sample}]`;
}

/** Asks Tailwind what each root means with each keyword, shape of value and namespace. */
export async function probe({ roots, classes, namespaces }: Spellings): Promise<Probed> {
  const stock = await load('');
  const design = await load(
    `@theme{${namespaces.map((name, index) => `--${name}-probe${index}:1px;`).join('')}}`,
  );
  const purposes: Purposes = new Map();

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
  const samples = [...SHAPES.map(([, sample]) => sample), ...HINTS.map((hint) => `[${hint}:`)];
  for (const root of roots) {
    const fallback = purposeWithModifier(`${root}-${spell('[')}`);
    for (const sample of samples) {
      const className = `${root}-${spell(sample)}`;
      const purpose = purposeWithModifier(className);
      if (sample === '[' || !sample.startsWith('[') || purpose !== fallback) {
        record(purpose, root, sample);
      }
      if (purposeOf(design, `-${className}`).length) record(purpose, root, '-');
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
      const value = className.slice(root.length + 1) || '=';
      if (!shapeOf(value)) record(purpose, root, value);
    }
  }
  for (const [purpose, names] of loose) {
    const root = sharedRoot(names);
    for (const name of names)
      record(purpose, root, (root ? name.slice(root.length + 1) : name) || '=');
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
