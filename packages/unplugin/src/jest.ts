import { wrapConfig } from './config-wrapper';
import { createTransformer, type TransformRow } from './jest/transformer';
import { builtEntry } from './loader/settings';
import { resolveOptions, type Options } from './options';

export type { Options };
/** For Jest itself, which `withCsszyx` points at this module. */
export { createTransformer };

interface JestConfig {
  readonly preset?: string;
  readonly transform?: Readonly<Record<string, TransformRow>>;
}

const DEFAULT_PATTERN = '\\.[jt]sx?$';
const SCRIPT_NAMES = ['js', 'jsx', 'mjs', 'ts', 'tsx', 'mts'].map((type) => `/src/file.${type}`);

/** Puts csszyx before each script transformer of a Jest config, or of a function that gives one. */
export function withCsszyx<Config extends object>(config?: Config, options: Options = {}): Config {
  resolveOptions(options);
  return wrapConfig(config, (plain: JestConfig, folder) => {
    const { preset, transform = { [DEFAULT_PATTERN]: 'babel-jest' } } = plain;
    if (preset && !plain.transform) {
      throw new Error(
        `csszyx: the transformer of the preset \`${preset}\` is out of sight. Name it under \`transform\` in the Jest config.`,
      );
    }
    const rows = Object.entries(transform).map(([pattern, next]): [string, TransformRow] => {
      const takesScripts = SCRIPT_NAMES.some((name) => new RegExp(pattern).test(name));
      return [pattern, takesScripts ? [builtEntry('jest'), { next, options, folder }] : next];
    });
    return { ...plain, transform: Object.fromEntries(rows) };
  });
}
