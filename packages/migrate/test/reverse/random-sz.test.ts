import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reverseSource } from '../../src';
import { project, system } from '../scripts/project';
import { combinations, renderer } from '../scripts/render';

// Conflicts, near misses, and pairs that tailwind-merge sees otherwise.
const ENTRIES = [
  'p: 1',
  'px: 4',
  'p: b ? 2 : 3',
  'size: 4',
  'h: 8',
  "text: 'fine'",
  "color: 'black'",
  'leading: 8',
  'hidden: !a',
  'hover: { m: a && 1 }',
  '...(b && { m: 2 })',
];

const condition = fc.constantFrom('a', '!b', '(a || b)', "size === 'sm'", 'ask(1)', 'ask(2)');
const object = fc
  .uniqueArray(fc.constantFrom(...ENTRIES), {
    maxLength: 3,
    selector: (entry) => entry.split(':')[0],
  })
  .map((entries) => `{ ${entries.join(', ')} }`);

const { list } = fc.letrec<{ item: string; list: string }>((tie) => ({
  item: fc.oneof(
    { maxDepth: 3 },
    object,
    fc.constantFrom('base', 'sizes[size]', 'look', 'className', "'p-5 m-5'", 'null'),
    fc.tuple(condition, tie('item')).map(([c, x]) => `${c} && (${x})`),
    fc.tuple(condition, tie('item'), tie('item')).map(([c, x, y]) => `${c} ? ${x} : ${y}`),
    tie('list').map((items) => `[${items}]`),
  ),
  list: fc.array(tie('item'), { maxLength: 4 }).map((items) => items.join(', ')),
}));

const site = fc
  .tuple(
    fc.constantFrom(
      'sz={[$]}',
      'className="p-6" sz={[$]}',
      'className={_sz($)}',
      'className={szcn($)}',
    ),
    list,
  )
  .map(([form, items]) => form.replace('$', items));

const PROPS = combinations({
  a: [true, false],
  b: [true, false],
  size: ['sm', 'lg', undefined],
  className: [undefined, 'p-9'],
});

test.each([
  ['no helper', { system }],
  ['cn and clsx', { ...project(), hasPackage: () => true }],
])('random sz keeps its classes and runs its conditions as before, with %s', (_, options) => {
  let reversed = 0;
  fc.assert(
    fc.property(site, (attribute) => {
      const source = `import { _sz, szcn } from 'csszyx';
const base = { p: 7, w: 'full' } as const;
const sizes = { sm: { h: 2 }, lg: { h: 3, p: 8 } };
export default ({ a, b, size, className }) => {
  const asked = [];
  const ask = (id) => asked.push(id) && (id === 1 ? a : b);
  const look = { m: b ? 3 : 4 };
  return [<a ${attribute} />, asked];
};`;
      const { code, skipped } = reverseSource(source, 'case.tsx', options);
      if (!skipped.some(({ reason }) => reason === 'unproven')) reversed++;
      const [before, after] = [renderer(source), renderer(code)];
      for (const props of PROPS) expect(after(props), code).toEqual(before(props));
      expect(reverseSource(code, 'case.tsx', options).code).toBe(code);
    }),
    { seed: 4, numRuns: 120 },
  );
  expect(reversed).toBeGreaterThan(108);
});
