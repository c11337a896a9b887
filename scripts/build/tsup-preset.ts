import { appendFileSync, readFileSync, rmSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

interface LibraryOptions {
  /**
   * The entries that browsers load, such as `'index'`. They are built apart from the rest, so
   * they share no chunk with Node code, and an import of a Node module fails their build.
   */
  readonly browser?: readonly string[];
}

/**
 * Builds each `dist/<name>.js` that the package's `exports` names from `src/<name>.ts`, as ESM and
 * CommonJS. Sibling packages are bundled from source; every other import stays an import.
 */
export function library({ browser = [] }: LibraryOptions = {}): ReturnType<typeof defineConfig> {
  return defineConfig(() => {
    // The builds below run at once, so none of them can be the one that cleans.
    rmSync('dist', { recursive: true, force: true });
    const names = exportedNames();
    const node = names.filter((name) => !browser.includes(name));
    return [
      ...(browser.length > 0 ? [scripts(browser, 'browser')] : []),
      ...(node.length > 0 ? [scripts(node, 'node')] : []),
      declarations(names),
    ];
  });
}

function exportedNames(): string[] {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: object };
  const names = JSON.stringify(exports).match(/(?<="\.\/dist\/)[^".]+(?=\.js")/g);
  return [...new Set(names)];
}

function entries(names: readonly string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]));
}

function scripts(names: readonly string[], platform: 'browser' | 'node'): Options {
  return {
    entry: entries(names),
    format: ['esm', 'cjs'],
    platform,
    target: 'es2022',
    skipNodeModulesBundle: true,
    removeNodeProtocol: false,
    // Entries share their modules, and so their state, in both formats.
    splitting: true,
    // Rollup then writes the CommonJS. Sucrase, the default, also lowers `?.` to slow helpers.
    treeshake: true,
    esbuildPlugins: platform === 'browser' ? [refuseNodeModules] : [],
    plugins: [callableDefault()],
    esbuildOptions(options, { format }) {
      options.chunkNames = `chunks/${platform}-[hash]`;
      if (format === 'cjs' && platform === 'node') {
        // The usual shim reads `document` if there is one, which is wrong under Jest's jsdom.
        options.define = { ...options.define, 'import.meta.url': '__fileUrl' };
        options.banner = {
          js: `const __fileUrl = require('node:url').pathToFileURL(__filename).href;`,
        };
      }
    },
  };
}

function declarations(names: readonly string[]): Options {
  return {
    entry: entries(names),
    format: ['esm', 'cjs'],
    cjsInterop: true,
    // `pnpm typecheck` checks each file once; here every package would check its siblings again.
    dts: { only: true, compilerOptions: { noCheck: true, baseUrl: '../..' } },
  };
}

const refuseNodeModules: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'refuse-node-modules',
  setup(build) {
    build.onEnd(({ metafile }) => {
      const imports = Object.values(metafile?.outputs ?? {}).flatMap((output) => output.imports);
      const refused = imports.filter(({ path }) => path.startsWith('node:'));
      return { errors: refused.map(({ path }) => ({ text: `A browser entry imports ${path}.` })) };
    });
  },
};

const CALLABLE_DEFAULT = `
{
  const main = module.exports.default ?? module.exports;
  module.exports = Object.assign(main, module.exports, { default: main });
}
`;

/** Makes `require('csszyx/vite')` the default export itself, with every export as a property. */
function callableDefault(): NonNullable<Options['plugins']>[number] {
  const paths: string[] = [];
  return {
    name: 'callable-default',
    renderChunk(_code, { path, exports }) {
      if (this.format === 'cjs' && exports?.includes('default')) paths.push(path);
      return undefined;
    },
    // Appended last, since the exports are assigned only after this plugin has seen the chunk.
    buildEnd() {
      if (this.format !== 'cjs') return;
      for (const path of paths.splice(0)) appendFileSync(path, CALLABLE_DEFAULT);
    },
  };
}
