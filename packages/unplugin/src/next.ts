import type { Compiler } from 'webpack';
import { wrapConfig } from './config-wrapper';
import { writePlaceholders } from './loader/placeholders';
import { builtEntry, type Settings } from './loader/settings';
import { notMangled } from './mangle/options';
import { releaseOf } from './mangle/webpack';
import { checkOutput } from './next/check-output';
import type { NextConfig } from './next/config';
import { handToPostcss } from './next/handover';
import { checkPostcssConfig } from './next/postcss-config';
import { settingsOf } from './next/settings';
import { resolveOptions, type Options } from './options';
import { attach } from './webpack/attach';
import { WebpackSession } from './webpack/session';

export type { Options };

const SCRIPTS = '*.{js,jsx,mjs,ts,tsx,mts}';
/** A little wider than the compiler's `mayHoldSz`, which has the last word. */
const MAY_HOLD_SZ = /\b_*sz|\bSz|csszyx|<html/;

/**
 * Adds csszyx to a Next config, or to a function that gives one, for Turbopack and for webpack.
 * The PostCSS config needs `csszyx/postcss` as well.
 */
export function withCsszyx<Config extends object>(config?: Config, options: Options = {}): Config {
  resolveOptions(options);
  return wrapConfig(config, (plain, root) => extendConfig(plain, root, options));
}

function extendConfig(config: NextConfig, root: string, options: Options): NextConfig {
  const settings = settingsOf(root, config, options);
  if (settings.isDevelopment || process.argv.includes('build')) checkPostcssConfig(root);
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

function turbopackRules({ turbopack }: NextConfig, settings: Settings): Record<string, unknown> {
  const { [SCRIPTS]: others = [], ...rules } = turbopack?.rules ?? {};
  // A package's `.js` is compiled already, unless `include` may name it.
  const isCompiled = { all: ['foreign', { path: /\.m?js$/ }] };
  const conditions = settings.options.include ? [] : [{ not: isCompiled }];
  const rule = {
    // Turbopack tests the text itself, so a file with no `sz` never leaves it for Node.
    condition: { all: [{ content: MAY_HOLD_SZ }, ...conditions] },
    loaders: [
      { loader: builtEntry('loader'), options: JSON.parse(JSON.stringify({ settings })) as object },
    ],
  };
  return { ...rules, [SCRIPTS]: [...[others].flat(), rule] };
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
