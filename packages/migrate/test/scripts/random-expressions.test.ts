import fc from 'fast-check';
import { expect, test } from 'vitest';
import { migrateSource } from '../../src/scripts/migrate-source';
import { project } from './project';
import { combinations, renderer } from './render';

// Conflicts, near misses, classes that the two mergers see differently, and some of no one's.
const CLASSES =
  'p-1 p-2 p-3 px-4 size-4 h-8 w-full flex block text-sm text-fine text-black text-blurb leading-8 hover:focus:m-1 focus:hover:m-2 hover:m-3 group group-hover:p-1 cursor-dot cursor-wait js-hook md:js-hook';

const words = fc
  .array(fc.constantFrom(...CLASSES.split(' ')), { maxLength: 4 })
  .map((names) => names.join(' '));
const condition = fc.constantFrom('a', 'b', '!a', '(a || b)');

const { text } = fc.letrec<{ text: string; item: string; call: string }>((tie) => ({
  text: fc.oneof(
    { maxDepth: 3 },
    words.map((classes) => `'${classes}'`),
    tie('call'),
    fc.tuple(condition, tie('text'), tie('text')).map(([c, x, y]) => `(${c} ? ${x} : ${y})`),
    fc.tuple(words, tie('text'), words).map(([x, y, z]) => `\`${x} \${${y}} ${z}\``),
    fc.tuple(tie('text'), words).map(([x, y]) => `(${x} + ' ${y}')`),
  ),
  item: fc.oneof(
    { maxDepth: 3 },
    words.map((classes) => `'${classes}'`),
    fc.constant('className'),
    tie('text'),
    fc.tuple(condition, tie('item')).map(([c, x]) => `${c} && ${x}`),
    fc.tuple(words, condition).map(([x, c]) => `{ '${x}': ${c} }`),
    fc.array(tie('item'), { maxLength: 2 }).map((items) => `[${items.join(', ')}]`),
  ),
  call: fc
    .tuple(fc.constantFrom('cn', 'clsx'), fc.array(tie('item'), { maxLength: 3 }))
    .map(([name, items]) => `${name}(${items.join(', ')})`),
}));

const INPUTS = combinations({ a: [true, false], b: [true, false], className: [undefined, 'p-9'] });

test.each([false, true])(
  'random expressions keep their look (replaceMerge: %s)',
  (replaceMerge) => {
    const options = { ...project(), replaceMerge };
    // Under replaceMerge, an unknown value is merged by other rules on purpose.
    const inputs = INPUTS.filter((props) => !replaceMerge || !Reflect.get(props, 'className'));
    fc.assert(
      fc.property(text, fc.constantFrom('a', 'Box'), (expression, tag) => {
        const source = `import clsx from 'clsx';\nimport { cn } from './utils';
export default ({ a, b, className }) => [<${tag} className={${expression}} />];`;
        const { code, skipped } = migrateSource(source, 'case.tsx', options);
        const [before, after] = [renderer(source), renderer(code)];
        for (const props of inputs) expect(after(props), code).toEqual(before(props));
        expect(skipped.map(({ reason }) => reason)).not.toContain('unproven');
        expect(migrateSource(code, 'case.tsx', options).code).toBe(code);
      }),
      { seed: 4, numRuns: 300 },
    );
  },
);
