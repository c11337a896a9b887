import type { Evaluation, Module } from '@csszyx/compiler/syntax';
import type { MigrateOptions } from '../api';
import type { Lexicon } from '../classes/lexicon';

/** One file under migration. */
export interface Script {
  readonly module: Module;
  readonly source: string;
  readonly options: MigrateOptions;
  readonly lexicon: Lexicon;
  readonly evaluation: Evaluation;
  readonly isTyped: boolean;
}
