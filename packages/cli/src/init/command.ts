import { installedFolder, nameFrom } from '@csszyx/checker/disk';
import { declarationsPath, findUp } from '@csszyx/tailwind';
import { EXIT, Failure } from '../failure';
import { printDiff } from '../files/diff';
import { assertWritable, SafeWriter } from '../files/safe-write';
import { applyChange, diffOf, naming, readTextFile, type Change } from '../files/text-file';
import { changeDeclarations } from '../project/declarations';
import { TailwindLoader } from '../project/tailwind';
import { print, type Terminal } from '../terminal';
import type { Plugin } from './bundler';
import { BUNDLERS, detectBundler, findConfig, toolsOf } from './bundlers';

export async function init(
  { dryRun }: { readonly dryRun?: boolean },
  { cwd, stdout }: Terminal,
): Promise<number> {
  const root = detectBundler(cwd)?.configPath ? cwd : (findUp('package.json', cwd) ?? cwd);
  const { bundler } = detectBundler(root) ?? {};
  if (!bundler?.plugin) {
    const supported = BUNDLERS.flatMap(({ name, plugin }) => (plugin ? name : [])).join(', ');
    const fact = bundler
      ? `This project uses ${bundler.name}, which is not supported.`
      : `No bundler was found in ${root}. Run this in the app's own folder.`;
    throw new Failure(`${fact} csszyx has a plugin for: ${supported}. Nothing was changed.`);
  }

  const tailwind = new TailwindLoader({ cwd });
  const entries = await tailwind.entriesOf(root);
  const systems = await Promise.all(entries.map((path) => tailwind.load(path)));
  const configs = toolsOf(root, bundler).map((tool) => {
    const path = findConfig(root, tool);
    const lines = `\n\n${tool.plugin?.instructions}\n`;
    if (!path || !tool.plugin) return `There is no ${tool.config}.mjs. Create it, with:${lines}`;
    const outcome = changeConfig(path, tool.plugin);
    if (typeof outcome !== 'string') return outcome;
    return `${nameFrom(cwd, path)} was not edited. ${outcome} It needs this:${lines}`;
  });
  const byHand = configs.filter((config) => typeof config === 'string');
  const changes = [...configs, changeDeclarations(root, systems)].filter(
    (change) => typeof change === 'object',
  );

  const writer = new SafeWriter(root);
  for (const change of changes) {
    const name = nameFrom(cwd, change.path);
    if (dryRun) printDiff(stdout, diffOf(change, cwd));
    else naming(name, () => applyChange(change, writer));
    print(stdout, `${dryRun ? 'Would write' : 'Wrote'} ${name}.`);
  }

  const steps = [
    ...byHand,
    !installedFolder('csszyx', root) &&
      'csszyx is not installed here. Install it from its git URL or tarball, then run `csszyx init` again.',
    entries.length === 0 &&
      "No stylesheet imports Tailwind. Set up Tailwind 4, with `@import 'tailwindcss';` in the app's CSS.",
  ].filter((step) => step !== false);
  if (!declarationsPath(root))
    print(stdout, 'There is no tsconfig.json or jsconfig.json, so no types were written.');
  if (steps.length > 0) print(stdout, 'Left for you to do:', ...steps.map((step) => `- ${step}`));
  else if (changes.length === 0) print(stdout, `csszyx is already set up for ${bundler.name}.`);
  else if (!dryRun)
    print(
      stdout,
      `csszyx is set up for ${bundler.name}. \`csszyx migrate\` converts your classes.`,
    );
  return byHand.length > 0 ? EXIT.incomplete : EXIT.done;
}

/** The change, nothing if none is needed, or the reason why it must be made by hand. */
function changeConfig(path: string, plugin: Plugin): Change | string | undefined {
  try {
    const file = readTextFile(path);
    const text = plugin.edit(path, file.text);
    if (text === file.text) return undefined;
    assertWritable(path);
    return { path, file, text };
  } catch (error) {
    if (error instanceof Failure) return error.message;
    throw error;
  }
}
