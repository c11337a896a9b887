import { resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';

export const refuseNodeModules: Plugin = {
  name: 'refuse-node-modules',
  setup(bundler) {
    bundler.onEnd(({ metafile }) => {
      const imports = Object.values(metafile?.outputs ?? {}).flatMap((output) => output.imports);
      const refused = imports.filter(({ path }) => path.startsWith('node:'));
      return { errors: refused.map(({ path }) => ({ text: `A browser entry imports ${path}.` })) };
    });
  },
};

const STAND_INS = 'stand-ins';

/**
 * Gives each source module a chunk of its own. An app's bundler can drop a whole unused file,
 * thanks to `sideEffects: false`, but inside a file it must keep every top-level `new Map()`.
 *
 * esbuild splits only between entries, so each module poses as one, whose file is then discarded.
 */
export const chunkPerModule: Plugin = {
  name: 'chunk-per-module',
  async setup(bundler) {
    const options = bundler.initialOptions;
    const { entryPoints, outdir = 'dist' } = options;
    const { metafile } = await build({
      entryPoints,
      outdir,
      bundle: true,
      format: 'esm',
      packages: 'external',
      metafile: true,
      write: false,
    });
    // What is imported lazily has a file of its own already, which must not be discarded.
    const lazy = Object.values(metafile.inputs)
      .flatMap(({ imports }) => imports)
      .flatMap(({ kind, path }) => (kind === 'dynamic-import' ? path : []));
    // An entry's own code stays in its file, which is the one that `sideEffects` can name.
    const ownFiles = [...lazy, ...Object.values(entryPoints as Record<string, string>)];
    const modules = Object.values(metafile.outputs)
      .flatMap(({ inputs }) => Object.entries(inputs))
      .filter(([path, { bytesInOutput }]) => bytesInOutput > 0 && !ownFiles.includes(path))
      .map(([path]) => `./${path}`);
    const standIns = [...new Set(modules)].map((path, index) => [`${STAND_INS}/${index}`, path]);
    options.entryPoints = { ...entryPoints, ...Object.fromEntries(standIns) };

    bundler.onEnd((result) => {
      const discarded = resolve(outdir, STAND_INS);
      result.outputFiles = result.outputFiles?.filter(({ path }) => !path.startsWith(discarded));
    });
  },
};
