import { colors, complete, hover } from '../assist';
import { createChecker, type Checker } from '../checker';
import type { CheckerOptions } from '../options';
import { RecentMap } from '../recent-map';
import { CheckFailure } from '../result';
import { OptionError } from '../validate-options';
import { failureOf, type Answers, type Outcome, type Request, type Subject } from './requests';

/** Each holds its design systems, and an editor makes another with each change of a setting. */
const MOST_CHECKERS = 16;

const checkers = new RecentMap<Checker>(MOST_CHECKERS);

function checkerFor(options: CheckerOptions): Checker {
  const key = JSON.stringify(options);
  const checker = checkers.get(key) ?? createChecker(options);
  checkers.set(key, checker);
  return checker;
}

/** Runs in the worker. */
export async function answer(request: Request): Promise<Answers[Request['kind']]> {
  if (request.kind === 'check') return check(request);
  const checker = checkerFor(request.options);
  if (await isSkipped(checker, request)) return undefined;
  if (request.kind === 'colors') return colors(checker, request.file);
  return (request.kind === 'hover' ? hover : complete)(checker, request.file, request.offset);
}

async function check(subject: Subject): Promise<Outcome> {
  try {
    const checker = checkerFor(subject.options);
    if (await isSkipped(checker, subject))
      return { kind: 'checked', findings: [], dependencies: [] };
    return {
      ...(await checker.check(subject.file)),
      hints: checker.settingsOf(subject.file.filename).hints,
    };
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    const message = error.problem.replace(/^./, (first) => first.toUpperCase());
    const help = 'Nothing is checked until that is corrected.';
    return failureOf({ code: 'invalid-option', message, help }, subject.file);
  }
}

async function isSkipped(checker: Checker, { file, isOnlyForTailwind }: Subject): Promise<boolean> {
  if (checker.isIgnored(file.filename)) return true;
  if (!isOnlyForTailwind) return false;
  const { assumesTailwind, entries } = checker.settingsOf(file.filename);
  if (assumesTailwind) return false;
  try {
    await checker.stylesOf(file.filename, file.source);
    return false;
  } catch (error) {
    if (!(error instanceof CheckFailure)) throw error;
    return error.diagnostic.code === 'missing-entry' && entries.length === 0;
  }
}
