import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { __unstable__loadDesignSystem } from '@tailwindcss/node';

export const CORPUS = process.env.CSSZYX_CORPUS;

export function corpusLines(): string[] {
  return CORPUS ? readFileSync(join(CORPUS, 'class-strings.txt'), 'utf8').trim().split('\n') : [];
}

export const design = await __unstable__loadDesignSystem(`@import 'tailwindcss';`, {
  base: import.meta.dirname,
});
type AstNode = ReturnType<typeof design.candidatesToAst>[number][number];

/** What a class sets: longhands and variables, each with its value. */
export type Declarations = ReadonlyMap<string, string>;

const AXES: Record<string, string[]> = {
  inline: ['left', 'right', 'inline-start', 'inline-end'],
  block: ['top', 'bottom', 'block-start', 'block-end'],
};
const CORNERS =
  'top-left top-right bottom-left bottom-right start-start start-end end-start end-end';
const SHORTHANDS: Record<string, string[]> = {
  gap: ['row-gap', 'column-gap'],
  flex: ['flex-grow', 'flex-shrink', 'flex-basis'],
  overflow: ['overflow-x', 'overflow-y'],
  'overscroll-behavior': ['overscroll-behavior-x', 'overscroll-behavior-y'],
  'place-content': ['align-content', 'justify-content'],
  'place-items': ['align-items', 'justify-items'],
  'place-self': ['align-self', 'justify-self'],
  'grid-column': ['grid-column-start', 'grid-column-end'],
  'grid-row': ['grid-row-start', 'grid-row-end'],
  'border-radius': CORNERS.split(' ').map((corner) => `border-${corner}-radius`),
};
for (const box of 'padding% margin% scroll-padding% scroll-margin% inset% border%-width border%-color border%-style'.split(
  ' ',
)) {
  const side = (name: string): string =>
    box.replace('%', `-${name}`).replace(/^inset-(\w+)$/, '$1');
  SHORTHANDS[box.replace('%', '')] = Object.values(AXES).flat().map(side);
  for (const [axis, sides] of Object.entries(AXES))
    SHORTHANDS[box.replace('%', `-${axis}`)] = sides.map(side);
}

/** The CSS that Tailwind gives a class without variants. `>` marks what is set on other elements. */
export function declarationsOf(className: string): Declarations {
  const declarations = new Map<string, string>();
  function visit(node: AstNode, target: string): void {
    if (node.kind === 'rule') {
      const inner = /::placeholder$/.test(node.selector)
        ? '::'
        : node.selector.includes(' > ')
          ? '>'
          : target;
      for (const child of node.nodes) visit(child, inner);
    } else if (node.kind === 'declaration' && node.property !== '--tw-sort') {
      for (const longhand of SHORTHANDS[node.property] ?? [node.property]) {
        declarations.set(target + longhand, node.value ?? '');
      }
    }
  }
  for (const node of design.candidatesToAst([className]).flat()) visit(node, '');
  return declarations;
}

/** A value that only passes on another class's variable: the line height of `text-xs`. */
function isDefault([property, value]: [string, string], all: Declarations): boolean {
  if (/^var\(--tw-(leading|ease|duration|border-style|outline-style)\b/.test(value)) return true;
  // `space-x-2` resets what `space-x-reverse` sets, and `shadow-sm/20` passes its opacity on.
  return /-(reverse|alpha)$/.test(property) && all.size > 1;
}

export function withoutDefaults(declarations: Declarations): Declarations {
  return new Map([...declarations].filter((entry) => !isDefault(entry, declarations)));
}

/** Whether nothing is left of the earlier class, once the later one has set all that it sets. */
export function isOverridden(earlier: Declarations, later: Declarations): boolean {
  // A shorthand's logical sides are its physical ones by other names.
  const isPhysical = [...earlier.keys()].some((property) => /(^|-)(left|top)(-|$)/.test(property));
  const survives = [...earlier.keys()].filter(
    (property) => !later.has(property) && !(isPhysical && /-(start|end)\b/.test(property)),
  );
  if (survives.some((property) => !property.includes('--tw-'))) return false;
  if (!survives.length) return true;
  // Variables are moot where the property that read them no longer does: `blur-sm`, `filter-none`.
  const readers = [...earlier.keys()].filter((property) => !property.includes('--tw-'));
  return (
    readers.length > 0 && readers.every((property) => !later.get(property)?.includes('var(--tw-'))
  );
}
