import {
  publishedPackages,
  readPackage,
  ROOT,
  type Manifest,
  type WorkspacePackage,
} from './workspace';

/** The fields in which the root, which git installs take, differs from `csszyx`. */
const ROOT_FIELDS = ['private', 'packageManager', 'scripts', 'devDependencies'];

/**
 * What each manifest should hold. A package has the dependencies of the siblings that it bundles,
 * and the root mirrors `csszyx`.
 */
export function derivedManifests(): WorkspacePackage[] {
  const packages = publishedPackages();
  const byName = new Map(packages.map(({ manifest }) => [manifest.name, manifest]));

  function dependenciesOf(manifest: Manifest): Record<string, string> {
    const siblings = Object.keys(manifest.devDependencies ?? {}).flatMap(
      (name) => byName.get(name) ?? [],
    );
    return Object.assign({}, manifest.dependencies, ...siblings.map(dependenciesOf));
  }

  const derived = packages.map(({ folder, manifest }) => {
    const dependencies = Object.entries(dependenciesOf(manifest)).sort();
    if (dependencies.length === 0) return { folder, manifest };
    return { folder, manifest: { ...manifest, dependencies: Object.fromEntries(dependencies) } };
  });

  const root = readPackage(ROOT).manifest;
  const umbrella = derived.find(({ manifest }) => manifest.name === root.name);
  if (!umbrella) throw new Error(`No package in packages/ has the root's name, ${root.name}.`);
  const ownFields = Object.fromEntries(ROOT_FIELDS.map((field) => [field, root[field]]));
  return [...derived, { folder: ROOT, manifest: { ...umbrella.manifest, ...ownFields } }];
}
