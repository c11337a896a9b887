import type { Compiler } from 'webpack';
import { wrapConfig } from './config-wrapper';
import { writePlaceholders } from './loader/placeholders';
import type { Settings } from './loader/settings';
import { notMangled } from './mangle/options';
import { releaseOf } from './mangle/webpack';
import { checkOutput } from './next/check-output';
import type { NextConfig } from './next/config';
import { handToPostcss } from './next/handover';
import { checkPostcssConfig } from './next/postcss-config';
import { settingsOf } from './next/settings';
import { hasTailwindLoader, turbopackRules } from './next/turbopack-rules';
import { resolveOptions, type Options } from './options';
import { attach } from './webpack/attach';
import { WebpackSession } from './webpack/session';

export type { Options };

/**
 * Adds csszyx to a Next config, or to a function that gives one, for Turbopack and for webpack.
 * Where PostCSS runs Tailwind, its config needs `csszyx/postcss` as well.
 */
export function withCsszyx<Config extends object>(config?: Config, options: Options = {}): Config {
  resolveOptions(options);
  return wrapConfig(config, (plain, root) => extendConfig(plain, root, options));
}

function extendConfig(config: NextConfig, root: string, options: Options): NextConfig {
  const settings = settingsOf(root, config, options);
  const compiles = settings.isDevelopment || process.argv.includes('build');
  if (compiles && !(process.env.TURBOPACK && hasTailwindLoader(config))) checkPostcssConfig(root);
  handToPostcss(settings);
  try {
    // Turbopack would not notice files that appear in the course of a build.
    writePlaceholders(root);
  } catch (error) {
    // `next start` loads the config too, maybe from a folder that it cannot write to.
    if (!/^E(ROFS|ACCES|PERM)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
  return {
    ...config,
    turbopack: { ...config.turbopack, rules: turbopackRules(config, settings) },
    webpack: webpackHook(config, settings),
    compiler: {
      ...config.compiler,
      async runAfterProductionCompile(compiled) {
        // Each of its loaders works alone, and its cache knows nothing of a map.
        if (options.production?.mangle && process.env.TURBOPACK) {
          console.warn(notMangled('a build with Turbopack'));
        }
        await checkOutput(settings, compiled.distDir);
        await config.compiler?.runAfterProductionCompile?.(compiled);
      },
    },
  };
}

function webpackHook(config: NextConfig, settings: Settings): NextConfig['webpack'] {
  // The compilers for server, edge and client share it where they share a process.
  let session: WebpackSession | undefined;
  return (given, context) => {
    const result = config.webpack?.(given, context) ?? given;
    const isRspack = Boolean(process.env.NEXT_RSPACK);
    const target = { config: result, output: config.distDir ?? '.next', isRspack };
    session ??= new WebpackSession(
      settings,
      `next,${context.dev}`,
      context.dev ? undefined : releaseOf(settings, target),
    );
    const shared = session;
    // Whether an entry is imported is for `checkOutput` to say.
    const apply = (compiler: Compiler): void =>
      attach(compiler, shared, { kind: 'server', loadsStylesheets: false });
    (result.plugins ??= []).push({ apply });
    return result;
  };
}
