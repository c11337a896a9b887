import type { Files } from '../../../../scripts/testing/app';
import { PROPS } from './fixture-app';

const TAILWIND_ONLY = `export default { plugins: { '@tailwindcss/postcss': {} } };\n`;

/** Each `build.js` builds `src/main.tsx` into `dist/`, and fails as the bundler's command would. */
const RUN_COMPILER = `import { bundler, config } from './config.js';

const compiler = bundler(config);
compiler.run((error, stats) => {
  if (error) throw error;
  console.log(stats.toString({ preset: 'errors-warnings' }));
  compiler.close(() => (process.exitCode = stats.hasErrors() ? 1 : 0));
});
`;

const WATCH_COMPILER = `import { bundler, config } from './config.js';

bundler({ ...config, mode: 'development', devtool: false, cache: true }).watch({}, (error, stats) =>
  console.log(error ?? stats.toString({ preset: 'errors-warnings' }), '\\nbuilt'),
);
`;

export const WEBPACK: Files = {
  'postcss.config.js': TAILWIND_ONLY,
  'build.js': RUN_COMPILER,
  'watch.js': WATCH_COMPILER,
  'config.js': `import { resolve } from 'node:path';
import csszyx from 'csszyx/webpack';
import Extract from 'mini-css-extract-plugin';
export { default as bundler } from 'webpack';

export const config = {
  mode: 'production',
  entry: './src/main.tsx',
  cache: { type: 'filesystem', cacheDirectory: resolve('.cache') },
  optimization: { minimize: false },
  performance: false,
  resolve: { extensions: ['.tsx', '.ts', '.js'], alias: { '@': resolve('src') } },
  module: {
    rules: [
      { test: /\\.tsx?$/, loader: 'esbuild-loader', options: { jsx: 'automatic' } },
      { test: /\\.css$/, use: [Extract.loader, 'css-loader', 'postcss-loader'] },
    ],
  },
  plugins: [csszyx(), new Extract()],
};
`,
};

export const RSPACK: Files = {
  'postcss.config.js': TAILWIND_ONLY,
  'build.js': RUN_COMPILER,
  'watch.js': WATCH_COMPILER,
  'config.js': `import { resolve } from 'node:path';
import csszyx from 'csszyx/rspack';
export { rspack as bundler } from '@rspack/core';

const jsc = { parser: { syntax: 'typescript', tsx: true }, transform: { react: { runtime: 'automatic' } } };

export const config = {
  mode: 'production',
  entry: './src/main.tsx',
  cache: { type: 'persistent', storage: { type: 'filesystem', directory: resolve('.cache') } },
  performance: false,
  resolve: { extensions: ['.tsx', '.ts', '.js'], alias: { '@': resolve('src') } },
  module: {
    rules: [
      { test: /\\.tsx?$/, loader: 'builtin:swc-loader', options: { jsc } },
      { test: /\\.css$/, use: 'postcss-loader', type: 'css' },
    ],
  },
  plugins: [csszyx()],
};
`,
};

export const ROLLUP: Files = {
  'postcss.config.cjs': `module.exports = { plugins: { '@tailwindcss/postcss': {} } };\n`,
  'build.js': `import { rollup } from 'rollup';
import { config } from './config.js';

await (await rollup(config)).write(config.output);
`,
  'watch.js': `import { watch } from 'rollup';

process.env.NODE_ENV = 'development';
const { config } = await import('./config.js');
watch(config).on('event', ({ code, error }) => console.log(code === 'END' ? 'built' : error?.message ?? ''));
`,
  'config.js': `import { resolve } from 'node:path';
import alias from '@rollup/plugin-alias';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import csszyx from 'csszyx/rollup';
import esbuild from 'rollup-plugin-esbuild';
import postcss from 'rollup-plugin-postcss';

export const config = {
  input: 'src/main.tsx',
  output: { file: 'dist/main.js' },
  treeshake: false,
  plugins: [
    alias({ entries: { '@': resolve('src') } }),
    nodeResolve({ browser: true, extensions: ['.tsx', '.ts', '.js'] }),
    esbuild({ exclude: [], jsx: 'automatic', define: { 'process.env.NODE_ENV': '"production"' } }),
    commonjs(),
    postcss({ extract: true }),
    csszyx(),
  ],
};
`,
};

export const ESBUILD: Files = {
  'build.js': `import { build } from 'esbuild';
import { config } from './config.js';

await build(config).catch(() => (process.exitCode = 1));
`,
  'watch.js': `import { context } from 'esbuild';
import { config } from './config.js';

const log = { name: 'log', setup: (build) => build.onEnd(() => console.log('built')) };
const define = { 'process.env.NODE_ENV': '"development"' };
await (await context({ ...config, define, plugins: [...config.plugins, log] })).watch();
`,
  'config.js': `import csszyx from 'csszyx/esbuild';

export const config = {
  entryPoints: ['src/main.tsx'],
  bundle: true,
  minify: true,
  outdir: 'dist',
  alias: { '@': './src' },
  plugins: [csszyx()],
};
`,
};

export const VITE: Files = {
  'postcss.config.js': TAILWIND_ONLY,
  'build.js': `import { resolve } from 'node:path';
import csszyx from 'csszyx/vite';
import { build } from 'vite';

const output = { entryFileNames: 'main.js', assetFileNames: 'main.css' };

await build({
  logLevel: 'warn',
  resolve: { alias: { '@': resolve('src') } },
  build: { emptyOutDir: false, rolldownOptions: { input: 'src/main.tsx', output } },
  plugins: [csszyx()],
});
`,
};

const COMPONENT_TEST = `import { writeFileSync } from 'node:fs';
import { renderToStaticMarkup } from 'react-dom/server';
import { Showcase } from './showcase';

test('renders', () => {
  const errors: string[] = [];
  console.error = (message) => errors.push(message);
  const html = renderToStaticMarkup(<Showcase ${PROPS} extra={JSON.parse('{ "p": 61 }')} />);
  writeFileSync('page.html', html);
  writeFileSync('errors.txt', errors.join('\\n'));
});
`;

export const JEST: Files = {
  'package.json': '{ "private": true }',
  'src/showcase.test.tsx': COMPONENT_TEST,
  'babel.config.js': `module.exports = {
  presets: [['@babel/preset-react', { runtime: 'automatic' }], '@babel/preset-typescript'],
  plugins: ['@babel/plugin-transform-modules-commonjs'],
};
`,
  'jest.config.js': `const { withCsszyx } = require('csszyx/jest');

module.exports = withCsszyx({
  cacheDirectory: '<rootDir>/.cache',
  moduleNameMapper: { '^@/(.*)$': '<rootDir>/src/$1' },
});
`,
};

export const VITEST: Files = {
  'src/showcase.test.tsx': COMPONENT_TEST,
  'vitest.config.js': `import { resolve } from 'node:path';
import csszyx from 'csszyx/vite';

export default {
  plugins: [csszyx()],
  resolve: { alias: { '@': resolve('src') } },
  test: { globals: true },
};
`,
};
