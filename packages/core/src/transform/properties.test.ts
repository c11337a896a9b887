import fc from 'fast-check';
import { expect, test } from 'vitest';
import { VARIANTS } from '../vocabulary/variants';
import { VOCABULARY } from '../vocabulary/vocabulary';
import { classesOf } from './classes-of';
import { keysOverrideEachOther, takesObjectValue } from './key-facts';
import { isVariant } from './variant';

const RUNS = { seed: 1, numRuns: 1000 };

const pieces = fc.constantFrom(...' \t\n_-[]()/!"\'\\a1.:,', 'url(', 'var(--', '--');
const text = fc.string({ unit: pieces, maxLength: 8 });
const key = fc.oneof(fc.constantFrom(...VOCABULARY.map((row) => row.key)), text);
const scalar = fc.oneof(text, fc.integer({ min: -9, max: 9 }), fc.constantFrom(true, null, 'sm'));
const entries = fc.dictionary(key, scalar, { maxKeys: 4 });

const { sz } = fc.letrec<{ sz: Record<string, unknown> }>((tie) => ({
  sz: fc
    .tuple(
      entries,
      fc.record(
        { bg: fc.record({ color: scalar, op: scalar }), css: entries },
        { requiredKeys: [] },
      ),
      fc.oneof(
        { maxDepth: 4 },
        fc.constant({}),
        fc.dictionary(
          fc.constantFrom(
            'card',
            '.a b',
            ...VARIANTS.slice(-24).map((row) => row.key),
            'hover',
            '@md',
          ),
          tie('sz'),
          { maxKeys: 2 },
        ),
      ),
    )
    .map((parts) => Object.assign({}, ...parts) as Record<string, unknown>),
}));

function leavesOf(object: object): object[] {
  return Object.entries(object).flatMap(([name, value]: [string, unknown]) =>
    typeof value === 'object' && value && !takesObjectValue(name)
      ? leavesOf(value).map((leaf) => ({ [name]: leaf }))
      : { [name]: value },
  );
}

function hasOverride(object: unknown): boolean {
  if (typeof object !== 'object' || !object) return false;
  const names = Object.keys(object);
  return (
    names.some((a) => names.some((b) => keysOverrideEachOther(a, b))) ||
    Object.values(object).some(hasOverride)
  );
}

test('the classes of an object are those of its leaves, in order', () => {
  const property = fc.property(sz, (object) => {
    fc.pre(!hasOverride(object));
    expect(classesOf(object)).toEqual(leavesOf(object).flatMap((leaf) => classesOf(leaf)));
  });
  fc.assert(property, RUNS);
});

test('no class is empty or holds whitespace', () => {
  const property = fc.property(sz, (object) => {
    expect(classesOf(object).filter((name) => !/^[^\t-\r ]+$/.test(name))).toEqual([]);
  });
  fc.assert(property, RUNS);
});

test('a key and its value give one class at most, under any variant', () => {
  const property = fc.property(text, key, scalar, (variant, name, value) => {
    fc.pre(!(typeof value === 'string' && isVariant(name)) && !variant.endsWith('-'));
    expect(classesOf({ [variant]: { [name]: value } }).length).toBeLessThanOrEqual(1);
  });
  fc.assert(property, RUNS);
});
