import type { Block } from './pages';

/** One way to try an example. Each check that applies to a block is run on it. */
export interface Check {
  appliesTo(block: Block): boolean;
  /** Throws if the example is wrong. */
  run(block: Block): void | Promise<void>;
}
