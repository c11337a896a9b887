import type { Theme } from '@csszyx/core';
import type { RuntimeConfig } from './config';

/** What every copy of the runtime in one app shares. The plugin writes `theme` directly. */
export interface State {
  /** Replaced, never changed: helpers notice a new theme by its identity. */
  theme?: Theme;
  config?: Required<RuntimeConfig>;
  /** In development: lowers an object that reached a helper which cannot. */
  lower?: (sz: object) => string;
  /** In development: reports the classes that the build never saw. */
  check?: (classes: string) => void;
  /** In development: reports a runtime value that no variable can stand for. */
  refuse?: (value: unknown) => void;
  /** In development: the messages that were printed already. */
  reported?: Set<string>;
}

let state: State | undefined;

export const getState = (): State =>
  (state ??= (globalThis as Record<symbol, State | undefined>)[Symbol.for('csszyx')] ??= {});

/** What goes before each class: `'tw:'`, or nothing. */
export const classPrefix = (): string => {
  const prefix = getState().theme?.prefix;
  return prefix ? prefix + ':' : '';
};
