import type { Compiler } from 'webpack';
import { writePlaceholders } from './loader/placeholders';
import { loaderPath, type Settings } from './loader/settings';
import { checkOutput } from './next/check-output';
import type { NextConfig } from './next/config';
import { handToPostcss } from './next/handover';
import { checkPostcssConfig } from './next/postcss-config';
import { folderOfConfig, settingsOf } from './next/settings';
import { resolveOptions, type Options } from './options';
import { attach } from './webpack/attach';
import { WebpackSession } from './webpack/session';

export type { Options };

type ConfigFunction = (...parameters: unknown[]) => NextConfig | Promise<NextConfig>;

const SCRIPTS = '*.{js,jsx,mjs,ts,tsx,mts}';
/** A little wider than the compiler's `mayHoldSz`, which has the last word. */
const MAY_HOLD_SZ = /\b_*sz|\bSz|csszyx/;

/**
 * Adds csszyx to a Next config, or to a function that gives one, for Turbopack and for webpack.
 * The PostCSS config needs `csszyx/postcss` as well.
 */
export function withCsszyx<Config extends object>(config?: Config, options: Options = {}): Config {
  resolveOptions(options);
  const root = folderOfConfig();
  const extend = (plain: NextConfig): NextConfig => extendConfig(plain, root, options);
  if (typeof config !== 'function') return extend(config ?? {}) as Config;
  const extended: ConfigFunction = async (...parameters) =>
    extend(await (config as ConfigFunction)(...parameters));
  return extended as Config;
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
      { loader: loaderPath(), options: JSON.parse(JSON.stringify({ settings })) as object },
    ],
  };
  return { ...rules, [SCRIPTS]: [...[others].flat(), rule] };
}

function webpackHook(config: NextConfig, settings: Settings): NextConfig['webpack'] {
  // The compilers for server, edge and client share it where they share a process.
  let session: WebpackSession | undefined;
  return (given, context) => {
    const shared = (session ??= new WebpackSession(settings, `next,${context.dev}`));
    const result = config.webpack?.(given, context) ?? given;
    // Whether an entry is imported is for `checkOutput` to say.
    const apply = (compiler: Compiler): void =>
      attach(compiler, shared, { kind: 'server', loadsStylesheets: false });
    (result.plugins ??= []).push({ apply });
    return result;
  };
}
