import { readFileSync, rmSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';
import { bothFormats } from './both-formats';
import { chunkPerModule, refuseNodeModules } from './browser-output';
import { browserScript } from './browser-script';
import { writeDeclarations } from './declarations';

interface LibraryOptions {
  /**
   * The entries that browsers load, such as `'index'`. They are built apart from the rest, so
   * they share no chunk with Node code, and an import of a Node module fails their build.
   */
  readonly browser?: readonly string[];
  /** Whether the package ships the script for plain HTML, as `dist/browser.iife.js`. */
  readonly hasScript?: boolean;
}

/**
 * Builds each `dist/<name>.js` that the package's `exports` names from `src/<name>.ts`, as ESM and
 * CommonJS, and the one that `bin` names as ESM. Sibling packages are bundled from source; every
 * other import stays an import.
 */
export function library({ browser = [], hasScript }: LibraryOptions = {}): ReturnType<
  typeof defineConfig
> {
  return defineConfig(async () => {
    // The builds below run at once, so none of them can be the one that cleans.
    rmSync('dist', { recursive: true, force: true });
    const names = namesIn('exports');
    const node = [...names.filter((name) => !browser.includes(name)), ...namesIn('bin')];
    if (names.length > 0) await writeDeclarations(names);
    return [
      ...(browser.length > 0 ? [scripts(browser, 'browser')] : []),
      ...(node.length > 0 ? [scripts(node, 'node')] : []),
      ...(hasScript ? [browserScript()] : []),
    ];
  });
}

function namesIn(field: 'exports' | 'bin'): string[] {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Record<string, unknown>;
  const names = JSON.stringify(manifest[field] ?? {}).match(/(?<="\.\/dist\/)[^".]+(?=\.js")/g);
  return [...new Set(names)];
}

function entries(names: readonly string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]));
}

function scripts(names: readonly string[], platform: 'browser' | 'node'): Options {
  return {
    entry: entries(names),
    format: 'esm',
    platform,
    target: 'es2022',
    skipNodeModulesBundle: true,
    removeNodeProtocol: false,
    // Entries share their modules, and so their state, in both formats.
    splitting: true,
    esbuildPlugins: platform === 'browser' ? [refuseNodeModules, chunkPerModule] : [],
    plugins: [bothFormats(names.filter((name) => !namesIn('bin').includes(name)))],
    esbuildOptions(options) {
      options.chunkNames = `chunks/${platform}-[hash]`;
    },
  };
}
