import { expect, test } from 'vitest';
import { compileTemplate } from '../compile-template';

const FRONT_MATTER = '---\nconst n = 1;\nconst rule = `\n---\n`;\nif (a) return b;\n---\n';
const compile = (markup: string) => compileTemplate(FRONT_MATTER + markup, 'a.astro');
const P = '<p sz={{ p: n }} />';
const M = '<p sz={{ m: n }} />';

test.for([
  [`{list.map((n) => ${P})}${M}`, 'p-(--sz-p) m-1'],
  [`{[5, 6].map((n) => (<><br>it's {n > 5 && ${P}}</>))}`, 'p-5 p-6'],
  [`{list.map((a) => { const n = 7; return <!-- } --><i></i>${P}; })}${M}`, 'p-7 m-1'],
  [`{a <b ? ${P} : <ul><li>${M}</ul>}`, 'p-1 m-1'],
  [`<A icon={${P}} title="{" />${M}`, 'p-1 m-1'],
  [`{/* _sz({ p: 9 }) */}{'<p sz="p-9">'}<div is:raw>{ <p sz="p-9"></div>${M}`, 'm-1'],
  [`<script is:inline>_sz({ p: 9 })</script><style>p { color: red }</style>${M}`, 'm-1'],
  [`<script>import { _sz } from 'csszyx'; const n = 8; _sz({ p: n })</script>${M}`, 'p-8 m-1'],
])('%s gives %j', ([markup = '', classes]) => {
  const result = compile(markup);
  expect([[...result.classes].join(' '), result.diagnostics]).toEqual([classes, []]);
});

test('a component that takes `className` keeps that name', () => {
  expect(compile('<Island className="a" sz={{ p: 1 }} />').code).toContain(
    '<Island className="a p-1" />',
  );
});

test.for([
  ['---\nconst a = (;\n---\n<p sz="flex">', 'syntax-error'],
  ['---\nconst a = 1;\n<p sz="flex">', 'syntax-error'],
  ['{list.map((n) => => <p sz={{ p: n }} />)}', 'syntax-error'],
  ['{a && <p sz="flex">', 'syntax-error'],
  ['{<a>'.repeat(900) + '<p sz="flex">', expect.stringMatching(/syntax-error|nesting-too-deep/)],
])('%# is refused', ([source = '', code]) => {
  expect(compileTemplate(source, 'a.astro').diagnostics[0]).toMatchObject({ code });
});

test('a brace in a formula is text', () => {
  const { classes, diagnostics } = compile(`<math><mi sz={{ p: n }}>R^{2x</mi></math>{a && ${M}}`);
  expect([[...classes], diagnostics]).toEqual([['p-1', 'm-1'], []]);
});

test.for([
  [`import { _sz } from 'csszyx'; a.className = _sz(look);`, 'theme'],
  [`import { dynamic } from 'csszyx/dynamic'; a.className = dynamic(look);`, 'stylesheet'],
])("the browser's script %j imports the %s", ([script = '', name = '']) => {
  const options = { themeModule: 'theme', dynamicModule: 'stylesheet' };
  const { code } = compileTemplate(`<script>${script}</script>`, 'a.astro', options);
  expect(code).toContain(`<script>import "${name}"; ${script}`);
});
