/** A fault in the user's input or set-up. Its message names the cause and the remedy. */
export class Failure extends Error {}

export const EXIT = { done: 0, incomplete: 1, couldNotRun: 2 } as const;

/** Whether an error is the user's to mend, and no fault of ours whose stack should show. */
export function isExpected(error: unknown): boolean {
  return error instanceof Failure || systemCodeOf(error) !== undefined;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The code of an error from the operating system, such as `ENOENT`. */
export function systemCodeOf(error: unknown): string | undefined {
  return error instanceof Error && 'syscall' in error && 'code' in error
    ? String(error.code)
    : undefined;
}
