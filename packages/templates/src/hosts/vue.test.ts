import { expect, test } from 'vitest';
import { compileTemplate } from '../compile-template';

const compile = (
  markup: string,
  script = '<script setup lang="ts">const n = 1; let k = 2;</script>',
) => compileTemplate(`${script}<template>${markup}</template>`, 'a.vue');
const classesOf = (markup: string, script?: string) =>
  [...compile(markup, script).classes].join(' ');
const setup = (code: string) => `<script setup lang="ts">${code}</script>`;

test.for([
  ['<p sz="{ p: 4 }"/><p sz="m: n"/><p sz="gap:2"/>', 'p-4 m-1 gap-2'],
  ['<p sz="hover:p-4 md:2xl:flex"/>', 'hover:p-4 md:2xl:flex'],
  ['<p :sz="{ p: k }"/>', 'p-2'],
  ['<p :sz="{ p: k }" @click="k++"/>', 'p-(--sz-p)'],
  ['<p :sz="{ p: k }" v-on:click="f(); k = 3"/>', 'p-(--sz-p)'],
  ['<p :sz="{ p: k }"/><input v-model.number="k">', 'p-(--sz-p)'],
  ['<p :sz="{ p: n }" v-for="n in list"/><p :sz="{ m: n }"/>', 'p-(--sz-p) m-1'],
  [
    '<ul v-for="({ a }, n) of list"><li><p :sz="{ p: n }"></ul><p :sz="{ m: n }"/>',
    'p-(--sz-p) m-1',
  ],
  ['<p v-for="(, n) in [5]" :sz="{ p: n }"/>', 'p-(--sz-p)'],
  ['<p v-for="look in [{ p: 5 }, { p: 6 }]" :sz="look"/>', 'p-5 p-6'],
  ['<A v-slot="{ n = 3 }" :sz="{ m: n }"><p :sz="{ p: n }"/></A>', 'm-1 p-(--sz-p)'],
  ['<A><template #row="{ a: n }"><p :sz="{ p: n }"/></template></A>', 'p-(--sz-p)'],
  ['<div v-pre><div></div><p sz="p: 1"/></div><p sz="m: 1"/>', 'm-1'],
  [`{{ a <b ? '<p sz="p: 1">' : '' }}<textarea><p sz="p: 2"></textarea>`, ''],
  ['<p :sz="a &amp;&amp; { bg: &quot;white&quot; }"/>', 'bg-white'],
])('%s gives %j', ([markup = '', classes]) => {
  expect([classesOf(markup), compile(markup).diagnostics]).toEqual([classes, []]);
});

test.for([
  ['const sz = { p: 1 };', '<p :sz />', 'p-1'],
  [`import { ref } from 'vue'; const a = ref(1);`, '<p :sz="{ p: a }"/>', 'p-(--sz-p)'],
  ['const a = ref<1 | 2>(1);', '<p :sz="{ p: a }"/>', 'p-1 p-2'],
  ['const a = computed(() => ({ p: b.value ? 1 : 2 }));', '<p :sz="a"/>', 'p-1 p-2'],
  [`import { _sz } from 'csszyx'; const a = computed(() => ({ p: 1 })); _sz(a.value);`, '', 'p-1'],
  ['const { a = 1 } = defineProps(["a"]);', '<p :sz="{ p: a }"/>', 'p-(--sz-p)'],
  [
    'const b = withDefaults(defineProps<{ a?: 1 | 2 }>(), {});',
    '<p :sz="{ p: a, m: b.a }"/>',
    'p-1 p-2 m-1 m-2',
  ],
])('after %s, %s gives %j', ([script = '', markup = '', classes]) => {
  expect(classesOf(markup, setup(script))).toBe(classes);
});

test('without `<script setup>`, only our helpers reach the markup', () => {
  const script = `<script>import { _sz } from 'csszyx'; const n = 1; export default { methods: { _sz } }</script>`;
  const { classes, code } = compile('<p :sz="{ p: n }" :title="_sz({ m: 2 })"/>', script);
  expect(classes).toEqual(new Set(['m-2', 'p-(--sz-p)']));
  expect(code).toContain('.methods, __szJoin, __szPadding, __szStyle, __szVar }; export default');
});

test("JSX in a script is Vue's", () => {
  const { code } = compile(
    '',
    '<script lang="tsx">export default () => <p sz={{ p: 1 }} />;</script>',
  );
  expect(code).toContain('<p class="p-1" />');
});

test('a literal `:class` needs no runtime', () => {
  const { code, usesRuntime } = compile(`<p :class='["a", { b: c === "d" }]' :sz="{ p: 1 }"/>`);
  expect(code.replaceAll('&quot;', "'")).toContain(`:class="c === 'd' ? 'a b p-1' : 'a p-1'"`);
  expect(usesRuntime).toBe(false);
});

test('what a slot holds keeps its class names, since the component may read them', () => {
  const source =
    '<template><A><template #a><p sz="p: 1"><b sz="p: 1"/></p></template></A></template>';
  expect(compileTemplate(source, 'a.vue', { mangleMap: { 'p-1': 'a' } }).code).toContain(
    '<p class="p-1"><b class="a"/>',
  );
});

test.for([
  ['<template lang="pug">\np(:sz="{ p: 1 }")</template>', 'unsupported-template', 2],
  [
    '<script src="./a.js"></script>\n<template><p :sz="{ p: n }"/></template>',
    'unsupported-template',
    2,
  ],
  ['\n<template><p sz="p: 1"/>', 'syntax-error', 2],
  [
    '<template>\n<p :sz="a &amp;&amp;\n{ textAlign: b }"/></template>',
    'unsupported-runtime-value',
    3,
  ],
] as const)('%j is refused', ([source, code, line]) => {
  const found = compileTemplate(source, 'a.vue').diagnostics;
  expect(found.map((each) => [each.code, source.slice(0, each.start).split('\n').length])).toEqual([
    [code, line],
  ]);
});

test('Pug may use the classes that the script makes', () => {
  const source = `${setup(`import { _sz } from 'csszyx'; const a = _sz({ p: 1 });`)}<template lang="pug">p(:class="a")</template>`;
  expect(compileTemplate(source, 'a.vue')).toMatchObject({
    classes: new Set(['p-1']),
    diagnostics: [],
  });
});

test.for([
  ['<script>const A = {}; export { A as default }</script>', ';A.methods = { ...A.methods, __sz'],
  ['<script setup />', '<script setup>import {'],
])('helpers reach the markup beside %s', ([script = '', expected = '']) => {
  const { code } = compileTemplate(`${script}<template><p :sz="{ w }" /></template>`, 'a.vue');
  expect(code).toContain(expected);
  expect(code).not.toContain('export default');
});
