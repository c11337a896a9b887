import { expect, test } from 'vitest';
import { compileTemplate } from '../compile-template';

const compile = (markup: string, script = 'const n = 1; let k = 2;') =>
  compileTemplate(`<script lang="ts">${script}</script>${markup}`, 'a.svelte');
const P = '<p sz={{ p: n }}></p>';
const M = '<p sz={{ m: n }}></p>';
const SHADOWED = 'p-(--sz-p) m-1';

test.for([
  [`{#each list as n}${P}{:else}${M}{/each}`, SHADOWED],
  [`{#each f(a, b) as Row[] as { a }, n (a.id)}{#if a}{/if}${P}{/each}${M}`, SHADOWED],
  [`{#each { length: 3 }, n}${P}{/each}${M}`, SHADOWED],
  [`{#each [5, 6] as n}${P}{/each}`, 'p-5 p-6'],
  [`{#if a}{@const n = 7}${P}{:else if b}${M}{/if}`, 'p-7 m-1'],
  [`<A>{@const { n } = a}${P}</A>${M}`, SHADOWED],
  [`<div>{const n = 7}${P}</div>${M}`, 'p-7 m-1'],
  [`{#await a.then(f) then n}${P}{/await}${M}`, SHADOWED],
  [`{#await a}${M}{:then { n }}${P}{:catch e}${M}{/await}`, 'm-1 p-(--sz-p)'],
  [`{#snippet row<T>(a: T, n = f(1))}${P}{/snippet}${M}`, SHADOWED],
  [`{#snippet row(n: 8 | 9)}${P}{/snippet}`, 'p-8 p-9'],
  [`<A let:n>${P}</A>${M}`, SHADOWED],
  [`<A let:row={{ n }}>${P}</A>${M}`, SHADOWED],
  ['<p sz={{ p: k }}></p>', 'p-2'],
  ['<p sz={{ p: k }} onclick={() => (k += 1)}></p>', 'p-(--sz-p)'],
  ['<p sz={{ p: k }}></p><A bind:k />', 'p-(--sz-p)'],
  ['<p sz={{ p: k }}></p><input bind:value={k}>', 'p-(--sz-p)'],
  [`{'<p sz="p-9">}'}{\`\${{ a: '}' }.a}<p sz="p-9">\`}{/}/.test(a) /* } */}${M}`, 'm-1'],
  [`{a / 2}{b! / 2}<p title="{a ? "}" : '>'}" /* sz="p-9" */ {@attach f} sz="flex"></p>`, 'flex'],
  [`<svelte:head><script>const n = '<p sz="p-9">'</script></svelte:head>${M}`, 'm-1'],
])('%s gives %j', ([markup = '', classes]) => {
  const result = compile(markup);
  expect([[...result.classes].join(' '), result.diagnostics]).toEqual([classes, []]);
});

test.for([
  ['const n = $state(1);', 'p-(--sz-p)'],
  ['let n = $state<1 | 2>(1);', 'p-1 p-2'],
  ['let { n = 1 } = $props();', 'p-(--sz-p)'],
  ['export let n = 1;', 'p-(--sz-p)'],
  ['let n = 1; export { n as size };', 'p-(--sz-p)'],
  ['let n = 1; $: n = a * 2;', 'p-(--sz-p)'],
  ['const n = $derived(a ? 1 : 2);', 'p-1 p-2'],
  ['const n = $derived.by(() => { if (a) return 1; return 2; });', 'p-1 p-2'],
])('after %s, `n` gives %j', ([script, classes]) => {
  expect([...compile(P, script).classes].join(' ')).toBe(classes);
});

test('a class with code in it keeps its meaning', () => {
  expect(compile(`<p class="a {b ? 'c' : ''}" class:d sz="flex">`).code).toContain(
    '<p class:d class={b ? "a c flex" : "a flex"}>',
  );
  expect(compile('<p class="row-{b}" sz="flex">').code).toContain(
    'class={__szLayers(["row-", b].join(""), "flex")}',
  );
});

test('a file with no script gets one, after its byte order mark', () => {
  expect(compileTemplate('\uFEFF<p sz={{ p: a }}>', 'a.svelte').code).toMatch(
    /^\uFEFF<script>import .*<\/script><p /,
  );
});

test.for([
  ['<p sz="p-{a}">', 'invalid-value'],
  ['<p sz>', 'invalid-value'],
  ['<p sz={{ p: 1 }>', 'syntax-error'],
  ['{a <p sz="flex">', 'syntax-error'],
  ['<template lang="pug">p(sz="{a}")</template>', 'unsupported-template'],
])('%j is refused', ([markup = '', code]) => {
  expect(compile(markup).diagnostics).toMatchObject([{ code }]);
});

test('an image gets no spread, for which the server would add an inline handler', () => {
  const { code } = compileTemplate('<img sz={{ w }} /><p sz={{ w }}></p>', 'a.svelte');
  expect(code).toMatch(/<img class=\{.* style=\{.*<p \{\.\.\./);
});
