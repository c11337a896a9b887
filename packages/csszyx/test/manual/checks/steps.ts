import { transformOxc } from '@csszyx/compiler';
import { compileTemplate, createHtmlCompiler, isTemplate } from '@csszyx/templates';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect } from 'vitest';
import { read, runCli } from '../../../../cli/test/run-cli';
import type { Check } from '../check';
import type { Block } from '../pages';
import { createProject } from '../project';
import { isScript, runScript, stepsOf, wholeScript, withoutLayout } from '../scripts';

function compile(source: string, filename: string): string {
  const ofScript = isTemplate(filename, source) ? compileTemplate : transformOxc;
  const result = (filename.endsWith('.html') ? createHtmlCompiler() : ofScript)(source, filename);
  expect(result.diagnostics).toEqual([]);
  return result.code;
}

export async function rewrite(source: string, filename: string, args: string[]): Promise<string> {
  const project = createProject({ [filename]: source });
  const { status, stdout, stderr } = await runCli(project, [...args, filename]);
  expect(status, stdout + stderr).toBe(0);
  return read(project, filename);
}

async function render(element: string, scope: Record<string, number>): Promise<string> {
  const code = compile(`export default ${element}`, 'example.tsx');
  return renderToStaticMarkup(await runScript(code, scope));
}

async function runStep(block: Block, label: string, output: string): Promise<void> {
  const source = isScript(block) ? wholeScript(block) : stepsOf(block).input;
  const filename = `src/example.${block.language}`;
  const [, name, value] = /`(\w+)` equal to (\d+)/.exec(label) ?? [];
  if (name) {
    const html = await render(source, { [name]: Number(value) });
    const written = output.trim().replaceAll(': ', ':');
    expect(html.replace(/><\/\w+>$/, ' />')).toBe(written);
    return;
  }
  const args = /`csszyx (.+)`/.exec(label)?.[1].split(' ');
  const actual = args ? await rewrite(source, filename, args) : compile(source, filename);
  const [whole, end] = [actual, output].map((text) =>
    isScript(block) ? withoutLayout(text) : text.trim(),
  );
  // An example need not repeat the imports and constants above what changes.
  expect(end).not.toBe('');
  expect(whole.slice(-end.length), whole).toBe(end);
}

/** The code after `compiles to`, `` `csszyx …` writes`` or `renders as` is what the tool gives. */
export const steps: Check = {
  appliesTo: (block) => stepsOf(block).steps.length > 0,
  async run(block) {
    for (const { label, output } of stepsOf(block).steps) await runStep(block, label, output);
  },
};
