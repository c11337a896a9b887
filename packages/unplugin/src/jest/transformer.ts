import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { mayHoldSz } from '@csszyx/compiler';
import { builtWorker, createBridge } from '@csszyx/tailwind/bridge';
import type { Options } from '../options';
import type { Request, Response } from './compile';

/** A row of Jest's `transform`: a module, with or without its options. */
export type TransformRow = string | readonly [string, unknown?];

export interface TransformerOptions {
  /** What gets the file after us. */
  readonly next: TransformRow;
  readonly options: Options;
  /** The folder of Jest's config, from which `next` is found. */
  readonly folder: string;
}

interface Context {
  readonly config: {
    readonly rootDir: string;
    readonly moduleNameMapper: readonly (readonly [string, string | readonly string[]])[];
  };
  readonly configString: string;
  readonly transformerConfig?: unknown;
}

type Step = (source: string, path: string, context: Context) => unknown;

const STEPS = ['process', 'processAsync', 'getCacheKey', 'getCacheKeyAsync'] as const;

export type Transformer = Partial<Record<(typeof STEPS)[number], Step>> & {
  readonly canInstrument?: boolean | undefined;
};

interface TransformerModule extends Transformer {
  readonly default?: TransformerModule;
  readonly createTransformer?: (options: unknown) => Transformer | Promise<Transformer>;
}

/** The first call may scan the whole project. */
const TIMEOUT_MS = 120_000;

const bridge = createBridge<Request, Response>(builtWorker('jest-worker'), TIMEOUT_MS);

/**
 * Compiles `sz`, and hands the result to the next transformer. That one also makes the cache key
 * from the result, so the key changes with the theme and with imported styles.
 */
export async function createTransformer(config: TransformerOptions): Promise<Transformer> {
  const [name, transformerConfig = {}] =
    typeof config.next === 'string' ? [config.next] : config.next;
  const loaded = loadTransformer(name, config.folder);
  const exported = loaded.default ?? loaded;
  const next = (await exported.createTransformer?.(transformerConfig)) ?? exported;

  function compile(source: string, path: string, { config: project }: Context): Response {
    if (!mayHoldSz(source)) return { code: source, warnings: [] };
    const settings = {
      root: project.rootDir,
      options: config.options,
      isDevelopment: true,
      skippedFolders: [],
      mappers: project.moduleNameMapper,
    };
    return bridge.call({ settings, path, source });
  }

  const transformer: Transformer = { canInstrument: next.canInstrument };
  for (const step of STEPS) {
    if (!next[step]) continue;
    transformer[step] = (source, path, context) => {
      const { code, warnings, error } = compile(source, path, context);
      if (error) throw Object.assign(new Error(error), { stack: error });
      if (step.startsWith('process')) for (const text of warnings) console.warn(`[csszyx] ${text}`);
      return next[step]?.(code, path, { ...context, transformerConfig });
    };
  }
  // Jest's own key is made of the source as it was before us.
  transformer.getCacheKey ??= (source, path, context) =>
    createHash('sha256')
      .update(JSON.stringify([compile(source, path, context), path, context.configString]))
      .digest('hex');
  return transformer;
}

function loadTransformer(name: string, folder: string): TransformerModule {
  const fromApp = createRequire(join(folder, 'package.json'));
  try {
    return fromApp(name.replace('<rootDir>', folder)) as TransformerModule;
  } catch (error) {
    if (name !== 'babel-jest') throw error;
    // Under strict pnpm, Jest's default is found only from the package that depends on it.
    const fromJest = ['jest', '@jest/core', 'jest-config'].reduce(
      (from, dependency) => createRequire(from.resolve(dependency)),
      fromApp,
    );
    return fromJest(name) as TransformerModule;
  }
}
