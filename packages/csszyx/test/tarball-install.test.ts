import type { Browser } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { createApp } from '../../../scripts/testing/app';
import { launchBrowser } from '../../../scripts/testing/browser';
import { run } from '../../../scripts/testing/command';
import { install } from '../../../scripts/testing/install';
import { openPage } from '../../../scripts/testing/open-page';
import {
  PLAIN_APP,
  SZ_APP,
  VITE_REACT_PACKAGES,
  viteBuild,
} from '../../../scripts/testing/vite-app';
import { expectStyledButton, PLAIN_BUTTON, SZ_BUTTON } from './button-app';

const COMMONJS_CONFIG = {
  'vite.config.cjs': `const csszyx = require('csszyx/vite');
const tailwindcss = require('@tailwindcss/vite').default;
const react = require('@vitejs/plugin-react');

module.exports = { plugins: [tailwindcss(), (react.default ?? react)(), ...csszyx()] };
`,
};

const USE_EVERY_ENTRY = `
const source = '<p sz={{ m: -2 }} />';
console.log(JSON.stringify([
  transform({ hover: { p: 4 } }).className,
  compiler.transformOxc(source, 'a.tsx').code,
  compiler.transformSourceCode(source, 'a.tsx').code.includes('className="-m-2"'),
  csszyx().length > 0,
]));
`;

const TYPED_USE = `
export const classes: string = transform({ p: 4 }).className;
export const code: string = transformOxc('', 'a.tsx').code;
export const config: UserConfig = { plugins: [csszyx(), ...csszyx()] };
// @ts-expect-error
export const wrong: number = csszyx();
`;

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
  return () => browser.close();
});

describe.for(['npm', 'pnpm'] as const)('the tarball, installed by %s', (manager) => {
  let installed: string;
  let plainBundle: string;
  beforeAll(async () => {
    installed = await install(manager, ['csszyx', ...VITE_REACT_PACKAGES]);
    plainBundle = (await viteBuild(createApp(installed, { ...PLAIN_APP, ...PLAIN_BUTTON }))).js;
  });

  test.for([
    ['an ESM', 'vite.config.js'],
    ['a CommonJS', 'vite.config.cjs'],
  ] as const)(
    'styles an app with %s config, and adds nothing to its bundle',
    async ([, config]) => {
      const app = createApp(installed, { ...SZ_APP, ...SZ_BUTTON, ...COMMONJS_CONFIG });
      const build = await viteBuild(app, ['--config', config]);
      await expectStyledButton(await openPage(browser, build.dist));
      expect(build.js).toBe(plainBundle);
    },
  );

  test.for(['use.mjs', 'use.cjs'])('runs every entry from %s', async (script) => {
    const app = createApp(installed, {
      'use.mjs': `import { transform } from 'csszyx';
import * as compiler from 'csszyx/compiler';
import csszyx from 'csszyx/vite';
import 'csszyx/jsx';
${USE_EVERY_ENTRY}`,
      'use.cjs': `const { transform } = require('csszyx');
const compiler = require('csszyx/compiler');
const csszyx = require('csszyx/vite');
require('csszyx/jsx');
require('node:assert').strictEqual(csszyx.default, csszyx);
${USE_EVERY_ENTRY}`,
    });
    const output = await run(process.execPath, [script], app);
    expect(JSON.parse(output)).toEqual(['hover:p-4', '<p className="-m-2" />', true, true]);
  });

  test('has types for ESM, CommonJS and JSX', async () => {
    const imports = `import { transform } from 'csszyx';
import { transformOxc } from 'csszyx/compiler';
import type { UserConfig } from 'vite';
`;
    const app = createApp(installed, {
      'use.mts': `${imports}import csszyx from 'csszyx/vite';${TYPED_USE}`,
      'use.cts': `${imports}import csszyx = require('csszyx/vite');${TYPED_USE}`,
      'use.tsx': `${SZ_BUTTON['src/app.tsx']}
// @ts-expect-error
export const misspelt = <p sz={{ paddin: 4 }} />;`,
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          module: 'nodenext',
          jsx: 'react-jsx',
          types: ['node', 'csszyx/jsx'],
          strict: true,
          noEmit: true,
          skipDefaultLibCheck: true,
        },
      }),
    });
    expect(await run(process.execPath, ['../node_modules/typescript/bin/tsc'], app)).toBe('');
  });
});
