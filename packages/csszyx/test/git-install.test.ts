import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT } from '../../../scripts/build/workspace';
import { createApp } from '../../../scripts/testing/app';
import { launchBrowser } from '../../../scripts/testing/browser';
import { install } from '../../../scripts/testing/install';
import { openPage } from '../../../scripts/testing/open-page';
import { SZ_APP, VITE_REACT_PACKAGES, viteBuild } from '../../../scripts/testing/vite-app';
import { expectStyledButton, SZ_BUTTON } from './button-app';

// npm clones the repository, so this tests the last commit and not the working tree.
test.runIf(existsSync(join(ROOT, '.git')))(
  'npm installs a working csszyx from a git URL',
  { timeout: 600_000 },
  async ({ onTestFinished }) => {
    const csszyx = `csszyx@git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`;
    const installed = await install('npm', [csszyx, ...VITE_REACT_PACKAGES]);
    const script = createRequire(join(installed, 'app.js')).resolve('csszyx/dist/browser.iife.js');
    expect(readFileSync(script, 'utf8')).toContain('sz-ready');
    expect(readFileSync(join(script, '../../SKILL.md'), 'utf8')).toContain('csszyx check');
    const build = await viteBuild(createApp(installed, { ...SZ_APP, ...SZ_BUTTON }));

    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    await expectStyledButton(await openPage(browser, build.dist));
  },
);
