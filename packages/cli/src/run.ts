import { runProgram } from './program';
import { processTerminal } from './terminal';

/** Runs the `csszyx` command in the current folder, and resolves to its exit status. */
export function run(args: readonly string[]): Promise<number> {
  return runProgram(args, processTerminal());
}
