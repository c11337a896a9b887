import { dirname } from 'node:path';
import { createSyncChecker, type Outcome, type Subject } from '@csszyx/checker/sync';
import { findUp } from '@csszyx/tailwind/find-up';

/** Far more than the first file takes, with its loading of Tailwind, even on a busy machine. */
const TIMEOUT_MS = 60_000;
/** After so long without a file, a run of ESLint is taken to be over. */
const RUN_GAP_MS = 5000;

/** The files of one package on which the worker has stopped, one after another. */
interface Streak {
  readonly outcome: Outcome;
  readonly files: Set<string>;
  readonly lastUse: number;
}

const checker = createSyncChecker(TIMEOUT_MS);
const streaks = new Map<string, Streak>();

/**
 * A config that stops the worker would do so for each of a thousand files, so the rest of the run
 * gets the same error without asking. A file that comes again, as in an editor, is checked again.
 */
export function checkFile(subject: Subject): Outcome {
  const { filename } = subject.file;
  const scope = (): string =>
    JSON.stringify([findUp('package.json', dirname(filename)), subject.options]);
  const last = streaks.size > 0 ? streaks.get(scope()) : undefined;
  const isSameRun = last && !last.files.has(filename) && Date.now() - last.lastUse < RUN_GAP_MS;
  const files = isSameRun ? last.files : new Set<string>();

  // One exit may be the fault of one file.
  const isCertain = isSameRun && (last.outcome.stop === 'timeout' || files.size > 1);
  const outcome = isCertain ? last.outcome : checker.check(subject);
  if (outcome.stop)
    streaks.set(scope(), { outcome, files: files.add(filename), lastUse: Date.now() });
  else if (last) streaks.delete(scope());

  return isCertain && outcome.kind === 'failed'
    ? { ...outcome, diagnostic: { ...outcome.diagnostic, filename } }
    : outcome;
}
