import { expect, test } from 'vitest';
import { compileTemplate, isTemplate } from '../index';

const compile = (source, filename = 'a.ts') => compileTemplate(source, filename);
const code = (...args) => compile(...args).code;
const problems = (...args) =>
  compile(...args).diagnostics.map(({ code, line }) => `${line} ${code}`);

test.each(['a.js', 'a.ts'])('reads each spelling of sz in %s', (filename) => {
  const spellings = ['${{ p: 4 }}', '"${{ p: 4 }}"', '"p: 4"', "'{ p: 4 }'", '"p-4"', '\\"p: 4\\"'];
  for (const sz of spellings) {
    expect(code(`html\`\${a}<p id=\${b}\r\n sz=${sz}/>\``, filename)).toBe(
      'html`${a}<p id=${b}\r\n class="p-4"/>`',
    );
  }
});

test('joins a class, and keeps a condition', () => {
  expect(code('html`<p class="a p-1" sz=${{ p: on ? 2 : 3 }}>`')).toBe(
    'html`<p class="${on ? "a p-2" : "a p-3"}">`',
  );
});

test('finds nested templates, components, other tags of the kind and renamed ones', () => {
  const around = (sz) => `import { html as h } from 'lit';
h\`<\${a > b ? A : B} ...\${props} ${sz}>\${list.map((x) => lit.svg\`<g ${sz} />\`)}<//>\`;`;
  expect(code(around('sz="p: 4"'))).toBe(around('class="p-4"'));
});

test('leaves comments, scripts, styles, text and other literals alone', () => {
  const source = `// html\`<p sz="p: 1">\`
const text = 'html\`<p sz="p: 1">\`', plain = \`<p sz="p: 1">\`, other = css\`<p sz="p: 1">\`;
html\`<!-- <p sz="p: 1"> --><script>'<p sz="p: 1">'</script><style>/* <p sz="p: 1"> */<//>
  sz="p: 1" <p title='<b sz="p: 1">' data-sz="p: 1" \${'<p sz="p: 1">'}></p><p sz="p: 2">\``;
  expect(code(source)).toBe(source.replace('sz="p: 2"', 'class="p-2"'));
  expect(isTemplate('a.tsx', '/** The `html` element. */ <p sz="p-1" />')).toBe(false);
});

test('shares a file with JSX, helpers and constants', () => {
  const source = `'use client';
import { _sz } from 'csszyx';
const size = 1;
export const a = [html\`<p sz="p: size">\${<b sz={{ m: 2 }} />}</p>\`, _sz({ m: 3 })];
export const b = (size) => html\`<p sz="p: size">\`;`;
  const { code, diagnostics } = compile(source, 'a.jsx');
  expect(diagnostics).toEqual([]);
  expect(code).toMatch(/^'use client';\nimport \{ __sz/);
  expect(code).toContain('[html`<p class="p-1">${<b className="m-2" />}</p>`, __szJoin("m-3")]');
  expect(code).toContain('__szPadding(size)');
});

test('a file in Flow is read by Babel', () => {
  expect(code('// @flow\n(a: ?string) => html`${a}<p sz=${{ p: 4 }}>`', 'a.js')).toContain(
    'html`${a}<p class="p-4">`',
  );
});

test('what would end the literal or the attribute is written as a string', () => {
  const html = (strings, ...values) => String.raw({ raw: strings }, ...values);
  const source = 'html`<p class="a\\`b" sz="content: \'\\${x}\\\\\\\\\'">`';
  expect(new Function('html', `return ${code(source)}`)(html)).toBe(
    `<p class="a\`b ${[...compile(source).classes].join()}">`,
  );
  expect([...compile(source).classes].join()).toContain('${x}');
});

test('React gets className, and htm reads no character references', () => {
  const element = 'html`<p class="a&amp;b" sz="p: 4"><b sz="p: 4">`';
  expect(code(`import { html } from 'htm/react'; ${element}`)).toContain(
    'class="${"a&amp;b p-4"}"><b className="p-4">',
  );
  expect(code(`import 'react'; import { html } from 'lit'; ${element}`)).toContain(
    'class="${"a&b p-4"}"><b class="p-4">',
  );
});

test("lit's classMap needs no runtime, and a directive that hides its value is refused", () => {
  const withClass = (value) => `import { classMap } from 'lit/directives/class-map.js';
import { until } from 'lit/directives/until.js';
html\`<p class="a \${${value}}" sz="p: 4">\``;
  expect(code(withClass('classMap({ b: on })'))).toContain('${on ? "a b p-4" : "a p-4"}');
  expect(problems(withClass('until(later)'))).toEqual(['3 unsupported-template']);
});

test('names each fault at its line', () => {
  const source = `html\`<p sz="p: \${n}">
<p sz="p: 4,,">
<p sz=\${load()}>
<p sz>
<p sz="p: 4\``;
  expect(problems(source)).toEqual([
    '1 invalid-value',
    '2 syntax-error',
    '3 unresolved-value',
    '4 invalid-value',
    '5 syntax-error',
  ]);
  expect(problems('html`<p sz="p: 4">`;\nlet = ;')).toEqual(['2 syntax-error']);
});
