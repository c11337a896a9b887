import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { derivedManifests } from '../../../scripts/build/derived-manifests';
import { publishedPackages, readPackage } from '../../../scripts/build/workspace';
import { buildPackage } from '../../../scripts/testing/tarballs';

const packages = publishedPackages();
const isOurs = (name: string) => packages.some(({ manifest }) => manifest.name === name);

/** The packages that a folder's scripts and declarations import. */
function importedPackages(folder: string): string[] {
  const specifiers = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test)\.c?[jt]s$/.test(file))
    .map((file) => ts.preProcessFile(readFileSync(join(folder, file), 'utf8'), true, true))
    .flatMap(({ importedFiles }) => importedFiles.map(({ fileName }) => fileName))
    .filter((specifier) => !specifier.startsWith('.') && !isBuiltin(specifier));
  return [
    ...new Set(specifiers.map((specifier) => specifier.replace(/^((@.+?\/)?.+?)\/.*/, '$1'))),
  ];
}

test('the manifests are as `pnpm manifests` writes them', () => {
  for (const { folder, manifest } of derivedManifests()) {
    expect(readPackage(folder).manifest).toEqual(manifest);
  }
});

describe.for(packages)('$manifest.name', ({ folder, manifest }) => {
  const installed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

  // The public registry would answer with another project's package.
  test('depends on no sibling by name', () => {
    expect(installed.filter(isOurs)).toEqual([]);
  });

  // npm holds even an optional peer to its range, and only `*` takes prereleases too.
  test('has no peer that could fail an install', () => {
    const peers = Object.entries(manifest.peerDependencies ?? {});
    expect(peers.filter(([, range]) => range !== '*')).toEqual([]);
    expect(manifest.peerDependenciesMeta ?? {}).toEqual(
      Object.fromEntries(peers.map(([name]) => [name, { optional: true }])),
    );
  });

  test('declares each package that its build imports', async () => {
    await buildPackage(manifest.name);
    const imported = importedPackages(join(folder, 'dist'));
    const isDeclared = (name: string) =>
      [name, `@types/${name}`].some((as) => installed.includes(as));
    expect(imported.filter((name) => !isDeclared(name))).toEqual([]);
  });

  // Turbo knows to rebuild a package only for the siblings that it lists.
  test('lists each sibling that it bundles in devDependencies', () => {
    const siblings = importedPackages(join(folder, 'src')).filter(isOurs);
    expect(Object.keys(manifest.devDependencies ?? {})).toEqual(expect.arrayContaining(siblings));
  });
});
