import { realpathSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import type { BuildFlags } from './build/command';
import { FORMATS, type CheckFlags } from './check/flags';
import { EXIT, isExpected, messageOf } from './failure';
import { DEFAULT_CDN_URL, DEFAULT_LOCAL_PATH, TODO_FILE, type MigrateFlags } from './migrate/flags';
import { print, type Terminal } from './terminal';

const CSS_FLAG = ['--css <entry>', 'the Tailwind stylesheet (default: the nearest one)'] as const;
const PATTERN_FLAG = [
  '--pattern <globs>',
  'take only the files that match, separated by commas',
] as const;
const IGNORE_FLAG = ['--ignore <globs>', 'skip the files that match, separated by commas'] as const;
const DRY_RUN_FLAG = ['--dry-run', 'print a diff and write nothing'] as const;

/** Each command is imported when it runs, so that none pays for another's parsers. */
export async function runProgram(args: readonly string[], given: Terminal): Promise<number> {
  const terminal = { ...given, cwd: realpathSync(given.cwd) };
  let status: number = EXIT.done;
  const program = new Command('csszyx')
    .description('Tailwind CSS v4 as typed objects')
    .version(manifest.version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
    });

  addMigrateFlags(program.command('migrate'))
    .description('rewrite Tailwind classes as sz, or back')
    .argument('[paths...]', 'files and folders (default: the current folder)')
    .action(async (paths: string[], flags: MigrateFlags) => {
      const { migrate } = await import('./migrate/command');
      status = await migrate(paths, flags, terminal);
    });

  addCheckFlags(program.command('check'))
    .description('find classes and sz values that have no CSS, or that clash')
    .argument('[paths...]', 'files and folders (default: the current folder)')
    .action(async (paths: string[], flags: CheckFlags) => {
      const { check } = await import('./check/command');
      status = await check(paths, flags, terminal);
    });

  program
    .command('build')
    .description('compile a folder of pages, and write their stylesheet')
    .argument('<dir>', 'the folder of pages')
    .requiredOption('--out <dir>', 'the folder to write')
    .option(...CSS_FLAG)
    .option('--watch', 'build again after each change')
    .action(async (folder: string, flags: BuildFlags) => {
      const { build } = await import('./build/command');
      status = await build(folder, flags, terminal);
    });

  program
    .command('init')
    .description("add the plugin to the bundler's config, and write the types")
    .option(...DRY_RUN_FLAG)
    .action(async (flags: { dryRun?: boolean }) => {
      const { init } = await import('./init/command');
      status = await init(flags, terminal);
    });

  program
    .command('explain')
    .description('print the other spelling of an sz value or of classes, and their CSS')
    .argument('<text...>', "such as '{ p: 4 }' or 'p-4 hover:underline'")
    .option(...CSS_FLAG)
    // `-mt-2` is a class.
    .allowUnknownOption()
    .action(async (words: string[], flags: { css?: string }) => {
      const { explain } = await import('./explain/command');
      status = await explain(words.join(' '), flags, terminal);
    });

  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode ? EXIT.couldNotRun : EXIT.done;
    if (!isExpected(error)) throw error;
    print(terminal.stderr, `error: ${messageOf(error)}`);
    return EXIT.couldNotRun;
  }
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function addCheckFlags(command: Command): Command {
  function count(value: string): number {
    if (/^\d+$/.test(value)) return Number(value);
    throw new InvalidArgumentError('Give a whole number, such as 0.');
  }
  return command
    .option(...PATTERN_FLAG, collect)
    .option(...IGNORE_FLAG, collect)
    .option(...CSS_FLAG, collect)
    .optionsGroup('Findings:')
    .option('--allow <classes>', 'accept these, separated by commas; * is any text', collect)
    .option('--canonical', 'report classes that Tailwind spells another way')
    .option('--theme-only', 'report values that are not in the theme')
    .option('--static-only', 'report classes that are put together at run time')
    .option('--max-warnings <count>', 'exit with 1 if there are more warnings', count)
    .optionsGroup('Fixes:')
    .option('--fix', 'apply the fixes that keep the CSS')
    .option('--fix-nearest', 'also take the nearest suggestion, which may change the look')
    .option(...DRY_RUN_FLAG)
    .optionsGroup('Output:')
    .addOption(new Option('--format <format>', 'how to print (default: text)').choices(FORMATS))
    .addOption(new Option('--json', 'the same as --format json').conflicts('format'));
}

function addMigrateFlags(command: Command): Command {
  const forwardOnly = ['audit', 'resolveTodos', 'injectTodos', 'injectRuntime', 'replaceMerge'];
  return command
    .option(...DRY_RUN_FLAG)
    .option(...PATTERN_FLAG, collect)
    .option(...IGNORE_FLAG, collect)
    .option(...CSS_FLAG)
    .option('--replace-merge', 'merge with csszyx in place of cn() and tailwind-merge')
    .addOption(new Option('--reverse', 'turn sz into classes again').conflicts(forwardOnly))
    .option('--json', 'print the summary as JSON')
    .optionsGroup("Classes that are not Tailwind's:")
    .addOption(
      new Option('--audit', `list them in ${TODO_FILE} and change no source`).conflicts([
        'resolveTodos',
        'injectTodos',
        'injectRuntime',
      ]),
    )
    .option('--resolve-todos <file>', `apply the decisions of a todo file, such as ${TODO_FILE}`)
    .option('--inject-todos', 'mark them with @sz-todo comments')
    .optionsGroup('HTML:')
    .addOption(
      new Option('--inject-runtime <from>', 'add the script tag').choices(['local', 'cdn']),
    )
    .option('--local-path <path>', `the script, from each page (default: ${DEFAULT_LOCAL_PATH})`)
    .option('--cdn-url <url>', `the script's URL (default: ${DEFAULT_CDN_URL}, not ours)`)
    .option('--no-fouc', 'do not hide [sz] elements until the script has run')
    .option('--braces', 'write sz="{ p: 4 }" in place of sz="p: 4"');
}
