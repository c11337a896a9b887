import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { DesignSystem } from './design-system';
import { findUp } from './find-up';
import { jsxImportSourceOf } from './jsx-import-source';
import { printDeclarations } from './print-declarations';
import { writeIfChanged } from './write-file';

const DEFAULT_NAME = 'csszyx-env.d.ts';

/** The entry that gives `sz` its type, by `jsxImportSource`. React's would need React's types. */
const JSX_ENTRIES = new Map([
  ['preact', 'preact'],
  ['solid-js', 'solid'],
]);

/** Where the project's `.d.ts` goes, if anywhere. `dts` is the plugin's option. */
export function declarationsPath(root: string, dts?: string | false): string | undefined {
  if (dts !== undefined) return dts === false ? undefined : resolve(root, dts);
  const isTyped = [root, findUp('package.json', root) ?? root].some((folder) =>
    ['tsconfig.json', 'jsconfig.json'].some((name) => existsSync(join(folder, name))),
  );
  if (!isTyped) return undefined;
  return join(root, existsSync(join(root, 'src')) ? 'src' : '', DEFAULT_NAME);
}

export function declarationsText(root: string, systems: readonly DesignSystem[]): string {
  const referencesJsx = findUp('node_modules/csszyx/package.json', root) !== undefined;
  const jsxEntry = JSX_ENTRIES.get(jsxImportSourceOf(root) ?? '') ?? 'jsx';
  return printDeclarations(systems, { referencesJsx, jsxEntry });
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
