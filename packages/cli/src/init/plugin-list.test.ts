import { expect, test } from 'vitest';
import { addToPluginList } from './plugin-list';

const edit = (text: string) => addToPluginList('vite.config.ts', text, ['csszyx/vite']);
const IMPORT = `«import csszyx from 'csszyx/vite';\n»`;

// What is inserted stands between « and ».
test.for([
  `import a from "a" // why«\r\nimport csszyx from "csszyx/vite"»\r\nexport default defineConfig({\r\n\tplugins: [ // ours«\r\n\t\tcsszyx(),»\r\n\t\ta(),\r\n\t],\r\n})`,
  `\uFEFF// é😀\n${IMPORT}/** @type {Config} */\nexport default { plugins: [«csszyx(), »a()] };`,
  `${IMPORT}export default defineConfig(({ mode }) => ({ ...base, 'plugins': [«csszyx()»] }));`,
  `${IMPORT}export default async () => { const f = () => { return 1; }; return { «plugins: [csszyx()], »f }; };`,
  `${IMPORT}const config = {« plugins: [csszyx()] »} satisfies Config;\nexport default config;`,
  `${IMPORT}export default { plugins: «[csszyx(), »[a && b].filter(Boolean)«]» };`,
  `${IMPORT}export default { «plugins: [csszyx(), »plugins«]», css: { postcss: { plugins: [] } } };`,
  `'use strict';\n«const csszyx = require('csszyx/vite');\n»module.exports = { plugins: [«csszyx()»] };`,
  `import sz from 'csszyx/vite';\nexport default { plugins: [«sz()»] };`,
])('inserts, once: %j', (marked) => {
  const expected = marked.replace(/[«»]/g, '');
  expect(edit(marked.replace(/«[^]*?»/g, ''))).toBe(expected);
  expect(edit(expected)).toBe(expected);
});

test.for([
  ['export default mergeConfig(base, { plugins: [] });', 'one plain object'],
  ['export default () => { if (a) return b; return {}; };', 'one plain object'],
  ['const config = {}; config.plugins = []; export default config;', 'one plain object'],
  ['export default { plugins: [], ...base };', 'may come from elsewhere'],
  ['const csszyx = 1; export default {};', 'another use for the name'],
  ['export default {', 'does not parse'],
])('refuses %j', ([text = '', reason]) => {
  expect(() => edit(text)).toThrow(reason);
});
