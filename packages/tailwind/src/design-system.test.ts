import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles, type Files } from '../../../scripts/testing/app';
import { createFolder } from '../test/folder';
import { loadDesignSystem, type DesignSystem } from './design-system';
import { printDeclarations } from './print-declarations';

function load(css: string, files: Files = {}): Promise<DesignSystem> {
  const root = createFolder({ 'app.css': css, ...files }, ['tailwindcss', '@tailwindcss/vite']);
  return loadDesignSystem(join(root, 'app.css'), { root });
}

test('a stock project adds nothing', async () => {
  const system = await load(`@import 'tailwindcss'; @theme { --color-red-500: red; }`);
  expect(system.theme).toEqual({});
  expect(system.ownVariants).toEqual([]);
  expect(system.cssOf('flex')).toBe('.flex {\n  display: flex;\n}\n');
  expect(system.cssOf('flx')).toBeUndefined();
});

test('tokens are sorted by namespace and name, without the prefix', async () => {
  const { theme } = await load(`@import 'tailwindcss' prefix(tw);
    @theme {
      --text-fine: 9px; --text-fine--line-height: 1; --text-shadow-glow: 0 0 red;
      --color-zest: red; --color-mint-500: green; --font-weight-heavy: 950; --font-display: a;
      --spacing-1_7: 7px; --radius: 1px; --default-ring-width: 3px;
    }`);
  expect(JSON.stringify(theme)).toBe(
    JSON.stringify({
      prefix: 'tw',
      tokens: {
        color: ['mint-500', 'zest'],
        font: ['display'],
        'font-weight': ['heavy'],
        spacing: ['1.7'],
        text: ['fine'],
        'text-shadow': ['glow'],
      },
    }),
  );
});

test('utilities have the properties that they set on the element, or none', async () => {
  const { theme } = await load(
    `@import 'tailwindcss';
    @plugin './plugin.js';
    @theme { --tile-big: 9px; }
    @utility card { @apply p-4 shadow-sm; }
    @utility tile-* { padding: --value(--tile-*); }
    @utility mixed-* { width: --value([length]); color: --value([color]); }
    @utility link { color: red; &:hover { color: blue; } }
    @utility wide { @media (width > 1px) { width: 1px; } }
    @utility container { margin-inline: auto; }`,
    {
      'plugin.js': `module.exports = ({ addUtilities, matchUtilities }) => {
        addUtilities({ '.plain': { top: 0 }, '.parent > *': { top: 0 } });
        matchUtilities({ glow: (color) => ({ color }) }, { values: { DEFAULT: 'red', a: 'blue' } });
      };`,
    },
  );
  expect(theme.utilities).toEqual({
    card: ['--tw-shadow', 'box-shadow', 'padding'],
    glow: ['color'],
    'glow-*': ['color'],
    link: [],
    'mixed-*': [],
    parent: [],
    plain: ['top'],
    'tile-*': ['padding'],
    wide: [],
  });
});

test('names its dependencies, and loads an edited CommonJS config afresh', async () => {
  const config = (name: string): Files => ({
    'config.cjs': `module.exports = { theme: { extend: { colors: { ${name}: 'red' } } } };`,
  });
  const root = createFolder({
    'app.css': `@import 'tailwindcss'; @import './more.css';`,
    'more.css': `@config './config.cjs';`,
    ...config('one'),
  });
  const files: string[] = [];
  const options = { root, onDependency: (path: string) => files.push(path) };
  const entry = join(root, 'app.css');
  expect((await loadDesignSystem(entry, options)).theme.tokens).toEqual({ color: ['one'] });
  expect(files).toEqual(
    expect.arrayContaining([entry, join(root, 'more.css'), join(root, 'config.cjs')]),
  );
  writeFiles(root, config('two'));
  expect((await loadDesignSystem(entry, options)).theme.tokens).toEqual({ color: ['two'] });
});

test('rejects with the reason', async () => {
  await expect(load(`@import './gone.css';`)).rejects.toThrow("Could not resolve './gone.css'");
});

test('declares each spelling of what the project adds', async () => {
  const system = await load(`@import 'tailwindcss';
    @theme { --color-primary: red; --color-mint-500: green; --breakpoint-3xl: 120rem; }
    @custom-variant my-variant (&:where(.mine *));
    @utility tab-active { font-weight: 700; }
    @utility tile-* { padding: --value(integer); }
    @utility text-align { color: red; }`);
  const text = printDeclarations([system], { referencesJsx: true });
  expect(text).toMatch(/^\/\/\/ <reference types="csszyx\/jsx" \/>\n/);
  expect(text.slice(text.indexOf('declare'))).toBe(`declare namespace Csszyx {
  interface Utilities {
    'tab-active': true;
    tabActive: true;
    'text-align': true;
    tile: string | number;
  }
  interface Variants {
    '3xl': true;
    'max-3xl': true;
    max3xl: true;
    'min-3xl': true;
    min3xl: true;
    'my-variant': true;
    myVariant: true;
  }
  interface Tokens {
    breakpoint: '3xl';
    color: 'mint-500' | 'primary';
  }
}
`);
});

test('a name stays text in the declarations', () => {
  const system = { theme: { tokens: { color: [`it's\\\n`] } }, ownVariants: [] };
  expect(printDeclarations([system], { referencesJsx: false })).toContain(
    String.raw`color: 'it\'s\\\n';`,
  );
});
