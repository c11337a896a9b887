/// <reference lib="dom" />
import { getRuntimeConfig } from '../config';
import { getState } from '../state';

declare global {
  // So that our declarations also compile in a project without the DOM's types.
  /* eslint-disable @typescript-eslint/no-empty-object-type */
  interface Element {}
  interface HTMLElement {}
  /* eslint-enable @typescript-eslint/no-empty-object-type */
}

export interface HydrationError {
  /** Ours are `checksum_mismatch`, `invalid_token` and `recovery_failed`. */
  readonly type: string;
  readonly message: string;
  readonly element?: Element;
  /** In milliseconds since 1970. */
  readonly timestamp?: number;
}

/** The part of the shared state that only hydration reads. */
interface HydrationState {
  /** Compiled into each module that uses the hydration API. */
  build?: { readonly checksum: string; readonly tokens: readonly string[] };
  errors?: HydrationError[];
  aborted?: WeakSet<Element>;
  /** How many errors there were at `startHydration`, until `endHydration`. */
  errorsAtStart?: number;
  /** The stylesheets that were loaded for recovered subtrees, by URL. */
  stylesheets?: Map<string, Promise<void>>;
}

export function hydrationState(): HydrationState {
  return getState() as HydrationState;
}

export function report(error: HydrationError, level: 'error' | 'warn'): void {
  (hydrationState().errors ??= []).push({ timestamp: Date.now(), ...error });
  console[level](`csszyx: ${error.message}`);
}

export function debug(message: string): void {
  if (getRuntimeConfig().debug) console.debug(`csszyx: ${message}`);
}
