import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];

// Tests load pages from localhost only, so nothing else should touch the network.
const OFFLINE_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

// Chromium heeds only the last such flag, so this repeats what matters of Playwright's own list.
const DISABLED_FEATURES = [
  // Each new page would also render the address bar's two popups, which doubles its cost.
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxPopup',
  // These would touch the network.
  'AimEnabled',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  // These would get in the way of driving a page.
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'PaintHolding',
  'ThirdPartyStoragePartitioning',
];

/** The browser named by `CHROME_PATH`, else one on `PATH`, else Playwright's own. */
export function findBrowser(): string | undefined {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH) {
    if (existsSync(CHROME_PATH)) return CHROME_PATH;
    throw new Error(`CHROME_PATH is ${CHROME_PATH}, which does not exist. Correct it or unset it.`);
  }
  const extension = process.platform === 'win32' ? '.exe' : '';
  const folders = PATH.split(delimiter).filter(Boolean);
  const onPath = COMMANDS.flatMap((name) => folders.map((dir) => join(dir, name + extension)));
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

export async function launchBrowser(): Promise<Browser> {
  const executablePath = findBrowser();
  if (!executablePath) {
    throw new Error(
      'No Chrome or Chromium was found. Run `npm run bootstrap` to get one, or set CHROME_PATH.',
    );
  }
  const args = [...OFFLINE_FLAGS, `--disable-features=${DISABLED_FEATURES.join()}`];
  return chromium.launch({ executablePath, args });
}
