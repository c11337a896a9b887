import type { CompiledModule } from '../project/compile-module';
import type { Problem } from '../project/problems';
import type { Project } from '../project/project';
import type { Settings } from './settings';

export interface Compiled {
  readonly module: CompiledModule;
  /** Empty where a plugin reports on the whole build. */
  readonly problems: readonly Problem[];
}

/** How the loader reaches a project: through a plugin in its own process, or by itself. */
export interface LoaderSession {
  /** With its entries current. */
  themed(): Promise<Project>;
  /** With its class list current, too. */
  scanned(): Promise<Project>;
  /** `undefined` for a module with no sz. */
  compile(id: string, source: string): Promise<Compiled | undefined>;
}

export interface LoaderOptions {
  readonly settings: Settings;
  /** A function, so that it is dropped when the options go to another process as JSON. */
  readonly session?: () => LoaderSession;
}
