import { transformOxc, type TransformSourceCodeOptions } from '@csszyx/compiler';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileTemplate, isTemplate, scanTemplate } from './index';

/** Each host's spelling of a script and of an `sz` expression. */
const HOSTS = {
  vue: {
    file: (script: string, markup: string) =>
      `<script setup lang="ts">${script}</script>\n<template>${markup}</template>`,
    sz: (code: string) => `:sz="${code}"`,
  },
  svelte: {
    file: (script: string, markup: string) => `<script lang="ts">${script}</script>\n${markup}`,
    sz: (code: string) => `sz={${code}}`,
  },
  astro: {
    file: (script: string, markup: string) => `---\n${script}\n---\n${markup}`,
    sz: (code: string) => `sz={${code}}`,
  },
};

describe.each(Object.entries(HOSTS))('%s', (extension, { file, sz }) => {
  const compile = (script: string, markup: string, options?: TransformSourceCodeOptions) =>
    compileTemplate(file(script, markup), `a.${extension}`, options);

  test('a constant style becomes a static class, and no other byte changes', () => {
    const script = 'const step = 2 as const;';
    const rest = `<!-- <p ${sz('{ m: 1 }')}> --> 😀\r\n`;
    const result = compile(script, `${rest}<p id=a class="p-8 card" ${sz('{ p: step }')}></p>`);
    expect(result.code).toBe(file(script, `${rest}<p id=a class="card p-2"></p>`));
    expect(result).toMatchObject({
      classes: new Set(['p-2']),
      usesRuntime: false,
      diagnostics: [],
    });
    expect(result.map?.sources).toEqual([`a.${extension}`]);
  });

  test.for([
    `{ p: on ? 1 : 2, hover: { bg: 'red-500' } }`,
    `[base, on && { p: 2 }, 'flex']`,
    `sizes[size]`,
    `{ w: width, color: { color: tint, op: 50 } }`,
    `{ textAlign: side }`,
    `make()`,
    `{ ...base, p: [1] }`,
    `_sz({ m: 1 })`,
  ])('%s means what it does in JSX', (code) => {
    const script = `import { _sz } from 'csszyx'; const base = { p: 1 }; const sizes = { s: { m: 1 }, l: { m: 2 } };`;
    const meaning = ({ classes, diagnostics, themeVariables }: ReturnType<typeof compile>) => ({
      classes,
      themeVariables,
      messages: diagnostics.map(({ message }) => message),
    });
    expect(meaning(compile(script, `<p ${sz(code)}></p>`))).toEqual(
      meaning(transformOxc(`${script}<p sz={${code}} />`)),
    );
  });

  test('imports are followed, and places lie in the file as it is written', () => {
    const looks = { filename: 'looks.ts', source: 'export const tile = { m: 1 };' };
    const markup = `😀\r\n<p ${sz('[tile, { p: 7 }, { textAlign: side }]')}></p>`;
    const result = compile(`import { tile } from './looks';`, markup, { loadModule: () => looks });
    const places = result.uses.map(({ valuePlace: { file, start, end } }) =>
      file.source.slice(start, end),
    );
    expect(new Set(places)).toEqual(new Set(['1', '7']));
    expect(result.dependencies).toEqual(new Set(['looks.ts']));
    expect(result.diagnostics).toMatchObject([{ start: result.file.source.indexOf('side') }]);
  });

  test.for([
    ['const a = ;', '<p sz="flex"></p>', ';'],
    ['', `<p ${sz('{ p: ?? }')}></p>`, '??'],
  ])('a syntax error in %j %j has its place', ([script = '', markup = '', fault = '']) => {
    const { diagnostics, file } = compile(script, markup);
    expect(diagnostics).toMatchObject([
      { code: 'syntax-error', start: file.source.indexOf(fault) },
    ]);
  });

  test('only a class that goes straight to the DOM is mangled', () => {
    const markup = ['p', 'Card', 'my-card'].map((tag) => `<${tag} ${sz('{ p: 1 }')}></${tag}>`);
    const { code, reach } = compile('', markup.join(''), { mangleMap: { 'p-1': 'a' } });
    expect(code).toContain('<p class="a"></p><Card class="p-1"></Card><my-card class="p-1">');
    expect(reach).toMatchObject({ renameable: ['p-1'], shared: ['p-1', 'p-1'] });
    expect(reach?.ownText).toHaveLength(3);
  });

  test('any cut of a file gives a result', () => {
    const whole = file(
      `import { _sz } from 'csszyx'; const a = \`\${1}\`;`,
      `<A v-for="(a, b) in c" #d="{ e }" let:f class="g {h}" ${sz('{ w: a }')} {...i} j=\`k\`>{{ _sz({ p: 1 }) }}
      {#each l as m, n (m)}{@const o = 1}{:else}{/each}{q.map((r) => <><b ${sz('r')} /></>)}</A>`,
    );
    const offset = fc.nat(whole.length);
    fc.assert(
      fc.property(offset, offset, (from, to) => {
        const source = whole.slice(0, Math.min(from, to)) + whole.slice(Math.max(from, to));
        for (const { start } of compileTemplate(source, `a.${extension}`).diagnostics) {
          expect(start).toBeLessThanOrEqual(source.length);
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('a file with no sz is left to its host, whatever its faults', () => {
    expect(compile('const a = ;', '<html>{')).toMatchObject({
      transformed: false,
      diagnostics: [],
    });
  });

  test('so is a file that only has the word', () => {
    const { diagnostics } = compile('const a = ;', '<p>csszyx has sz, for (tailwind) {');
    expect(diagnostics).toEqual([]);
  });

  test('an sz in a spread is refused on an element, and is a prop of a component', () => {
    const spread = (code: string) => (extension === 'vue' ? `v-bind="${code}"` : `{...${code}}`);
    const script = 'const rest = { id: 1, sz: { p: 1 } }; const plain = { data: { sz: 1 } };';
    const markup = ['rest', '{ sz }', 'on ? rest : {}', 'plain'].map(
      (code) => `<p ${spread(code)}></p><Card ${spread(code)} />`,
    );
    const { diagnostics, file } = compile(script, markup.join(''));
    expect(
      diagnostics.map(({ code, start, end }) => [code, file.source.slice(start, end)]),
    ).toEqual(['rest', '{ sz }', 'on ? rest : {}'].map((code) => ['unsupported-template', code]));
  });

  test('the limits hold', () => {
    const codeOf = (code: string) => compile('', `<p ${sz(code)}></p>`).diagnostics[0]?.code;
    expect(codeOf('['.repeat(6000) + ']'.repeat(6000))).toBe('nesting-too-deep');
    expect(codeOf(`'${'a'.repeat(110_000)}'`)).toBe('attribute-too-large');
  });
});

test('scanning gives every element, and what each attribute sets', () => {
  const attributesOf = (source: string, filename: string) =>
    scanTemplate(source, filename).elements.flatMap(({ attributes }) =>
      attributes.map(({ name, parts }) => [
        name,
        ...parts.map(({ kind, start, end }) => `${kind} ${source.slice(start, end)}`),
      ]),
    );
  expect(attributesOf('<template><p class="a" :class="b"/></template>', 'a.vue')).toEqual([
    ['class', 'text a'],
    ['class', 'code b'],
  ]);
  expect(attributesOf('<p class="a {b}" {sz} {...c} d>', 'a.svelte')).toEqual([
    ['class', 'text a ', 'code b'],
    ['sz', 'code sz'],
    ['...', 'code c'],
    ['d'],
  ]);
  expect(attributesOf('<p a={<b class="{c}" />} class:list={d}>', 'a.astro')).toEqual([
    ['a', 'code <b class="{c}" />'],
    ['class', 'code d'],
    ['class', 'text {c}'],
  ]);
});

test('a file of no host is refused by name', () => {
  expect(['a.vue', 'a.svelte?v=1', 'a.svelte.ts', 'a.txt'].map((name) => isTemplate(name))).toEqual(
    [true, true, false, false],
  );
  expect(() => compileTemplate('', 'a.txt')).toThrow('a.txt is no template');
});
