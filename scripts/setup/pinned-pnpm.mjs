import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { runOrExit } from './run-or-exit.mjs';

/**
 * The folder of the pnpm that the root manifest pins, for the front of `PATH`. npm fetches it into
 * its cache once. Child processes inherit the answer.
 */
export function pinnedPnpmFolder() {
  return (process.env.CSSZYX_PNPM_FOLDER ??= fetchPnpm());
}

function fetchPnpm() {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  const exec = ['exec', '--yes', `--package=${JSON.parse(manifest).packageManager}`, '--'];
  // In an empty project, since `npm exec` first reads all of node_modules: 4 s in a checkout.
  const cwd = mkdtempSync(join(tmpdir(), 'csszyx-pnpm-'));
  writeFileSync(join(cwd, 'package.json'), '{}');
  const path = runOrExit('npm', [...exec, 'node', '-p', 'process.env.PATH'], {
    cwd,
    stdio: ['inherit', 'pipe', 'inherit'],
  });
  rmSync(cwd, { recursive: true });
  return path.slice(0, path.indexOf(delimiter));
}
