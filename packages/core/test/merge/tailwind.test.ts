import { describe, expect, test } from 'vitest';
import { createClassifier, createMerger } from '../../src';
import { parseClass } from '../../src/merge/parse-class';
import {
  CORPUS,
  corpusLines,
  declarationsOf,
  design,
  isOverridden,
  withoutDefaults,
  type Declarations,
} from './oracle';

const classify = createClassifier();
const merge = createMerger();

/** Values that are valid CSS for some meaning of the roots beside them. */
const ARBITRARY: Record<string, string> = {
  'bg text border border-t border-x outline ring ring-offset inset-ring shadow inset-shadow text-shadow drop-shadow stroke decoration from via to mask-b-from':
    '[#0af] [red] [thistle] [rgb(0_0_0/.5)] [oklch(0.5_0.1_200)] [color-mix(in_oklab,red,blue)] [light-dark(red,blue)] [color:var(--x)] (color:--x) (--x) [var(--x)] [--x]',
  'bg mask text border border-x outline ring ring-offset inset-ring stroke decoration from mask-b-from':
    '[2px] [.5rem] [calc(1px+2em)] [clamp(1px,2vw,3px)] [--spacing(2)] (length:--x) [length:2px]',
  'bg mask':
    "[url(a.png)] [url('a/b:c.png')] [linear-gradient(red,blue)] [repeating-conic-gradient(red,blue)] [image-set(url(a)_1x)] [50%] [1px_2px] [center_top_1rem] [top] [cover] [auto_100%] [100%_auto] (image:--x) (url:--x) (position:--x) (size:--x) (bg-size:--x) (percentage:--x)",
  text: '[oklch(0.5_0.1_calc(1*2))] [120%] [large] [medium] (absolute-size:--x) (relative-size:--x) [13px]/6 sm/6 sm/[1.5] red-500/50',
  border: '[thin] [thick] [1px_2px] [0] (line-width:--x)',
  'stroke outline': '[1.5] (number:--x)',
  font: "[600] [Inter] [topaz] ['Open_Sans'] [Inter,sans-serif] [system-ui] (--x) (family-name:--x) (generic-name:--x) (weight:--x)",
  'shadow text-shadow inset-shadow drop-shadow':
    '[0_0_2px_red] [inset_0_0_2px_#000] [inset_0_0_2px_red] [none] sm/20',
  '@container': 'size/card',
};

function stockClasses(): string[] {
  const functional = design.utilities.keys('functional');
  return [
    ...design.getClassList().map(([name]) => name),
    ...design.utilities.keys('static'),
    ...NAMED_PROPERTIES.map((property) => `[${property}:inherit]`),
    ...['padding', 'margin'].flatMap((box) => [`[${box}-left:0]`, `[${box}-top:0]`]),
    ...functional.flatMap((root) => [root, `${root}-(--x)`, `${root}-13`, `${root}-1.75`]),
    ...Object.entries(ARBITRARY).flatMap(([roots, values]) =>
      roots.split(' ').flatMap((root) => values.split(' ').map((value) => `${root}-${value}`)),
    ),
  ];
}

function corpusClasses(): string[] {
  return corpusLines()
    .flatMap((line) => line.split(' '))
    .filter((name) => parseClass(name)[0] === '');
}

interface Sample {
  readonly name: string;
  readonly declarations: Declarations;
}

/** One class for each way in which Tailwind and we together tell classes apart. */
function samplesOf(classes: readonly string[]): Sample[] {
  const samples = new Map<string, Sample>();
  for (const name of new Set(classes)) {
    const declarations = withoutDefaults(declarationsOf(name));
    const shape = [...declarations].map(([property, value]) => [
      property,
      value.includes('var(--tw-'),
    ]);
    const key = JSON.stringify([shape, classify(name)]);
    if (declarations.size && !samples.has(key)) samples.set(key, { name, declarations });
  }
  return [...samples.values()];
}

const NAMED_PROPERTIES =
  'display position color background-color font-size line-height width height padding margin inset top right bottom left gap flex overflow opacity cursor content rotate fill stroke'.split(
    ' ',
  );

/** Where we remove a class of which some CSS is left; docs/merging.md gives the reasons. */
const REMOVED_ON_PURPOSE: Record<string, RegExp> = {
  'the recipes for screen readers undo each other': /^sr-only not-sr-only$/,
  'a class is there to undo the other': /^(drop-shadow|duration|ease|via)-\S+ \1-(none|initial)$/,
  'the direction of a gradient goes with its image':
    /^-?bg-(linear|conic|radial)\S* bg-\[.*gradient/,
};

/** Where we keep a class of which no CSS is left. */
const KEPT_ON_PURPOSE: Record<string, RegExp> = {
  'the table has no name for the arbitrary property': new RegExp(
    `^(?!.*\\[(${NAMED_PROPERTIES.join('|')}):)(\\[\\S+ [^[]|[^[]\\S* \\[)`,
  ),
  'a recipe is refined by other classes': /(^| )((not-)?sr-only|container)( |$)/,
  'grid lines compose with spans': /^-?(col|row)-(start|end)-\S+ -?\1-/,
  'a class only says how variables compose':
    /^((backdrop-)?filter|transform(-[cg]pu)?|(scale|translate)-3d) /,
  'mask gradients conflict only under one root': /^mask-\S+ -?mask-([trblxy]|linear|radial|conic)-/,
};

describe.each([
  { title: 'stock classes', classes: stockClasses, isSkipped: false },
  { title: 'the corpus', classes: corpusClasses, isSkipped: !CORPUS },
])('against the CSS of $title', ({ classes, isSkipped }) => {
  const samples = samplesOf(classes());
  const pairs = samples.flatMap((earlier) =>
    samples.map((later) => ({
      text: `${earlier.name} ${later.name}`,
      isRemoved: merge([earlier.name, later.name]) === later.name,
      isDead: isOverridden(earlier.declarations, later.declarations),
    })),
  );
  const unexplained = (found: typeof pairs, kinds: Record<string, RegExp>): string[] =>
    found
      .map(({ text }) => text)
      .filter((text) => !Object.values(kinds).some((kind) => kind.test(text)));

  test.skipIf(isSkipped)('every class with CSS is classified', () => {
    expect(samples.length).toBeGreaterThan(150);
    expect(samples.map(({ name }) => name).filter((name) => !classify(name).needs.length)).toEqual(
      [],
    );
  });

  test.skipIf(isSkipped)('a class is removed only if nothing is left of it', () => {
    const removed = pairs.filter(({ isRemoved, isDead }) => isRemoved && !isDead);
    expect(unexplained(removed, REMOVED_ON_PURPOSE).join(', ')).toBe('');
  });

  test.skipIf(isSkipped)('a class is removed if nothing is left of it', () => {
    const kept = pairs.filter(({ isRemoved, isDead }) => !isRemoved && isDead);
    expect(unexplained(kept, KEPT_ON_PURPOSE).join(', ')).toBe('');
  });
});
