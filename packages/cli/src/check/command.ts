import { createChecker } from '@csszyx/checker';
import { READ_EXTENSIONS } from '@csszyx/checker/read/file-kind';
import { EXIT, Failure } from '../failure';
import { discover } from '../files/discover';
import { startProgress } from '../progress';
import type { Terminal } from '../terminal';
import { CheckRun } from './check-run';
import { optionsOf, type CheckFlags, type Format } from './flags';
import { printGithub } from './print-github';
import { printJson } from './print-json';
import { printText } from './print-text';
import { countsOf, type Report } from './report';

const PRINTERS: Readonly<Record<Format, (report: Report, terminal: Terminal) => void>> = {
  text: printText,
  json: printJson,
  github: printGithub,
};

export async function check(
  paths: readonly string[],
  flags: CheckFlags,
  terminal: Terminal,
): Promise<number> {
  // A program that reads the output gets its format whatever went wrong.
  const found = await run(paths, flags, terminal).catch((error: unknown): Report => {
    if (!(error instanceof Failure)) throw error;
    const failures = [{ message: error.message }];
    return { checked: 0, findings: [], fixed: [], failures, notices: [] };
  });
  const { errors, warnings } = countsOf(found);
  const { json, format = json ? 'json' : 'text', maxWarnings = Infinity } = flags;
  const hasTooMany = warnings > maxWarnings;
  const excess = hasTooMany ? [`--max-warnings allows ${maxWarnings}, and found ${warnings}.`] : [];
  PRINTERS[format]({ ...found, notices: [...found.notices, ...excess] }, terminal);
  if (found.failures.length > 0) return EXIT.couldNotRun;
  return errors > 0 || hasTooMany ? EXIT.incomplete : EXIT.done;
}

async function run(
  given: readonly string[],
  flags: CheckFlags,
  terminal: Terminal,
): Promise<Report> {
  const { cwd, stderr } = terminal;
  const fixes = flags.fix === true || flags.fixNearest === true;
  if (flags.dryRun && !fixes) throw new Failure('--dry-run needs --fix or --fix-nearest.');
  const paths = given.length > 0 ? given : ['.'];
  const found = discover(paths, { ...flags, cwd, extensions: READ_EXTENSIONS });
  const checker = createChecker(optionsOf(flags, cwd));
  const files = found.files.filter(({ path }) => !checker.isIgnored(path));
  if (files.length === 0) {
    const sentences = [
      `There is no file to check in ${given.join(', ') || 'this folder'}.`,
      ...found.notices,
      'Give a script, a template, a page or a stylesheet that is not ignored.',
    ];
    throw new Failure(sentences.join(' '));
  }

  const checkRun = new CheckRun({ cwd, flags, checker });
  const progress = await startProgress(stderr, files.length);
  for (const { path } of files) {
    await checkRun.check(path);
    progress?.increment();
  }
  progress?.stop();
  if (fixes) await checkRun.fix();

  const report = checkRun.report();
  return {
    ...report,
    failures: [...found.unreadable.map((message) => ({ message })), ...report.failures],
    notices: found.notices.filter((notice) => !found.unreadable.includes(notice)),
  };
}
