import { fileURLToPath } from 'node:url';
import { normalizePath, type Plugin } from 'vite';

/** The modules that only Node can load, and what takes their place. */
const STAND_INS = new Map([
  ['@csszyx/tailwind', '../../packages/tailwind/src/browser.ts'],
  ['oxc-parser', 'engine/stand-ins/oxc-parser.ts'],
  ['node:module', 'engine/stand-ins/module.ts'],
  ['node:crypto', 'engine/stand-ins/crypto.ts'],
]);

function sourceOf(specifier: string): string | undefined {
  const [, name, path = 'index'] = /^@csszyx\/([\w-]+)(?:\/(.+))?$/.exec(specifier) ?? [];
  return name && `../../packages/${name}/src/${path}.ts`;
}

/** Lets `engine/` import the sources of `@csszyx/*`, as the packages import one another. */
export function packagesInBrowser(): Plugin {
  return {
    name: 'packages-in-browser',
    enforce: 'pre',
    resolveId(specifier, importer = '') {
      // The page itself uses the built `csszyx`, as any app does.
      if (/\/(node_modules|dist)\//.test(importer)) return undefined;
      const path = STAND_INS.get(specifier) ?? sourceOf(specifier);
      if (path) return normalizePath(fileURLToPath(new URL(path, import.meta.url)));
      if (!specifier.startsWith('node:')) return undefined;
      return this.error(
        `${importer} imports ${specifier}, which no browser has. Keep it out of the engine's imports, or give it a stand-in.`,
      );
    },
  };
}
