import { dirname } from 'node:path';
import { findUp } from '@csszyx/tailwind';
import type { PluginContext } from 'rollup';
import type { DiskResolver } from '../loader/disk-resolver';
import { isInNodeModules } from '../project/paths';

// Asked about an import, the CommonJS plugin loads and transforms the file, and all that it
// requires. Asked about a `require`, it stands aside.
const AS_REQUIRE = { custom: { 'node-resolve': { isRequire: true } } };

/** Asks Rollup's plugins, for their aliases, and `disk` for the file that a package has for `import`. */
export async function resolveWithoutLoading(
  { bundler, disk }: { readonly bundler: PluginContext; readonly disk: DiskResolver },
  specifier: string,
  importer: string,
): Promise<string | undefined> {
  const imported = disk.resolve(specifier, importer);
  // The plugins would warn of each installed package that has nothing for `require`.
  if (imported && isInNodeModules(imported)) return imported;
  const required = await bundler.resolve(specifier, importer, AS_REQUIRE).catch(() => null);
  if (required && (required.external || specifier.startsWith('.'))) return required.id;
  if (!required || !imported) return required?.id ?? imported;
  const [own, ofRequired, ofImported] = [importer, required.id, imported].map((path) =>
    findUp('package.json', dirname(path)),
  );
  return ofImported === ofRequired && ofImported !== own ? imported : required.id;
}
