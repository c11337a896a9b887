import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createClassifier } from './classifier';
import { SEALED } from './layer';
import { createMerger } from './merger';

const merge = createMerger();

describe('the later class wins', () => {
  test.each([
    ['block', 'grid'],
    ['pl-1', 'p-3'],
    ['p-4', 'px-2 py-2'],
    ['px-2', 'pl-1 pr-1'],
    ['ps-1', 'px-2'],
    ['size-4', 'w-2 h-2'],
    ['mt-2', '-mt-4'],
    ['w-1/2', 'w-(--x)'],
    ['bg-black/20', 'bg-[#fff]/[.3]'],
    ['text-[13px]', 'text-(length:--s)'],
    ['text-(--c)', 'text-red-500'],
    ['text-xs', 'text-lg'],
    ['leading-8 text-xs', 'text-sm/6'],
    ['text-sm/6', 'text-lg leading-8'],
    ['filter-none', 'blur-sm'],
    ['blur-sm sepia', 'filter-none'],
    ['scale-105', 'scale-[1.02]'],
    ['[display:grid]', 'block'],
    ['p-2', '[padding:1px]'],
    ['[--gap:1px]', '[--gap:2px]'],
    ['hover:focus:p-1', 'focus:hover:p-2'],
    ['dark:md:before:hover:p-1', 'md:dark:before:hover:p-2'],
    ['group-hover/a:p-1', 'group-hover/a:p-2'],
    ['[&_[data-x]:hover]:p-1', '[&_[data-x]:hover]:p-2'],
    ['!p-1', 'p-2!'],
    ['md:!-mt-1', 'md:mt-2!'],
    ['bg-black/20!', '!bg-white'],
  ])('%s + %s', (earlier, later) => {
    expect(merge([earlier, later])).toBe(later);
    expect(merge([`${earlier} ${later}`])).toBe(later);
  });
});

describe('both stay', () => {
  test.each([
    ['p-3', 'pl-1'],
    ['p-4', 'px-2'],
    ['ps-1', 'pl-2'],
    ['ring-2', 'ring-sky-400'],
    ['border-2', 'border-sky-400'],
    ['border-dashed', 'border-2'],
    ['shadow-md', 'shadow-sky-400'],
    ['outline-2', 'outline-sky-400'],
    ['stroke-2', 'stroke-sky-400'],
    ['font-bold', 'font-mono'],
    ['bg-cover bg-top', 'bg-sky-400'],
    ['ring-2', 'shadow-md'],
    ['blur-sm', 'brightness-50'],
    ['leading-8', 'text-[13px]'],
    ['leading-8', 'text-sm'],
    ['text-xs', 'leading-8'],
    ['text-sm/6', 'text-lg'],
    ['duration-300', 'transition'],
    ['col-start-2', 'col-span-3'],
    ['@container/card', '@container'],
    ['space-x-2', 'mx-2'],
    ['*:hover:p-1', 'hover:*:p-2'],
    ['before:hover:p-1', 'hover:before:p-2'],
    ['[&>a]:hover:p-1', 'hover:[&>a]:p-2'],
    ['prose-a:hover:p-1', 'hover:prose-a:p-2'],
    ['group-hover/a:p-1', 'group-hover/b:p-2'],
    ['p-1!', 'p-2'],
    ['p-1', 'p-2!'],
    ['hover:p-1', 'hover:m-2'],
    ['[--a-inline:1]', '[--a:2]'],
    ['[border:1px_solid]', 'border-2'],
    ['[container:a/size]', 'container'],
    ['[r:1px] [d:none]', 'backdrop-filter-none normal-nums filter-none transform-none'],
  ])('%s + %s', (earlier, later) => {
    expect(merge([earlier, later])).toBe(`${earlier} ${later}`);
  });
});

describe('a class that we cannot classify neither goes nor removes', () => {
  test.each([
    ['text-blurb', 'text-black'],
    ['bg-primary', 'bg-red-500'],
    ['tab--on', 'tab'],
    ['tab--on', 'tab-4'],
    ['select-wrapper', 'select-none'],
    ['table-row-odd', 'table-row'],
    ['leading-icon', 'leading-6'],
    ['text-md', 'text-sm'],
    ['-hidden', 'block'],
    ['w-[2px', 'w-2'],
    ['group', 'group'],
    ['constructor', '__proto__'],
    ['p-1\u00a0p-2', 'p-3'],
  ])('%s beside %s', (foreign, known) => {
    expect(merge([foreign, known])).toBe(`${foreign} ${known}`);
    expect(merge([known, foreign])).toBe(`${known} ${foreign}`);
  });
});

describe('layers', () => {
  test('come out single-spaced, in their order, without the falsy ones', () => {
    expect(merge(['  a\n\tb ', false, null, '', ' ', undefined, 0, 'c\r\n'])).toBe('a b c');
    expect(merge([])).toBe('');
  });

  test('the classes of a sealed layer never remove one another', () => {
    expect(merge([`${SEALED}px-4 p-8`])).toBe('px-4 p-8');
    expect(merge(['px-4 p-8'])).toBe('p-8');
  });

  test('a sealed layer removes and is removed across layers', () => {
    expect(merge(['m-1 pt-1', `${SEALED}px-4 p-8 block`, `${SEALED}px-1 flex`])).toBe(
      'm-1 p-8 px-1 flex',
    );
  });

  test('objects are sealed, and arrays nest', () => {
    const classesOf = (sz: object): string => Object.keys(sz).join(' ');
    expect(merge(['m-1', [[{ 'px-4': 1, 'p-8': 1 }], true], 'm-2 m-3'], classesOf)).toBe(
      'px-4 p-8 m-3',
    );
    expect(merge(['px-4 p-8', 'm-2 m-3'], classesOf, true)).toBe('px-4 p-8 m-2 m-3');
  });

  test('an empty sealed layer does not seal the next', () => {
    expect(merge([SEALED, 'px-4 p-8'])).toBe('p-8');
    expect(merge([{}, 'px-4 p-8'], () => '')).toBe('p-8');
  });

  test('answers stay right while the caches fill and empty', () => {
    for (let value = 0; value < 30_000; value++) {
      const last = `w-[${value}px]`;
      if (merge(['p-1 w-2', last]) !== `p-1 ${last}`) expect.fail(`wrong at ${value}`);
    }
  });

  // Quadratic work on these would outlast the test's timeout many times over.
  test.each(['-', 'a:', '[', '1', '!', '/', 'a-', 'min', 'a '])(
    'a long run of "%s" is no trouble',
    (piece) => {
      for (const before of ['', '-', 'bg-', 'bg-[']) {
        const input = `${before}${piece.repeat(300_000)}x${before.endsWith('[') ? ']' : ''}`;
        expect(merge([input]).length).toBe(input.length);
      }
    },
  );
});

test('the classifier gives the same answers as the merger', () => {
  const classify = createClassifier();
  const utilities =
    'p-1 px-2 py-2 pl-1 pr-1 ps-1 size-2 w-1 h-1 text-sm text-sm/6 leading-2 text-black blur sepia filter-none truncate overflow-x-auto flex [display:grid] foreign';
  const className = fc
    .tuple(fc.constantFrom('', 'md:'), fc.constantFrom(...utilities.split(' ')))
    .map((pieces) => pieces.join(''));

  fc.assert(
    fc.property(fc.array(className, { maxLength: 12 }), (classes) => {
      const kept = classes.filter((name, index) => {
        const { needs } = classify(name);
        const covered = classes.slice(index + 1).flatMap((later) => classify(later).covers);
        return !needs.length || !needs.every((slot) => covered.includes(slot));
      });
      expect(merge(classes)).toBe(kept.join(' '));
    }),
    { seed: 1, numRuns: 500 },
  );
});
