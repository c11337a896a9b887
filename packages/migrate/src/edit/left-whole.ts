import type { MigrateResult } from '../api';
import { Draft } from './draft';

/** The result for a file that does not parse. */
export function failed(source: string, message: string, offset: number): MigrateResult {
  const whole = new Draft(source);
  return { ...whole.finish(), failure: { message, ...whole.positionOf(offset) } };
}

/** Code that overflows the stack fails as code that does not parse. */
export function withinStack(source: string, rewrite: () => MigrateResult): MigrateResult {
  try {
    return rewrite();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return failed(source, 'The code is nested too deeply to be read.', 0);
  }
}
