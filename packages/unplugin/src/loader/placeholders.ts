import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { writeIfChanged } from '@csszyx/tailwind';
import type { Host } from '../project/host';
import { relativePath } from '../project/paths';
import { RUNTIME_MODULES } from '../project/runtime-modules';

// Turbopack has no virtual modules, so compiled code imports these real files, and the loader gives
// them their content. On disk they never change: any process may write them, and no cache is stale.
const FOLDER = '.csszyx';
export const THEME_FILE = 'theme.js';
export const SEEN_FILE = 'seen.js';
export const DYNAMIC_FILE = 'dynamic.js';
const RUNTIME_FILE = 'runtime.js';

export function placeholderPath(root: string, name: string): string {
  return join(root, FOLDER, name);
}

/** The entry for compiled code that the app itself has installed. */
export function runtimeOf(root: string): string {
  const { resolve } = createRequire(join(root, 'package.json'));
  const isInstalled = (specifier: string): boolean => {
    try {
      return Boolean(resolve(specifier));
    } catch {
      return false;
    }
  };
  return RUNTIME_MODULES.find(isInstalled) ?? RUNTIME_MODULES[0];
}

export function writePlaceholders(root: string): void {
  const placeholder = '// The loader of csszyx fills this module.\nexport {};\n';
  const files = {
    '.gitignore': '*\n',
    // The app's own manifest may deny all side effects.
    'package.json': `${JSON.stringify({ sideEffects: [THEME_FILE, SEEN_FILE, DYNAMIC_FILE].map((name) => `./${name}`) })}\n`,
    [THEME_FILE]: placeholder,
    [SEEN_FILE]: placeholder,
    [DYNAMIC_FILE]: placeholder,
    [RUNTIME_FILE]: `export * from '${runtimeOf(root)}';\n`,
  };
  for (const [name, text] of Object.entries(files)) {
    writeIfChanged(placeholderPath(root, name), text);
  }
}

/** The imports of compiled code. They are relative, so they need no alias and hold no machine's path. */
export function placeholderImports(
  root: string,
): Pick<Host, 'themeModule' | 'dynamicModule' | 'runtimeModule'> {
  const runtime = runtimeOf(root);
  const from = (importer: string, name: string): string =>
    relativePath(dirname(importer), placeholderPath(root, name)).replace(/^(?!\.\.\/)/, './');
  return {
    themeModule: (entry, importer) => `${from(importer, THEME_FILE)}?entry=${entry}`,
    dynamicModule: (entry, importer) => `${from(importer, DYNAMIC_FILE)}?entry=${entry}`,
    // A workspace package may not depend on csszyx at all.
    runtimeModule: (importer) =>
      relativePath(root, importer).startsWith('../') ? from(importer, RUNTIME_FILE) : runtime,
  };
}
