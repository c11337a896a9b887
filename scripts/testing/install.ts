import { createHash } from 'node:crypto';
import { publishedPackages, readPackage, ROOT } from '../build/workspace';
import { writeFiles } from './app';
import { run, runPnpm } from './command';
import { once } from './once';
import { tarballOf } from './tarballs';

export type PackageManager = 'npm' | 'pnpm';

/** Other tools' packages that work without their install scripts. Ours must need none. */
const UNBUILT =
  "allowBuilds: { esbuild: false, sharp: false, unrs-resolver: false, '@parcel/watcher': false }\n";

/**
 * Installs packages into a folder outside the checkout, and returns it. Test files that ask for the
 * same list share one install, so they work in a `createApp` folder and leave this one as it is.
 *
 * One of our names means its tarball, and any other name the version in the root's
 * `devDependencies`. Write `name@specifier` for anything else.
 */
export function install(manager: PackageManager, packages: readonly string[]): Promise<string> {
  const hash = createHash('sha256').update(packages.toSorted().join()).digest('hex').slice(0, 8);
  return once(`${manager}-${hash}`, async (folder) => {
    const dependencies = Object.fromEntries(await Promise.all(packages.map(dependency)));
    writeFiles(folder, { 'package.json': JSON.stringify({ private: true, dependencies }) });
    if (manager === 'npm') {
      await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund'], folder);
    } else {
      // With no hoisting, a package can import only what it declares and what the app does.
      writeFiles(folder, { 'pnpm-workspace.yaml': `hoist: false\n${UNBUILT}` });
      await runPnpm(['install', '--prefer-offline', '--no-frozen-lockfile'], folder);
    }
  });
}

async function dependency(request: string): Promise<[name: string, specifier: string]> {
  const at = request.indexOf('@', 1);
  if (at > 0) return [request.slice(0, at), request.slice(at + 1)];
  if (publishedPackages().some(({ manifest }) => manifest.name === request)) {
    return [request, `file:${await tarballOf(request)}`];
  }
  const version = readPackage(ROOT).manifest.devDependencies?.[request];
  if (!version) throw new Error(`The root manifest has no ${request}. Write ${request}@<version>.`);
  return [request, version];
}
