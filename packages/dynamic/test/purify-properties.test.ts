import { classesOf, VOCABULARY } from '@csszyx/core';
import fc from 'fast-check';
import postcss, { type Rule } from 'postcss';
import selectorParser from 'postcss-selector-parser';
import { expect, test } from 'vitest';
import { compileStylesheet } from '../src/generate/compile';
import { purifySz } from '../src/purify/purify';

const joined = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength }).map((list) => list.join(''));

const VALUE_PIECES = String.raw`url( URL( u\72l( ur l( image-set( src( attr( url calc( var(--a) rgb( ( ) ) [ ] ] ' " ; { } / * : , _ ! \ - < @import //a 4 1px red red-500 --a /50 image: 'a' (a) [a]`;
const text = joined([...VALUE_PIECES.split(' '), ' ', '\n'], 4);
const value = fc.oneof(
  { weight: 4, arbitrary: text },
  { weight: 2, arbitrary: fc.constantFrom(1, '2px', 'red-500', true, "'a'", 'calc(1px + 2px)') },
  fc.record({ color: text, op: text }),
  fc.record({ gradient: fc.constantFrom('linear', 'conic', 'url'), dir: text, in: text }),
  fc.dictionary(fc.oneof(fc.constantFrom('background', '--a'), text), text, { maxKeys: 2 }),
);
const key = fc.oneof(
  fc.constantFrom(...VOCABULARY.map((row) => row.key)),
  fc.constantFrom('bg', 'bgImg', 'content', 'css', 'cursor', 'w', 'mask', '--a'),
);
const variant = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.constantFrom(
      ...'hover md before * group peer has in not data aria nth supports min @md checked a .a 2 a=b'.split(
        ' ',
      ),
    ),
  },
  joined(
    [
      ...String.raw`[ ] & & ~ + > * , : ( ) _ - a body :has( @media peer- group- has- data- in- not- hover /a \ '`.split(
        ' ',
      ),
      ' ',
    ],
    5,
  ),
);
const input = fc
  .tuple(fc.array(variant, { maxLength: 3 }), key, value)
  .map(([path, name, leaf]) =>
    path.reduceRight<object>((inner, each) => ({ [each]: inner }), { [name]: leaf }),
  );

/** Whether each selector's subject is an element with one of the classes, or lies inside one. */
function staysInside(container: selectorParser.Container, classes: ReadonlySet<string>): boolean {
  return container.nodes.every((selector) => {
    const { nodes } = selector as selectorParser.Selector;
    const own = nodes.findLastIndex(
      (node) =>
        // The rule around it is judged too.
        node.type === 'nesting' ||
        (node.type === 'class' && classes.has(node.value)) ||
        (node.type === 'pseudo' && /^:(is|where)$/.test(node.value) && staysInside(node, classes)),
    );
    const next = nodes.slice(own).find(({ type }) => type === 'combinator');
    return own >= 0 && !/[+~]/.test(next?.value ?? '');
  });
}

/** What is wrong with the CSS that Tailwind makes of some classes. */
async function faultsOf(classes: readonly string[]): Promise<{ faults: string[]; rules: number }> {
  const css = "@import 'tailwindcss/theme' theme(inline reference); @tailwind utilities;";
  const compiler = await compileStylesheet({ css, imports: {}, modules: {} });
  const root = postcss.parse(compiler.build([...classes]));
  const names = new Set(classes);
  const faults: string[] = [];
  let rules = 0;
  root.walk((node) => {
    if (node.type === 'comment' && node !== root.first) faults.push(`comment ${node.text}`);
    if (
      node.type === 'atrule' &&
      !/^(media|supports|container|property|keyframes|starting-style)$/.test(node.name)
    ) {
      faults.push(`at-rule ${node.name}`);
    }
    if (node.type === 'decl' && /(url|src|image|image-set|attr)\(|[\\{};]|<\//i.test(node.value)) {
      faults.push(`value ${node.value}`);
    }
    if (node.type === 'rule' && !isKeyframe(node)) {
      rules++;
      const isInside = staysInside(selectorParser().astSync(node.selector), names);
      if (!isInside) faults.push(`selector ${node.selector}`);
    }
  });
  return { faults, rules };
}

function isKeyframe({ parent }: Rule): boolean {
  return parent?.type === 'atrule' && 'name' in parent && parent.name === 'keyframes';
}

test('the judge sees what it is there to see', async () => {
  const { faults } = await faultsOf([
    'bg-[url(//a)]',
    '[&~*]:p-1',
    '[body:has(&)]:p-1',
    'peer-hover:p-1',
    '*:p-1',
  ]);
  expect(faults.map((fault) => fault.split(' ')[0]).sort()).toEqual([
    'selector',
    'selector',
    'value',
  ]);
});

test("Tailwind's CSS for purified data loads nothing and stays on the element", async () => {
  const purified = fc.sample(input, { seed: 6, numRuns: 20_000 }).map((each) => purifySz(each));
  expect(purified.map((sz) => purifySz(sz))).toEqual(purified);
  const classes = [...new Set(purified.flatMap((sz) => classesOf(sz)))];
  expect(classes.filter((name) => /["<>&`]/.test(name))).toEqual([]);
  const { faults, rules } = await faultsOf(classes);
  expect(faults).toEqual([]);
  expect(rules).toBeGreaterThan(500);
});

test('any JSON gives an object, and no error', () => {
  const lowers = (json: unknown) => Array.isArray(classesOf(purifySz(json)));
  fc.assert(fc.property(fc.jsonValue(), lowers), { seed: 6, numRuns: 500 });
});
