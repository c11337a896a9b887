import type { Files } from '../../../../scripts/testing/app';
import { AWKWARD, SHARED_FILES } from './cases';
import { migratedFiles } from './migrated';

const VUE = `\uFEFF<!-- 😀 <p :sz="{ nope: 1 }" /> -->
<script setup lang="ts">
import { _sz, szv } from 'csszyx';
import { computed, ref } from 'vue';
import Card from './card.vue';
import Options from './options.vue';
import Bare from './bare.vue';
import Before from './before.vue';
import After from './after.vue';
import { tile } from './looks';

const step: number = 3;
const on = ref(false);
let width = ref(10);
const rest = { style: 'height: 11px' };
const extra = computed(() => [{ underline: on.value }]);
const look = computed(() => ({ textAlign: on.value ? 'right' : 'left' }));
const gaps = szv({ variants: { size: { s: { gap: 1 }, l: { gap: 2 } } } });
const text = '<p :sz="{ nope: 1 }" />';
</script>

<template>
  <button @click="on = true; width = 20">{{ text }}</button>
  <p id="static" sz="p: 4" />
  <p id="constant" v-bind:sz="{ m: step }" />
  <p id="imported" :sz="tile" />
  <p id="condition" :sz='{ p: on && width > 0 ? 2 : 1, bg: "white" }' />
  <p id="array" :sz="[tile, on && { p: 6 }]" />
  <p id="value" style="height: 7px" :style="[{ top: '9px' }]" :sz="{ w: width }" />
  <p id="spread" :sz="{ w: width }" v-bind="rest" />
  <p id="classes" class="flex p-8 scoped" :class="[{ italic: on }, extra]" :sz="{ p: 2 }" />
  <Card id="component" align="center" :sz="{ p: 3, w: width }" />
  <p v-for="step in [9, 10]" :id="'item-' + step" :key="step" :sz="{ m: step }" />
  <p id="derived" :sz="look" />
  <p id="variant" :sz="gaps({ size: on ? 'l' : 's' })" />
  <p id="helper" :class='_sz({ opacity: on ? 75 : 25 })' />
  <p id="awkward" :sz="${AWKWARD.replace('&amp;', '&amp;amp;')}"><i /></p>
  <p id="verbatim" v-pre sz="nope: 1">{{ _sz({ nope: 1 }) }}</p>
  <Options />
  <Bare />
  <Before class="p-1 m-1" /><After class="p-1 m-1" />
</template>

<style scoped>
/* <p :sz="{ nope: 1 }" /> */
.scoped { z-index: 7; }
</style>
`.replaceAll('\n', '\r\n');

const SVELTE = `\uFEFF<!-- 😀 <p sz={{ nope: 1 }}></p> -->
<script lang="ts" module>
  import { _sz, szv } from 'csszyx';
  const gaps = szv({ variants: { size: { s: { gap: 1 }, l: { gap: 2 } } } });
</script>

<script lang="ts">
  import Card from './card.svelte';
  import Legacy from './legacy.svelte';
  import Before from './before.svelte';
  import After from './after.svelte';
  import { tile } from './looks';

  const step: number = 3;
  let on = $state(false);
  let width = $state(10);
  const rest = { style: 'height: 11px' };
  const extra = $derived([{ underline: on }]);
  const look = $derived({ textAlign: on ? 'right' : 'left' });
  const text = '<p sz={{ nope: 1 }} />';
</script>

<button onclick={() => { on = true; width = 20; }}>{text}</button>
<p id="static" sz={{ p: 4 }}></p>
<p id="constant" sz="{{ m: step }}"></p>
<p id="imported" sz={tile}></p>
<p id="condition" sz={{ p: on && width > 0 ? 2 : 1 }}></p>
<p id="array" sz={[tile, on && { p: 6 }]}></p>
<p id="value" style="height: {7}px" style:top="9px" sz={{ w: Math.abs(width), m: Math.sign(width) }}></p>
<p id="spread" sz={{ w: width }} {...rest}></p>
<p id="classes" class="flex p-8 scoped {extra}" class:italic={on} sz={{ p: 2 }}></p>
<Card align="center" sz={{ p: 3, w: width }} />
{#each [9, 10] as step (step)}
  {@const m = step}
  <p id="item-{step}" sz={{ m }}></p>
{/each}
<p id="derived" sz={look}></p>
<p id="variant" sz={gaps({ size: on ? 'l' : 's' })}></p>
<p id="helper" class={_sz({ opacity: on ? 75 : 25 })}></p>
<p id="awkward" sz={${AWKWARD}}><i></i></p>
<Legacy size={2} />
<Before /><After />

<style>
  /* <p sz={{ nope: 1 }} /> */
  .scoped { z-index: 7; }
</style>
`.replaceAll('\n', '\r\n');

/** A Vue app and a Svelte app on one page. csszyx comes last among the plugins. */
export const VITE_APP: Files = {
  ...SHARED_FILES,
  ...migratedFiles('vue'),
  ...migratedFiles('svelte'),
  'package.json': '{ "type": "module", "dependencies": { "vue": "*", "svelte": "*" } }',
  'tsconfig.json': '{ "compilerOptions": { "verbatimModuleSyntax": true } }',
  'svelte.config.js': 'export default {};',
  'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte';
import tailwindcss from '@tailwindcss/vite';
import vue from '@vitejs/plugin-vue';
import csszyx from 'csszyx/vite';

export default { plugins: [vue(), svelte(), tailwindcss(), csszyx({ production: { mangle: true } })] };
`,
  'index.html': `<!doctype html>
<meta charset="utf-8" />
<div id="vue"></div>
<div id="svelte"></div>
<script type="module" src="/src/main.ts"></script>
`,
  'src/main.ts': `import { mount } from 'svelte';
import { createApp } from 'vue';
import './app.css';
import SvelteApp from './app.svelte';
import VueApp from './app.vue';

createApp(VueApp).mount('#vue');
mount(SvelteApp, { target: document.querySelector('#svelte') });
`,
  'src/app.vue': VUE,
  'src/card.vue': `<script setup lang="ts">
defineProps<{ align: 'left' | 'center' }>();
</script>
<template><div :sz="{ m: 1 }"><p id="typed" :sz="{ textAlign: align }" /></div></template>
`,
  'src/options.vue': `<script>
const size = 1;
export default { data: () => ({ size: size + 1 }), methods: { name: () => 'outside' } };
</script>
<template><p :id="name()" :sz="{ p: size }" /></template>
`,
  'src/bare.vue': `<template><p id="bare" :sz="{ p: Math.abs(-2) }" /></template>`,
  'src/app.svelte': SVELTE,
  'src/card.svelte': `<script lang="ts">
  let { align, class: given, style }: { align: 'left' | 'center'; class?: string; style?: string } = $props();
</script>
<div id="component" {style} sz={{ p: 1, m: 1 }} class={given}><p id="typed" sz={{ textAlign: align }}></p></div>
`,
  'src/legacy.svelte': `<script>export let size = 1;</script><p id="outside" sz={{ p: size }}></p>`,
};
