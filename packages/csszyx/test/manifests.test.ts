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

/** Parsed, since a scan for the words also finds them in messages and regular expressions. */
function specifiersIn(path: string): string[] {
  const found: string[] = [];
  const visit = (node: ts.Node): void => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier)) found.push(specifier.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest));
  return found;
}

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (ts.isImportTypeNode(node)) return (node.argument as ts.LiteralTypeNode).literal;
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression;
  const isRequire = ts.isIdentifier(callee) && callee.text === 'require';
  return isRequire || callee.kind === ts.SyntaxKind.ImportKeyword ? node.arguments[0] : undefined;
}

/** The packages that a folder's scripts and declarations import. */
function importedPackages(folder: string): string[] {
  const specifiers = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test)\.c?[jt]s$/.test(file))
    .flatMap((file) => specifiersIn(join(folder, file)))
    .filter((specifier) => !specifier.startsWith('.') && !isBuiltin(specifier));
  return [
    ...new Set(specifiers.map((specifier) => specifier.replace(/^((@[^/]+\/)?[^/]+).*/, '$1'))),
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
