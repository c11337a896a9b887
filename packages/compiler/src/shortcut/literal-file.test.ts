import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile } from '../compile';
import { parseWithOxc } from '../parse/oxc';
import { OXC } from '../transform-oxc';
import { compileLiteralFile } from './literal-file';

const shortcut = (source, options = {}, filename = 'a.tsx') =>
  compileLiteralFile({ filename, source }, options);

function factsOf(result) {
  const parsed = parseWithOxc({ filename: 'a.tsx', source: result.code });
  const code = JSON.stringify(parsed, (key, value) => (/^(start|end)$/.test(key) ? 0 : value));
  const uses = result.uses.map((use) => [use.className, use.value, use.keyPlaces, use.valuePlace]);
  const spelt = (result.spellings ?? result.uses).map(({ className, keys, value }) =>
    JSON.stringify([className, keys, value]),
  );
  return { ...result, code, uses, spellings: new Set(spelt) };
}

function expectAsTheLongWay(source, options = {}) {
  const long = compile({ filename: 'a.tsx', source }, OXC, options);
  expect(long.diagnostics).toEqual([]);
  expect(factsOf(shortcut(source, options))).toEqual(factsOf(long));
}

describe('compiles with no tree', () => {
  test.each([
    [`<p sz={{ p: 4 }} />`, `<p className="p-4" />`],
    [
      `<A.B sz={ {\r\n  'mt': -2, md: { grow: true, },\r\n} }/>`,
      `<A.B className="-mt-2 md:grow"/>`,
    ],
    [
      `<p sz={a?.b(1, 'x') >= 2 ? { p: 1 } : !c[0] ? {} : { p: 2 }} />`,
      `<p className={a?.b(1, 'x') >= 2 ? "p-1" : !c[0] ? "" : "p-2"} />`,
    ],
    [
      '<a href={`/${id}`} on={() => { go("}"); }} sz={{ p: 4 }} {...rest} hidden>é😀</a>',
      '<a href={`/${id}`} on={() => { go("}"); }} className="p-4" {...rest} hidden>é😀</a>',
    ],
    [
      `<p className="a">😀<b sz={{ p: 4 }} /></p> // done`,
      `<p className="a">😀<b className="p-4" /></p> // done`,
    ],
  ])('%s', (source, output) => {
    expect(shortcut(source).code).toBe(output);
    expectAsTheLongWay(source);
  });

  test.each(['a.js', 'a.jsx', 'a.mjs', 'a.cjs', 'a.tsx'])(
    '%s, with a mark or a hashbang',
    (name) => {
      for (const start of ['', '\ufeff', '#!/usr/bin/env node\r\n', 'import _ from "a";']) {
        const { code } = shortcut(`${start}x = <p sz={{ p: 4 }} />`, {}, name);
        expect(code).toBe(`${start}x = <p className="p-4" />`);
      }
    },
  );

  test('with a prefix, and with the attribute of another JSX', () => {
    const options = { theme: { prefix: 'tw' }, jsx: 'html' };
    expect(shortcut('<p sz={{ p: 4 }} />', options).code).toBe('<p class="tw:p-4" />');
  });
});

describe('leaves to the long way', () => {
  test.each([
    ['a string', `x = '<p sz={{ p: 4 }} />'`],
    ['a string in double quotes', `x = "<p sz={{ p: 4 }} />"`],
    ['a class of characters', `x = /[<p sz={{ p: 4 }}>]/`],
    ['an attribute in single quotes', `<p title='<b sz={{ p: 4 }}>' />`],
    ['a name that ends in sz', `<a-sz={{ p: 4 }} />`],
    ['an attribute that ends in sz', `<a data-sz={{ p: 4 }} />`],
    ['a namespaced attribute', `<a b: sz={{ p: 4 }} />`],
    ['a template', 'x = `<p sz={{ p: 4 }} />`'],
    ['a comment', `/* <p sz={{ p: 4 }} /> */`],
    ['a line comment', `// <p sz={{ p: 4 }} />`],
    ['a pattern', `x = /<p sz={{ p: 4 }}>/`],
    ['an assignment', `a <b\nsz={{ p: 4 }}>c`],
    ['the text of an element', `<p>sz={{ p: 4 }}></p>`],
    ['the text of an attribute', `<p title="<b sz={{ p: 4 }}>" />`],
    ['a class before', `<p className="a" icon={<b />} sz={{ p: 4 }} />`],
    ['a class after', `<p sz={{ p: 4 }} icon={<b>'</b>} class="a" />`],
    ['a class behind a comment', `<p sz={{ p: 4 }} a={1 /* }> */} className="a" />`],
    ['a second sz', `<p sz={{ p: 4 }} sz={{ p: 2 }} />`],
    ['a key that is repeated', `<p sz={{ p: 4, p: 2 }} />`],
    ['an escape', `<p sz={{ bg: 'r\\x65d-500' }} />`],
    ['an arrow', `<p sz={a => b ? { p: 1 } : { p: 2 }} />`],
    ['a shifting assignment', `<p sz={a >>= b ? { p: 1 } : { p: 2 }} />`],
    ['a ternary in a condition', `<p sz={(a ? { p: 1 } : b) ? { p: 2 } : { p: 3 }} />`],
    ['a helper', `szv({}); <p sz={{ p: 4 }} />`],
    ['a pragma', `/** @jsxImportSource solid-js */ <p sz={{ p: 4 }} />`],
    ['a syntax error', `const = <p sz={{ p: 4 }} />`],
  ])('%s', (_, source) => {
    expect(shortcut(source)).toBeUndefined();
  });

  test.each(['if (a)', 'label:', 'x =', 'export', 'export default', '@a', '{'])(
    'a file that breaks off after `%s`',
    (end) => {
      expect(shortcut(`x = <p sz={{ p: 4 }} />; ${end}`)).toBeUndefined();
    },
  );

  test('a file that cannot hold JSX', () => {
    expect(shortcut('<p sz={{ p: 4 }} />', {}, 'a.ts')).toBeUndefined();
  });
});

test('whatever it takes of a damaged file, it compiles as the long way does', () => {
  const whole = `export function Card({ on, id }: Props) {
  const all = [<i sz={{ w: '1/2', hover: { bg: "black" } }} key="a" />];
  return <a href={\`/\${id}\`} sz={on && id !== 2 ? { p: 1.5 } : { m: -1 }} {...all}>it's <b className="b" /></a>;
}`;
  const damage = fc.record({
    at: fc.nat(whole.length),
    cut: fc.constantFrom(0, 0, 1, 2, whole.length),
    text: fc.constantFrom(...'{}()<>\'"`/\\,:?=\n ', '', '/*', '*/', '//', ' sz', ' class="c"'),
  });
  let taken = 0;
  const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 2 }), (damages) => {
    const source = damages.reduce(
      (text, each) => text.slice(0, each.at) + each.text + text.slice(each.at + each.cut),
      whole,
    );
    if (!shortcut(source)) return;
    taken++;
    expectAsTheLongWay(source);
  });
  fc.assert(property, { seed: 9, numRuns: 3000 });
  expect(taken).toBeGreaterThan(100);
});
