import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { DesignSystem } from './design-system';
import { findUp } from './find-up';
import { installedFolder } from './installed-folder';
import { jsxImportSourceOf } from './jsx-import-source';
import { printDeclarations } from './print-declarations';
import { readText } from './read-text';
import { tsConfigsIn } from './ts-configs';
import { writeIfChanged } from './write-file';

const DEFAULT_NAME = 'csszyx-env.d.ts';

/** The entry that gives `sz` its type, by `jsxImportSource`. React's would need React's types. */
const JSX_ENTRIES = new Map([
  ['csszyx/dom', 'dom'],
  ['@csszyx/dom', 'dom'],
  ['preact', 'preact'],
  ['solid-js', 'solid'],
]);

/** The same for templates, by the packages that the project depends on. */
const TEMPLATE_ENTRIES = new Map([
  ['astro', 'astro'],
  ['svelte', 'svelte'],
  ['vue', 'vue'],
]);

/** Where the project's `.d.ts` goes, if anywhere. `dts` is the plugin's option. */
export function declarationsPath(root: string, dts?: string | false): string | undefined {
  if (dts !== undefined) return dts === false ? undefined : resolve(root, dts);
  const isTyped = [root, findUp('package.json', root) ?? root].some(
    (folder) => tsConfigsIn(folder).length > 0,
  );
  if (!isTyped) return undefined;
  return join(root, existsSync(join(root, 'src')) ? 'src' : '', DEFAULT_NAME);
}

export function declarationsText(root: string, systems: readonly DesignSystem[]): string {
  const referencesJsx = installedFolder('csszyx', root) !== undefined;
  return printDeclarations(systems, { referencesJsx, entries: typeEntries(root) });
}

function typeEntries(root: string): string[] {
  const jsxEntry = JSX_ENTRIES.get(jsxImportSourceOf(root) ?? '');
  const packages = declaredPackages(root);
  const hosts = new Set(packages.flatMap((name) => TEMPLATE_ENTRIES.get(name) ?? []));
  const hasJsx = jsxEntry !== undefined || hosts.size === 0 || packages.includes('react');
  return [...(hasJsx ? [jsxEntry ?? 'jsx'] : []), ...[...hosts].sort()];
}

function declaredPackages(root: string): string[] {
  try {
    const text = readText(join(findUp('package.json', root) ?? root, 'package.json')).text;
    const manifest = JSON.parse(text) as Partial<Record<string, object>>;
    const { dependencies, devDependencies, peerDependencies } = manifest;
    return Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies });
  } catch {
    // A project needs no manifest, and a broken one is the package manager's to report.
    return [];
  }
}

export function writeDeclarations(
  path: string,
  root: string,
  systems: readonly DesignSystem[],
): void {
  const mayBeUsers = basename(path) !== DEFAULT_NAME && existsSync(path);
  if (mayBeUsers && !readFileSync(path, 'utf8').includes('declare namespace Csszyx')) {
    throw new Error(
      `csszyx: \`dts\` names ${path}, which csszyx did not write. Name a file of its own.`,
    );
  }
  writeIfChanged(path, declarationsText(root, systems));
}
