import { cpSync, existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { readPackage } from '../../../scripts/build/workspace';

const NOT_RUN = /\.(map|d\.[cm]?ts|flow|wasm)$|^node_modules$/;

/**
 * Copies packages, as `from` resolves them, and all that they need on this platform into one flat
 * `node_modules` in `to`. Returns the version of each.
 */
export function copyPackages(
  names: readonly string[],
  from: string,
  to: string,
): Map<string, string> {
  const versions = new Map<string, string>();

  function copy(name: string, parent: string, isOptional: boolean): void {
    const folder = locate(name, parent);
    // WebAssembly is for the platforms that have no native build.
    if (isOptional && (!folder || name.includes('wasm32'))) return;
    if (!folder) throw new Error(`${parent} lacks ${name}. Run \`pnpm install\`.`);
    const { version, dependencies, optionalDependencies } = readPackage(folder).manifest;
    if (versions.get(name) === version) return;
    if (versions.has(name)) {
      throw new Error(`The extension would need two versions of ${name}. Run \`pnpm dedupe\`.`);
    }
    versions.set(name, String(version));
    const filter = (path: string): boolean => !NOT_RUN.test(relative(folder, path));
    cpSync(folder, join(to, 'node_modules', name), { recursive: true, dereference: true, filter });
    for (const other of Object.keys(dependencies ?? {})) copy(other, folder, false);
    for (const other of Object.keys(optionalDependencies ?? {})) copy(other, folder, true);
  }

  for (const name of names) copy(name, from, false);
  return versions;
}

/** Not through `resolve`, since a package need not export its manifest. */
function locate(name: string, from: string): string | undefined {
  const folders = createRequire(join(from, 'package.json')).resolve.paths(name) ?? [];
  const found = folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
  return found && realpathSync(found);
}
