import { mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'tsup';
import { inject } from 'vitest';
import { browserScript } from '../../../scripts/build/browser-script';

/** The script as the packages ship it, without building any of them. */
export async function buildScript(): Promise<string> {
  const outDir = mkdtempSync(join(inject('runFolder'), 'script-'));
  await build({ ...browserScript(), outDir, config: false, silent: true });
  return readFileSync(join(outDir, 'browser.iife.js'), 'utf8');
}
