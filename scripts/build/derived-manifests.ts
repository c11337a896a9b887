import {
  publishedPackages,
  readPackage,
  ROOT,
  type Manifest,
  type WorkspacePackage,
} from './workspace';

const INHERITED_FIELDS = ['dependencies', 'peerDependencies', 'peerDependenciesMeta'];

/** The fields in which the root, which git installs take, differs from `csszyx`. */
const ROOT_FIELDS = ['private', 'packageManager', 'scripts', 'devDependencies'];

/**
 * What each manifest should hold. A package has the dependencies of the siblings that it bundles
 * and names its entries for older resolvers too, and the root mirrors `csszyx`.
 */
export function derivedManifests(): WorkspacePackage[] {
  const packages = publishedPackages();
  const byName = new Map(packages.map(({ manifest }) => [manifest.name, manifest]));

  function inherit(manifest: Manifest, field: string): object {
    const siblings = Object.keys(manifest.devDependencies ?? {}).flatMap(
      (name) => byName.get(name) ?? [],
    );
    return Object.assign({}, manifest[field], ...siblings.map((other) => inherit(other, field)));
  }

  const derived = packages.map(({ folder, manifest }) => {
    const fields = INHERITED_FIELDS.flatMap((field) => {
      const entries = Object.entries(inherit(manifest, field)).sort(([a], [b]) => (a < b ? -1 : 1));
      return entries.length > 0 ? [[field, Object.fromEntries(entries)] as const] : [];
    });
    return {
      folder,
      manifest: { ...manifest, ...Object.fromEntries(fields), ...withoutExports(manifest) },
    };
  });

  const root = readPackage(ROOT).manifest;
  const umbrella = derived.find(({ manifest }) => manifest.name === root.name);
  if (!umbrella) throw new Error(`No package in packages/ has the root's name, ${root.name}.`);
  const ownFields = Object.fromEntries(ROOT_FIELDS.map((field) => [field, root[field]]));
  return [...derived, { folder: ROOT, manifest: { ...umbrella.manifest, ...ownFields } }];
}

/**
 * The entries, for what does not read `exports`: TypeScript's `node10` resolution, and tsserver as
 * it looks for a plugin. No `.cts` exists, so the first takes the `.d.cts` and the second the `.cjs`.
 */
function withoutExports({ exports = {} }: Manifest): object {
  const files = Object.entries(exports).flatMap(([subpath, target]) =>
    typeof target === 'string' ? [] : [[subpath, target.require] as const],
  );
  const { '.': main, ...others } = Object.fromEntries(files);
  const subpaths = Object.entries(others).map(([subpath, file]) => [
    subpath.slice(2),
    [file.replace(/cjs$/, 'cts')],
  ]);
  return {
    ...(main && { main }),
    ...(subpaths.length > 0 && { typesVersions: { '*': Object.fromEntries(subpaths) } }),
  };
}
