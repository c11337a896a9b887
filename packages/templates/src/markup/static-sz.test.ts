import { describe, expect, test } from 'vitest';
import { compileTemplate } from '../compile-template';

describe.each(['a.svelte', 'a.astro'])('in %s', (filename) => {
  test.each([
    ['p: 4', '{ p: 4 }'],
    ['{ p: 4 }', '{ p: 4 }'],
    ["p: 4,\n  hover: { bg: 'black' }", "{ p: 4, hover: { bg: 'black' } }"],
  ])('sz=%j is one error, which gives the object', (text, object) => {
    const { diagnostics, classes } = compileTemplate(`<p sz="${text}"></p>`, filename);
    expect(diagnostics).toMatchObject([
      { code: 'unknown-class', column: 8, help: `Write an object: \`sz={${object}}\`.` },
    ]);
    expect([...classes]).toEqual([]);
  });

  test('a class string with variants is no object', () => {
    const { code, diagnostics } = compileTemplate('<p sz="md:2xl:flex p-4"></p>', filename);
    expect([code, diagnostics]).toEqual(['<p class="md:2xl:flex p-4"></p>', []]);
  });
});
