import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { installedFolder } from '@csszyx/checker/disk';
import { findUp } from '@csszyx/tailwind';
import { Failure } from '../failure';
import type { FoundFile } from '../files/discover';

const BROWSER_SCRIPT = 'dist/browser.iife.js';

/** The script of the project's csszyx, or else of the one that is running. */
export function readBrowserScript(cwd: string): Buffer {
  const running = findUp('package.json', dirname(fileURLToPath(import.meta.url)));
  const path = [installedFolder('csszyx', cwd), running]
    .flatMap((folder) => (folder ? join(folder, BROWSER_SCRIPT) : []))
    .find((candidate) => existsSync(candidate));
  if (path) return readFileSync(path);
  throw new Failure(`This install of csszyx has lost its ${BROWSER_SCRIPT}. Install it again.`);
}

/** Where pages look for `url`. One that starts with a slash counts from the given folder. */
export function placesOfScript(url: string, pages: readonly FoundFile[]): string[] {
  const file = url.replace(/[?#].*/, '');
  const places = pages.map(({ path, folder }) =>
    join(url.startsWith('/') ? folder : dirname(path), file),
  );
  return [...new Set(places)];
}
