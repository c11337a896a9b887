import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { createApp, writeFiles } from '../../../scripts/testing/app';
import { run } from '../../../scripts/testing/command';
import { styleOf } from '../src/style';
import { REACT_NATIVE, STRICT_NATIVE } from '../src/targets/native';
import { installed, mostUsed, projectSheet, STYLESHEET } from './fixture';

const SAMPLES = [
  'flex items-center gap-2 ps-2 inset-s-1 rounded-ss-lg border-e-2 border-s-black aspect-video',
  'ring-2 shadow-md blur-xs -translate-x-1/2 rotate-45 scale-95 origin-top-left z-auto max-w-none',
  'text-sm tracking-tight font-bold italic underline tabular-nums text-shadow-xs text-sky-500/50',
];

// Babel is called as Metro calls it: on a tree that is parsed already.
const BUILD = `const { readFileSync, writeFileSync } = require('node:fs');
const babel = require('@babel/core');
const { cacheVersion } = require('csszyx/native/babel');
const { functionMapBabelPlugin } = require('metro-source-map');

function compile(filename) {
  const code = readFileSync(filename, 'utf8');
  const options = { filename, plugins: ['csszyx/native/babel', functionMapBabelPlugin], caller: { name: 'metro', platform: 'ios' } };
  return babel.transformFromAstSync(babel.parseSync(code, options), code, options).code;
}
const report = { versions: [] };
const version = () => report.versions.push(cacheVersion(__dirname));
writeFileSync('out.mjs', compile('cases.js'));
try { compile('bad.js'); } catch (error) { report.error = error.message; }
report.before = compile('src/card.js');
require('node:fs').rmSync('cases.js');
version();
version();
writeFileSync('app.css', readFileSync('app.css', 'utf8') + '@theme { --spacing: 10px; }');
version();
writeFileSync('src/looks.ios.js', 'export const look = { p: 3 };');
version();
report.after = compile('src/card.js');
console.log(JSON.stringify(report));
`;

const RENDER = `import { css } from 'react-strict-dom';
const messages = [];
console.warn = console.error = (message) => messages.push(message);
const { styles, states } = await import('./out.mjs');
const resolve = (style, device) =>
  css.props.call({ viewportWidth: 400, viewportHeight: 800, ...device }, style).style;
const all = { hover: true, focus: true, active: true, colorScheme: 'dark', viewportWidth: 2000 };
const resolved = styles.flatMap((style) => [resolve(style, {}), resolve(style, all)]);
const devices = [{}, { hover: true }, { viewportWidth: 800 }, { viewportWidth: 1100 },
  { viewportWidth: 1100, hover: true }, { colorScheme: 'dark' }, { colorScheme: 'dark', hover: true }];
const widths = devices.map((device) => resolve(states, device).width);
console.log(JSON.stringify({ resolved, widths, messages }));
`;

/** React Native itself runs only on a device. Working out a style needs none of it. */
const STUB = `export default {}; export const Platform = { select() {}, constants: { reactNativeVersion: { major: 0, minor: 81, patch: 6 } } }, AccessibilityInfo = {},
  Animated = { createAnimatedComponent() {} }, Easing = {}, useWindowDimensions = {}, useColorScheme = {},
  Text = {}, Pressable = {}, experimental_LayoutConformance = {}, Image = {}, TextInput = {};`;

let app: string;
let report: { versions: string[]; error: string; before: string; after: string };
let rendered: { resolved: Record<string, unknown>[]; widths: number[]; messages: string[] };

beforeAll(async () => {
  const cases = [...SAMPLES, ...mostUsed(400, await projectSheet(), STRICT_NATIVE)];
  app = createApp(await installed(), {
    'app.css': STYLESHEET,
    'build.cjs': BUILD,
    'render.mjs': RENDER,
    'stub.mjs': STUB,
    'cases.js': `import { tw } from 'csszyx/native';
export const styles = [${cases.map((classes) => `tw(${JSON.stringify(classes)})`).join(', ')}];
export const states = tw('w-1 hover:w-2 md:w-3 lg:w-4 dark:w-5 dark:hover:w-6');`,
    'bad.js': `import { tw } from 'csszyx/native';\r\n/* 🎨 */ tw('p-1 grid');`,
    'src/looks.js': 'export const look = { p: 1 };',
    'src/looks.ios.js': 'export const look = { p: 2 };',
    'src/card.js': `\uFEFFimport { tw } from 'csszyx/native/react-native';\r\nimport { look } from './looks';
export const card = (props) => /* 🎨 */ tw([look, props.isOn(tw('m-1')) && 'opacity-50']);
export function* steps(a) { return tw((yield) ? 'p-1' : 'p-2', a.b() && 'm-1'); }`,
  });
  report = JSON.parse(await run(process.execPath, ['build.cjs'], app)) as typeof report;
  await build({
    absWorkingDir: app,
    entryPoints: ['render.mjs'],
    outfile: 'bundle.mjs',
    bundle: true,
    format: 'esm',
    conditions: ['react-native'],
    define: { __DEV__: 'true' },
    plugins: [
      {
        name: 'stub',
        setup: (bundler) =>
          bundler.onResolve({ filter: /^react-native/ }, () => ({ path: join(app, 'stub.mjs') })),
      },
    ],
  });
  rendered = JSON.parse(await run(process.execPath, ['bundle.mjs'], app)) as typeof rendered;
});

test('the Babel plugin reads the platform’s own file, and keeps the conditions', () => {
  expect(report.before).toMatch(/"opacity": 0.5,\s+"padding": 8/);
  expect(report.before).toContain('props.isOn(__tw_s2) ? __tw_s0 : __tw_s1');
});

test('an edit to the stylesheet or to a constant gives other styles, and another cache version', () => {
  expect(report.after).toContain('"padding": 30');
  expect(report.versions[1]).toBe(report.versions[0]);
  expect(new Set(report.versions).size).toBe(3);
});

test('a class that the platform lacks stops the build at its place', () => {
  expect(report.error).toContain(
    'bad.js:2:18 error unsupported-class: `grid` cannot be expressed: React Strict DOM on native has no `display: grid`.',
  );
});

test('the native build of React Strict DOM takes every style, and picks as Tailwind would', () => {
  // `gap-2` on its own is as idle as it is in CSS.
  expect(rendered.messages.filter((text) => !text.includes('"display:flex" is required'))).toEqual(
    [],
  );
  expect(rendered.widths).toEqual([4, 8, 12, 16, 8, 20, 24]);
});

test('the styles, and both entries, fit the real types', async () => {
  const sheet = await projectSheet();
  const views = [...SAMPLES, ...mostUsed(Infinity, sheet, REACT_NATIVE)].map(
    (classes) => styleOf(classes.split(' '), sheet, REACT_NATIVE).style,
  );
  // What React Strict DOM's elements take out, or work out, before React Native sees the style.
  const own = /^(transition.*|experimental_.*)$/;
  const strict = rendered.resolved.map((style) =>
    Object.entries(style).filter(
      ([key, value]) =>
        !own.test(key) &&
        !['block', 'inherit'].includes(String(value)) &&
        !(/^(lineHeight|fontVariant)$/.test(key) && typeof value === 'string'),
    ),
  );
  const literals = [...views, ...strict.map((entries) => Object.fromEntries(entries))].map(
    (style) => JSON.stringify(style, (_, value: unknown) => value ?? undefined),
  );
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: 'react-jsx',
    module: 'preserve',
    lib: ['es2023'],
    types: [],
  };
  writeFiles(app, {
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['check.tsx'] }),
    'check.tsx': `import { tw as strict } from 'csszyx/native';
import { tw } from 'csszyx/native/react-native';
import { Image, Text, View, type ImageStyle, type TextStyle } from 'react-native';
import { html } from 'react-strict-dom';

declare const on: boolean;
<html.div style={strict('p-4', on && { p: 2 })} />;
<html.span style={[strict({ p: 4 }), on && strict('m-1')]} />;
<View style={tw({ p: 4 })} />;
<Text style={[tw('p-4'), on && tw('m-1')]} />;
<Image source={1} style={tw('size-4')} />;
// @ts-expect-error
tw({ paddin: 4 });
// @ts-expect-error
<html.div style={tw('p-4')} />;

declare function accept(style: TextStyle & Pick<ImageStyle, 'objectFit'>): void;
${[...new Set(literals)].map((literal) => `accept(${literal});`).join('\n')}
`,
  });
  expect(readFileSync(join(app, 'check.tsx'), 'utf8')).toContain('"paddingStart":8');
  expect(await run(process.execPath, ['../node_modules/typescript/bin/tsc'], app)).toBe('');
});
