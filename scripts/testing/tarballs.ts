import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../build/workspace';
import { runPnpm } from './command';
import { once } from './once';

/** Brings every package's `dist` up to date, once a run. */
export async function buildPackages(): Promise<void> {
  await once('build', async () => {
    await runPnpm(['run', 'build'], ROOT);
  });
}

/** The path of what `pnpm pack` makes of a package, such as `csszyx` or `@csszyx/core`. */
export async function tarballOf(name: string): Promise<string> {
  const folder = await once('tarballs', async (destination) => {
    await buildPackages();
    await runPnpm(['--filter', './packages/*', 'pack', '--pack-destination', destination], ROOT);
  });
  const pattern = new RegExp(`^${name.replace('@', '').replace('/', '-')}-\\d`);
  const file = readdirSync(folder).find((candidate) => pattern.test(candidate));
  if (!file) throw new Error(`No package in packages/ is named ${name}.`);
  return join(folder, file);
}
