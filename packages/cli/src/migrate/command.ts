import { setFlagsFromString } from 'node:v8';
import { resolve } from 'node:path';
import { nameFrom } from '@csszyx/checker/disk';
import { EXIT, Failure } from '../failure';
import { startProgress } from '../progress';
import { changeDeclarations } from '../project/declarations';
import { Projects, type Project } from '../project/projects';
import { print, type Terminal } from '../terminal';
import { adviceFor } from './advice';
import { placesOfScript, readBrowserScript } from './browser-script';
import { createEngine } from './engine';
import { kindOf } from './file-kind';
import { findFiles } from './find-files';
import { scriptUrlOf, TODO_FILE, type MigrateFlags } from './flags';
import { MigrationRun } from './migration-run';
import type { Report } from './report';
import { summaryOf } from './summary';
import { addTodos, isUndecided, readTodoFile, type TodoFile } from './todo-file';

export async function migrate(
  paths: readonly string[],
  flags: MigrateFlags,
  terminal: Terminal,
): Promise<number> {
  const { cwd, stdout, stderr } = terminal;
  const scriptUrl = scriptUrlOf(flags);
  const { files, notices } = findFiles(paths, flags, cwd);

  // Whatever can stop the run does so here, before any output.
  const projects = new Projects({ cwd, css: flags.css });
  for (const file of files) await projects.systemOf(file);
  const todoFile = openTodoFile(flags, projects, cwd);
  const script = flags.injectRuntime === 'local' ? readBrowserScript(cwd) : undefined;
  const engine = createEngine(flags, flags.audit ? undefined : todoFile?.todos, cwd);

  // No file stays in memory, but on a large machine V8 lets garbage reach four times the live heap.
  setFlagsFromString('--heap-growing-percent=50');
  const run = new MigrationRun({ flags, terminal, projects, engine });
  const showsDiffs = flags.dryRun && !flags.json && stdout.isTTY;
  const progress = showsDiffs ? undefined : await startProgress(stderr, files.length);
  for (const file of files) {
    await run.take(file);
    progress?.increment();
  }
  run.writeSources();
  progress?.stop();

  const totals = run.counter.totals();
  const compiled = [...run.changed.values()].filter(({ path }) => kindOf(path) !== 'page');
  const scriptProjects = [...new Set(compiled.map(({ project }) => project))];
  if (flags.audit && todoFile) {
    run.generate(todoFile.path, () =>
      addTodos(
        todoFile,
        totals.unknownClasses.map(({ name }) => name),
      ),
    );
  } else if (!flags.reverse) {
    for (const project of scriptProjects) await declareTypes(project, projects, run);
  }
  if (script && scriptUrl) {
    for (const place of placesOfScript(scriptUrl, run.pages)) run.copy(place, script);
  }

  const facts = {
    mode: flags.audit ? 'audit' : flags.reverse ? 'reverse' : 'migrate',
    dryRun: flags.dryRun ?? false,
    scanned: files.length,
    changed: [...run.changed.keys()].map((path) => nameFrom(cwd, path)),
    generated: run.generated,
    failed: run.failed,
    ...totals,
    unknownClasses: totals.unknownClasses.filter(({ name }) => isUndecided(todoFile?.todos[name])),
    notices: [...notices, ...projects.tailwind.notices, ...run.notices],
  } as const;
  const report: Report = {
    ...facts,
    ...adviceFor(facts, {
      flags,
      cwd,
      roots: scriptProjects.map(({ root }) => root),
      pages: run.pages.length,
      untoldPrefixes: [...run.untoldPrefixes],
      hasChangedPage: run.pages.some(({ path }) => run.changed.has(path)),
    }),
    log: run.log ? nameFrom(cwd, run.log.path) : null,
    ...(flags.dryRun && flags.json && { diff: run.diffs.join('') }),
  };

  const summary = summaryOf(report);
  run.log?.close([
    ...(flags.audit ? [] : report.changed.map((name) => `${name} changed`)),
    '',
    ...summary,
  ]);
  if (flags.json) stdout.write(`${JSON.stringify(report, null, 2)}\n`);
  else print(stdout, ...summary);
  return report.failed.length > 0 ? EXIT.incomplete : EXIT.done;
}

function openTodoFile(
  { audit, resolveTodos }: MigrateFlags,
  projects: Projects,
  cwd: string,
): TodoFile | undefined {
  if (!audit && resolveTodos === undefined) return undefined;
  const name = resolveTodos ?? TODO_FILE;
  const path = resolve(cwd, name);
  const todoFile = readTodoFile(path, name, [...projects.tailwind.systems.values()]);
  if (audit || todoFile.root) return todoFile;
  const fact = todoFile.file ? 'is empty' : 'does not exist';
  throw new Failure(`${name} ${fact}. \`csszyx migrate --audit\` writes ${TODO_FILE}.`);
}

async function declareTypes(
  { root, entries }: Project,
  { tailwind }: Projects,
  run: MigrationRun,
): Promise<void> {
  // An entry that judged no file may be broken. The plugin passes over it too.
  const loads = await Promise.allSettled(entries.map(({ path }) => tailwind.load(path)));
  const systems = loads.flatMap((load) => (load.status === 'fulfilled' ? load.value : []));
  run.generate(root, () => changeDeclarations(root, systems));
}
