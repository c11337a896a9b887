import { realpathSync } from 'node:fs';
import type { Compiler } from 'webpack';
import type { Settings } from '../loader/settings';
import { releaseOf } from '../mangle/webpack';
import { resolveOptions, type Options } from '../options';
import type { Build } from '../project/build-problems';
import { attach } from './attach';
import { WebpackSession } from './session';

/** Fits the `plugins` of webpack and of Rspack, and needs the types of neither. */
export interface CompilerPlugin {
  apply(compiler: object): void;
}

export function createPlugin(options: Options): CompilerPlugin {
  resolveOptions(options);
  return {
    apply(given) {
      const compiler = given as Compiler;
      // By then the config has its defaults.
      compiler.hooks.afterEnvironment.tap('csszyx', () => {
        const { name, mode, target } = compiler.options;
        const kind = kindOf(compiler);
        const settings = settingsOf(compiler, options, kind);
        const release = releaseOf(settings, {
          config: compiler.options,
          output: compiler.options.output.path ?? 'dist',
          isRspack: 'rspack' in compiler,
        });
        const identity = ['webpack', name, mode, target].join();
        const session = new WebpackSession(settings, identity, release);
        attach(compiler, session, { kind, loadsStylesheets: true });
      });
    },
  };
}

function kindOf({ options: { output, target } }: Compiler): Build['kind'] {
  if (/node|worker|electron-main/.test(String(target)) && !/\bweb\b/.test(String(target))) {
    return 'server';
  }
  return output.library ? 'library' : 'page';
}

function settingsOf(compiler: Compiler, options: Options, kind: Build['kind']): Settings {
  const { mode, output, resolve } = compiler.options;
  const aliases = Object.entries(resolve.alias ?? {}).map(
    ([key, targets]) => [key, [targets].flat().filter((to) => typeof to === 'string')] as const,
  );
  return {
    root: resolve.symlinks === false ? compiler.context : realpathSync(compiler.context),
    options,
    isDevelopment: mode === 'development',
    isLibrary: kind === 'library',
    skippedFolders: output.path ? [output.path] : [],
    // For a loader that `thread-loader` has moved away from the compiler.
    alias: Object.fromEntries(aliases),
  };
}
