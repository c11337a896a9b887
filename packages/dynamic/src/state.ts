import type { AsyncLocalStorage } from 'node:async_hooks';
import type { DynamicProject } from '@csszyx/core';
import { getState, type State } from '@csszyx/runtime/state';
import type { Generator } from './generate/generator';
import type { Injector } from './page/injector';

/** Where the project's stylesheet comes from. It is replaced, never changed. */
export interface Source {
  load(): Promise<DynamicProject>;
  /** The names that mangling has handed out. */
  readonly shortNames?: ReadonlySet<string>;
  /** Set at the first need. */
  generator?: Promise<Generator> | undefined;
}

/** What every copy of this package in one app shares. The plugin writes `source` directly. */
export interface DynamicState {
  source?: Source;
  /** From `configureDynamic`, which wins over the plugin. */
  configured?: Source;
  stock?: Source;
  injector?: Injector;
  /** The classes of the server render that is under way. */
  renders?: AsyncLocalStorage<Set<string>>;
  /** The messages that were printed already. */
  reported?: Set<string>;
}

export function dynamicState(): DynamicState {
  return ((getState() as State & { dynamic?: DynamicState }).dynamic ??= {});
}
