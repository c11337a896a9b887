import { nameFrom } from '@csszyx/checker/disk';
import { EXIT, isExpected, messageOf } from '../failure';
import { plural, print, type Terminal } from '../terminal';
import { resolveFolders } from './folders';
import { OutputFolder } from './output-folder';
import { Site } from './site';

export interface BuildFlags {
  readonly out: string;
  readonly css?: string;
  readonly watch?: boolean;
}

export async function build(dir: string, flags: BuildFlags, terminal: Terminal): Promise<number> {
  const { cwd, stdout, stderr } = terminal;
  const folders = resolveFolders({ cwd, dir, out: flags.out });
  const site = new Site(folders, flags.css);
  const output = new OutputFolder(folders);
  const told = new Set<string>();

  async function buildOnce(): Promise<number> {
    const plan = await site.plan();
    const { written, removed, errors } = output.update(plan.outputs);
    const notices = plan.notices.filter((notice) => !told.has(notice));
    for (const notice of notices) told.add(notice);
    print(stderr, ...notices.map((notice) => `Note: ${notice}`));
    const problems = [...plan.warnings, ...plan.errors, ...errors];
    print(stderr, ...problems.flatMap((problem) => [problem, '']));
    const errorCount = plan.errors.length + errors.length;
    const counts = [
      `${plural(plan.compiled, 'file')} compiled`,
      `${written} written`,
      ...(removed > 0 ? [`${removed} removed`] : []),
      ...(errorCount > 0 ? [plural(errorCount, 'error')] : []),
    ];
    print(stdout, `Built ${nameFrom(cwd, folders.out)}: ${counts.join(', ')}.`);
    return errorCount > 0 ? EXIT.incomplete : EXIT.done;
  }

  if (!flags.watch) return buildOnce();
  const { watchSite } = await import('./watch');
  const report = (error: unknown): void => print(stderr, `error: ${messageOf(error)}`);
  await watchSite(site, {
    signal: terminal.signal,
    onError: report,
    onReady: () =>
      print(stdout, `Watching ${nameFrom(cwd, folders.source)}. Press Ctrl+C to stop.`),
    async rebuild() {
      try {
        await buildOnce();
      } catch (error) {
        if (!isExpected(error)) throw error;
        report(error);
      }
    },
  });
  return EXIT.done;
}
