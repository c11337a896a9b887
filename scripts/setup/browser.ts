// Gets a browser for the tests if the machine has none.
import { existsSync } from 'node:fs';
import { findBrowser } from '../testing/browser';
import { runOrExit } from './run-or-exit.mjs';

function hasDebianChromium(): boolean {
  // Ubuntu has apt too, but its Chromium is a snap, which a container cannot run.
  return existsSync('/usr/bin/apt-get') && !existsSync('/etc/lsb-release');
}

if (!findBrowser()) {
  console.log('No Chrome or Chromium was found in CHROME_PATH or on PATH. Installing Chromium.');
  const isRoot = process.getuid?.() === 0;
  if (isRoot && hasDebianChromium()) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    runOrExit('apt-get', ['update'], { env });
    runOrExit('apt-get', ['install', '--yes', '--no-install-recommends', 'chromium'], { env });
  } else {
    const libraries = isRoot ? ['--with-deps'] : [];
    runOrExit('playwright-core', ['install', '--no-shell', ...libraries, 'chromium']);
  }
}
console.log(`Browser tests use ${findBrowser()}`);
