import { twMerge } from 'tailwind-merge';
import { expect, test } from 'vitest';
import { createMerger } from '../../src';
import { parseClass } from '../../src/merge/parse-class';
import {
  CORPUS,
  corpusLines,
  declarationsOf,
  isOverridden,
  withoutDefaults,
  type Declarations,
} from './oracle';

const PAIRS = 30_000;
const merge = createMerger();

/** The CSS of a class, were it without its variants and importance. */
function cssOf(className: string): Declarations {
  const bare = className.replace(/^.*:(?![^[\]()]*[\])])/, '').replace(/^!|!$/g, '');
  return withoutDefaults(declarationsOf(bare));
}

/** Why we keep a class that tailwind-merge removes, as docs/merging.md lists it. */
function whyKept(name: string, later: readonly string[]): string | undefined {
  const culprit = later.findLast((other) => twMerge(name, other) === other) ?? '';
  if (!cssOf(name).size || !cssOf(culprit).size) return 'we leave unknown classes alone';
  if (/sr-only$/.test(culprit)) return 'we let a recipe be refined';
  if (!isOverridden(cssOf(name), cssOf(culprit)))
    return 'we keep a class of which something is left';
}

function whyRemoved(name: string, later: readonly string[]): string | undefined {
  const rivals = later.filter((other) => parseClass(other)[0] === parseClass(name)[0]);
  const overrides = new Map(rivals.flatMap((other) => [...cssOf(other)]));
  if (cssOf(name).size && isOverridden(cssOf(name), overrides))
    return 'we remove a class of which nothing is left';
}

test.skipIf(!CORPUS)('disagrees with tailwind-merge only in the documented ways', () => {
  const lines = corpusLines();
  let seed = 1;
  const pick = (): string => lines[(seed = (seed * 48271) % 2147483647) % lines.length] ?? '';
  const kinds = new Set<string>();

  for (let count = 0; count < PAIRS; count++) {
    const layers = [pick(), pick()];
    const classes = layers.join(' ').split(' ');
    const [ours, theirs] = [merge(layers), twMerge(layers)].map(
      (result) => new Set(result.split(' ')),
    );
    for (const name of new Set(classes)) {
      if (ours?.has(name) === theirs?.has(name)) continue;
      const later = classes.slice(classes.lastIndexOf(name) + 1);
      const why = ours?.has(name) ? whyKept(name, later) : whyRemoved(name, later);
      kinds.add(why ?? `unexplained: ${name} before ${later.join(' ')}`);
    }
  }

  expect([...kinds].sort()).toEqual([
    'we keep a class of which something is left',
    'we leave unknown classes alone',
    'we let a recipe be refined',
    'we remove a class of which nothing is left',
  ]);
});
