import { writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { OutputOptions, RollupBuild } from 'rollup';
import type { Options } from 'tsup';
import { callableDefault } from './callable-default';
import { rollup } from './required-tools';

const toCommonJs = (path: string): string => path.replace(/\.js$/, '.cjs');
const isChunk = (specifier: string): boolean => specifier.startsWith('.');

const COMMONJS: OutputOptions = {
  format: 'cjs',
  exports: 'named',
  interop: 'auto',
  paths: (specifier) => (isChunk(specifier) ? toCommonJs(specifier) : specifier),
  footer: callableDefault,
  plugins: [
    {
      // Rollup's own shim reads `document` if there is one, which is wrong under Jest's jsdom.
      name: 'file-url',
      resolveImportMeta: (property) =>
        property === 'url' ? `require('node:url').pathToFileURL(__filename).href` : null,
    },
  ],
};

/**
 * Drops what each of esbuild's ESM files does not use, and writes a `.cjs` beside each one that the
 * named entries reach. tsup's `treeshake` would bundle and parse everything again for CommonJS, and
 * without it Sucrase lowers `?.` to slow helpers.
 */
export function bothFormats(names: readonly string[]): NonNullable<Options['plugins']>[number] {
  const parsed = new Map<string, RollupBuild>();
  return {
    name: 'both-formats',
    async renderChunk(code, { path }) {
      const file = await parse(path, code);
      parsed.set(resolve(path), file);
      const { output } = await file.generate({ format: 'es' });
      return { code: output[0].code };
    },
    async buildEnd() {
      const reached = new Set(names.map((name) => resolve('dist', `${name}.js`)));
      for (const path of reached) {
        const file = parsed.get(path);
        if (!file) throw new Error(`esbuild wrote no ${path}.`);
        const [{ code, imports, dynamicImports }] = (await file.generate(COMMONJS)).output;
        writeFileSync(toCommonJs(path), code);
        for (const specifier of [...imports, ...dynamicImports].filter(isChunk)) {
          reached.add(resolve(dirname(path), specifier.replace(/\.cjs$/, '.js')));
        }
      }
    },
  };
}

function parse(path: string, code: string): Promise<RollupBuild> {
  return rollup({
    input: basename(path),
    plugins: [
      { name: 'one-file', resolveId: (id, importer) => (importer ? false : id), load: () => code },
    ],
    treeshake: { moduleSideEffects: false },
    makeAbsoluteExternalsRelative: false,
    // esbuild has warned of all that matters. Rollup would add unused imports and empty files.
    logLevel: 'silent',
  });
}
