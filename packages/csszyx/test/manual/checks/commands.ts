import { parse } from 'shell-quote';
import { expect } from 'vitest';
import { runCli } from '../../../../cli/test/run-cli';
import type { Check } from '../check';
import { MANIFESTS, ROOT_MANIFEST } from '../entries';
import { REPOSITORY } from '../pages';
import { createProject } from '../project';

/** Programs, and commands of npm and pnpm, whose arguments are not ours to judge. */
const OTHER_PROGRAMS = ['cd', 'code', 'cp', 'git', 'mkdir', 'node'];
const OTHER_COMMANDS = ['create', 'exec', 'vitest'];

async function helpOf(...command: string[]): Promise<string> {
  return (await runCli(REPOSITORY, [...command, '--help'])).stdout;
}

/** The flags of each command, as its help lists them. */
export const FLAGS = new Map<string, string[]>();
for (const command of (await helpOf()).match(/(?<=Commands:[^]*^ {2})(?!help)\w+/gm)) {
  FLAGS.set(command, (await helpOf(command)).match(/(?<=^ {2})--[\w-]+/gm) ?? []);
}

export function checkCsszyx([command, ...args]: readonly string[]): void {
  if (command === '--help' || command === '--version') return;
  expect([...FLAGS.keys()]).toContain(command);
  for (const flag of args.filter((word) => word.startsWith('--'))) {
    expect([...FLAGS.get(command), '--help'], `flags of ${command}`).toContain(flag);
  }
}

function checkInstall(args: readonly string[]): void {
  const tarballs = MANIFESTS.map(
    ({ name, version }) => `${name.replace('@', '').replace('/', '-')}-${version}.tgz`,
  );
  for (const word of args) {
    expect(word, "that name on the registry is another project's").not.toMatch(
      /^(csszyx(@.*)?|@csszyx\/.*)$/,
    );
    if (word.endsWith('.tgz')) expect(tarballs).toContain(word.split('/').at(-1));
  }
}

async function checkLine(line: string): Promise<void> {
  const parts = parse(line);
  const words = parts
    .map((part) => part.pattern ?? part)
    .filter((part) => typeof part === 'string');
  const [program, command, ...args] = words.filter((word) => word !== '--no' && word !== '--');
  if (!program || OTHER_PROGRAMS.includes(program)) return;
  if (program === 'npx' && command === 'csszyx') {
    checkCsszyx(args);
    const printed = parts.at(-1).comment?.trim();
    if (args[0] !== 'explain') return;
    const { status, stdout } = await runCli(createProject(), args);
    expect(status).toBe(0);
    if (printed) expect(stdout.split('\n')[0]).toBe(printed);
    return;
  }
  expect(['npm', 'pnpm'], 'a program that the examples know').toContain(program);
  if (command === 'install' || command === 'add') checkInstall(args);
  else if (!OTHER_COMMANDS.includes(command)) {
    expect(Object.keys(ROOT_MANIFEST.scripts)).toContain(command === 'run' ? args[0] : command);
  }
}

/** Commands, flags, scripts and tarballs exist, and `explain` prints what its comment says. */
export const commands: Check = {
  appliesTo: ({ language, text }) =>
    language === 'sh' || (language === 'yaml' && text.includes('run: ')),
  async run({ language, text }) {
    const lines = language === 'sh' ? text.split(/\n| && /) : text.match(/(?<=run: ).*/g);
    for (const line of lines) await checkLine(line);
  },
};
