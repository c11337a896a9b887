import type { Theme } from '@csszyx/core';
import { getState } from './state';

export interface RuntimeConfig {
  /** @default false */
  development?: boolean;
  /** @default false */
  allowCSRRecovery?: boolean;
  /** @default true */
  strictHydration?: boolean;
  /**
   * Prints the configuration when it is set.
   * @default false
   */
  debug?: boolean;
}

export interface RuntimeOptions extends RuntimeConfig {
  /** The project's theme, where no plugin supplies it, as in unit tests. */
  theme?: Theme;
}

/** Sets the given options for the whole app, and keeps the others. No helper needs it called. */
export function initRuntime(options: RuntimeOptions = {}): void {
  const state = getState();
  const config = getRuntimeConfig();
  for (const name of Object.keys(config) as (keyof RuntimeConfig)[]) {
    config[name] = options[name] ?? config[name];
  }
  state.config = config;
  state.theme = options.theme ?? state.theme;
  if (config.debug) console.debug('csszyx:', { ...config, theme: state.theme });
}

/** A copy of the configuration. */
export function getRuntimeConfig(): Required<RuntimeConfig> {
  return {
    development: false,
    allowCSRRecovery: false,
    strictHydration: true,
    debug: false,
    ...getState().config,
  };
}

export function isRuntimeInitialized(): boolean {
  return !!getState().config;
}
