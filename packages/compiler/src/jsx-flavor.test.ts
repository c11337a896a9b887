import { describe, expect, test } from 'vitest';
import { transformOxc, transformSourceCode } from './index';

describe.each([
  ['oxc', transformOxc],
  ['Babel', transformSourceCode],
])('%s', (_, compile) => {
  const code = (source, jsx) => compile(source, 'a.tsx', { jsx }).code;
  const solid = (source) => code(source, 'solid').replace(/\s+/g, ' ');

  test.each([
    [undefined, 'className'],
    ['preact', 'className'],
    ['solid', 'class'],
    ['html', 'class'],
  ])('under %s, sz becomes %s', (jsx, name) => {
    expect(code('<p sz={{ p: 4 }} />', jsx)).toContain(`<p ${name}="p-4" />`);
    expect(code('<Card sz={[{ p: 4 }]} />', jsx)).toContain(`<Card ${name}="p-4" />`);
    expect(code('<p sz={on ? { p: 4 } : { p: 2 }} />', jsx)).toContain(
      `<p ${name}={on ? "p-4" : "p-2"} />`,
    );
  });

  test('a pragma above the code comes before the option, and one in a string is text', () => {
    const element = '<p sz={{ p: 4 }} />';
    expect(code(`'use client';\n/** @jsxImportSource solid-js*/\n${element}`)).toContain('class=');
    expect(code(`// @jsxImportSource react\n${element}`, 'solid')).toContain('className=');
    expect(code(`f('@jsxImportSource solid-js ');${element}`)).toContain('className=');
  });

  test('Solid gets a class and a style, and keeps its other attributes as they are', () => {
    const output = solid('<p style={mine} ref={el} {...rest} id="a" sz={{ w: width() }} />');
    expect(output).toMatch(/<p ref=\{el\} \{\.\.\.rest\} style=\{.*\} id="a" class=\{.*\} \/>/);
    expect(output).toContain('style: rest?.style ?? mine');
  });

  test("a class that changes takes in a DOM element's classList", () => {
    expect(solid('<p classList={list} sz={{ flex: on() && true }} />')).toMatch(
      /<p class=\{__szClassList\(.*, list\)\} \/>/,
    );
    expect(solid('<p classList={list} sz={{ p: 4 }} />')).toContain('classList={list} class="p-4"');
    expect(solid('<A classList={list} sz={on() && { p: 4 }} />')).not.toContain('__szClassList');
  });

  test('the styles of a memo are seen, unless it reads its last result', () => {
    const withMemo = (memo) =>
      compile(`import { createMemo } from 'solid-js';
const look = createMemo(${memo});
<p sz={look()} />`);
    expect(withMemo('() => ({ p: on() ? 1 : 2 })')).toMatchObject({
      classes: new Set(['p-1', 'p-2']),
      diagnostics: [],
    });
    expect(withMemo('(last) => last ?? { p: 1 }').diagnostics).toHaveLength(1);
  });
});
