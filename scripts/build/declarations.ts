import { resolve } from 'node:path';
import type { Plugin } from 'rollup';
import type { CompilerOptions } from 'typescript';
import { callableDefaultTypes } from './callable-default';
import { declarationEmitter } from './declaration-emitter';
import { dts, rollup, ts } from './required-tools';

/**
 * Writes a self-contained `dist/<name>.d.ts` and `.d.cts` for each `src/<name>.ts`. tsup's own `dts`
 * option does the same, but with several whole TypeScript programs a package.
 */
export async function writeDeclarations(names: readonly string[]): Promise<void> {
  const bundle = await rollup({
    input: Object.fromEntries(names.map((name) => [name, resolve(`src/${name}.d.ts`)])),
    plugins: [declarationsFromSource(), dts()],
    onwarn(warning, warn) {
      if (!['CIRCULAR_DEPENDENCY', 'EMPTY_BUNDLE'].includes(warning.code ?? '')) {
        warn(warning);
      }
    },
  });
  for (const extension of ['d.ts', 'd.cts']) {
    await bundle.write({
      dir: 'dist',
      entryFileNames: `[name].${extension}`,
      chunkFileNames: ({ name }) => `chunks/${name.replace(/\.d$/, '')}-[hash].${extension}`,
      plugins: extension === 'd.cts' ? [callableDefaultTypes] : [],
    });
  }
}

/** Serves `x.d.ts` for each `x.ts` of the workspace, and leaves every other import an import. */
function declarationsFromSource(): Plugin {
  const options = readCompilerOptions();
  const emit = declarationEmitter(options);
  const sourceOf = (id: string): string => id.replace(/\.d\.ts$/, '.ts');
  return {
    name: 'declarations-from-source',
    resolveId(specifier, importer) {
      if (!importer) return specifier;
      if (!/^(\.|@csszyx\/)/.test(specifier)) return false;
      const { resolvedModule } = ts.resolveModuleName(specifier, importer, options, ts.sys);
      return resolvedModule && resolve(resolvedModule.resolvedFileName.replace(/\.ts$/, '.d.ts'));
    },
    load: (id) => emit(sourceOf(id)),
  };
}

function readCompilerOptions(): CompilerOptions {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, process.cwd()).options;
}
