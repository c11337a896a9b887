import type { Configuration } from 'webpack';

export interface WebpackContext {
  readonly dev: boolean;
  readonly isServer: boolean;
}

export interface Compiled {
  readonly projectDir: string;
  readonly distDir: string;
}

/** The parts of Next's config that we read or extend. */
export interface NextConfig {
  readonly distDir?: string;
  readonly webpack?: ((config: Configuration, context: WebpackContext) => Configuration) | null;
  readonly turbopack?: {
    readonly rules?: Readonly<Record<string, unknown>>;
    readonly resolveAlias?: Readonly<Record<string, unknown>>;
    readonly resolveExtensions?: readonly string[];
  };
  readonly compiler?: {
    readonly runAfterProductionCompile?: (compiled: Compiled) => Promise<void>;
  };
}
