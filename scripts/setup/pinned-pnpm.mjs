import { readFileSync } from 'node:fs';

const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');

/** Arguments that make `npm` run the pnpm that the root manifest pins, fetching it once. */
export const PINNED_PNPM = [
  'exec',
  '--yes',
  `--package=${JSON.parse(manifest).packageManager}`,
  '--',
  'pnpm',
];
