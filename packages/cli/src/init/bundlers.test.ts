import { expect, test } from 'vitest';
import { createFolder } from '../../../tailwind/test/folder';
import { read, runCli } from '../../test/run-cli';

const APP = {
  'package.json': '{}',
  'node_modules/csszyx/package.json': '{}',
  'src/app.css': `@import 'tailwindcss';`,
};

/** Each file before and after. */
const CASES: Record<string, Record<string, [string, string]>> = {
  'Next.js': {
    'next.config.ts': [
      `import type { NextConfig } from "next";\nconst config: NextConfig = {};\nexport default withMdx(config);\n`,
      `import type { NextConfig } from "next";\nimport { withCsszyx } from "csszyx/next";\nconst config: NextConfig = {};\nexport default withCsszyx(withMdx(config));\n`,
    ],
    'postcss.config.mjs': [
      `const config = {\n  plugins: {\n    "@tailwindcss/postcss": {},\n  },\n};\nexport default config;\n`,
      `const config = {\n  plugins: {\n    "csszyx/postcss": {},\n    "@tailwindcss/postcss": {},\n  },\n};\nexport default config;\n`,
    ],
    'jest.config.js': [
      `module.exports = withNext({});\n`,
      `const { withCsszyx } = require('csszyx/jest');\nmodule.exports = withCsszyx(withNext({}));\n`,
    ],
  },
  Astro: {
    'astro.config.mjs': [
      `export default defineConfig({ vite: { plugins: [tailwindcss()] } });`,
      `import csszyx from 'csszyx/vite';\nexport default defineConfig({ vite: { plugins: [csszyx(), tailwindcss()] } });`,
    ],
  },
  webpack: {
    'webpack.config.js': [
      `module.exports = { plugins: [new Html()] };`,
      `const csszyx = require('csszyx/webpack');\nmodule.exports = { plugins: [csszyx(), new Html()] };`,
    ],
    'vitest.config.ts': [
      `export default defineConfig({ test: {} });`,
      `import csszyx from 'csszyx/vite';\nexport default defineConfig({ plugins: [csszyx()], test: {} });`,
    ],
  },
  Rspack: {
    'rspack.config.mjs': [
      `export default {};`,
      `import csszyx from 'csszyx/rspack';\nexport default { plugins: [csszyx()] };`,
    ],
  },
  Rollup: {
    'rollup.config.js': [
      `export default { plugins };`,
      `import csszyx from 'csszyx/rollup';\nexport default { plugins: [csszyx(), plugins] };`,
    ],
  },
  esbuild: {
    'esbuild.config.mjs': [
      `import * as esbuild from 'esbuild';\nawait esbuild.build({ bundle: true });\n`,
      `import * as esbuild from 'esbuild';\nimport csszyx from 'csszyx/esbuild';\nawait esbuild.build({ plugins: [csszyx()], bundle: true });\n`,
    ],
  },
};

test.for(Object.entries(CASES))('sets up %s, once', async ([name, files]) => {
  const before = Object.entries(files).map(([file, [text]]) => [file, text] as const);
  const folder = createFolder({ ...APP, ...Object.fromEntries(before) });
  expect((await runCli(folder, ['init'])).status).toBe(0);
  for (const [file, [, after]] of Object.entries(files)) expect(read(folder, file)).toBe(after);
  expect((await runCli(folder, ['init'])).stdout).toContain(`already set up for ${name}.`);
});

test('asks for no PostCSS config where Turbopack runs Tailwind as a loader', async () => {
  const rules = `{ '*.css': { loaders: ['@tailwindcss/turbopack'], as: '*.css' } }`;
  const config = `export default { turbopack: { rules: ${rules} } };`;
  const folder = createFolder({ ...APP, 'next.config.mjs': config });
  const { status, stdout } = await runCli(folder, ['init']);
  expect([status, stdout]).toEqual([0, expect.stringContaining('is set up for Next.js')]);
});

test.for([
  `// Try @tailwindcss/turbopack.\nexport default {};`,
  `export default { turbopack: { rules: { '*.css': { loaders: ['@tailwindcss/turbopack'] } } } };`,
])('edits a PostCSS config that runs Tailwind, beside %j', async (config) => {
  const folder = createFolder({
    ...APP,
    'next.config.mjs': config,
    'postcss.config.mjs': `export default { plugins: ['@tailwindcss/postcss'] };`,
  });
  expect((await runCli(folder, ['init'])).status).toBe(0);
  expect(read(folder, 'postcss.config.mjs')).toContain('csszyx/postcss');
});

test.for([
  [
    'next.config.js',
    'module.exports = {};',
    /There is no postcss.config.mjs. Create it[^]*csszyx\/postcss/,
  ],
  ['webpack.config.js', 'module.exports = { plugins };', /not a list[^]*csszyx\/webpack/],
  ['astro.config.js', 'export default { vite };', /not a plain object[^]*vite: \{ plugins/],
  ['esbuild.config.js', 'build(a); build(b);', /does not call[^]*csszyx\/esbuild/],
] as const)('says what is left to do beside %s', async ([file, text, message]) => {
  const { status, stdout } = await runCli(createFolder({ ...APP, [file]: text }), ['init']);
  expect([status, stdout]).toEqual([1, expect.stringMatching(message)]);
});
