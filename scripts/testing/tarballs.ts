import { basename, join } from 'node:path';
import { ROOT } from '../build/workspace';
import { runPnpm } from './command';
import { once } from './once';

/** Brings the `dist` of one package, such as `csszyx` or `@csszyx/core`, up to date, once a run. */
export async function buildPackage(name: string): Promise<void> {
  // That script builds every package first.
  if (process.env.npm_lifecycle_event === 'test:all') return;
  await once(`build-${basename(folderOf(name))}`, async () => {
    const turbo = ['node', 'scripts/build/turbo.mjs', 'run', 'build'];
    await runPnpm(['exec', ...turbo, `--filter=${folderOf(name)}`], ROOT);
  });
}

/** The path of what `pnpm pack` makes of a package. */
export async function tarballOf(name: string): Promise<string> {
  const file = 'package.tgz';
  const folder = await once(`tarball-${basename(folderOf(name))}`, async (destination) => {
    await buildPackage(name);
    await runPnpm(['pack', '--out', join(destination, file)], join(ROOT, folderOf(name)));
  });
  return join(folder, file);
}

function folderOf(name: string): string {
  return `./packages/${name.replace('@csszyx/', '')}`;
}
