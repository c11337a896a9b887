import { join } from 'node:path';
import { createChecker } from '@csszyx/checker';
import { loadDesignSystem } from '@csszyx/tailwind';
import { expect } from 'vitest';
import { runCli } from '../../../../cli/test/run-cli';
import type { Check } from '../check';
import { REPOSITORY } from '../pages';
import { createProject } from '../project';
import { isScript, stepsOf, wholeScript } from '../scripts';

const MARKUP = ['html', 'vue', 'svelte', 'astro', 'tardis'];

/** The classes that examples show as the reader's own. */
const OWN_CLASSES = ['js-*', 'note', 'title', 'open', 'empty'];

const FOLDER = import.meta.dirname;
// One checker for all blocks, so that Tailwind loads once.
const checker = createChecker({
  cwd: FOLDER,
  css: '../app.css',
  cssFiles: [],
  validation: { allowedClasses: OWN_CLASSES },
});

/** `csszyx check` finds no error in the block's `sz` values and classes. */
export const classes: Check = {
  appliesTo: (block) => isScript(block) || MARKUP.includes(block.language),
  async run(block) {
    const source = isScript(block) ? wholeScript(block) : stepsOf(block).input;
    const filename = join(FOLDER, `example.${block.language}`);
    const result = await checker.check({ filename, source });
    const found = result.kind === 'failed' ? [result.diagnostic] : result.findings;
    const errors = found.filter(({ severity }) => severity === 'error');
    expect(errors.map(({ code, message }) => `${code}: ${message}`).join('\n')).toBe('');
  },
};

/** Tailwind loads the stylesheet. */
export const stylesheet: Check = {
  appliesTo: ({ language }) => language === 'css',
  async run({ text }) {
    const css = text.includes('tailwindcss') ? text : `@import 'tailwindcss';\n${text}`;
    await loadDesignSystem(join(FOLDER, 'example.css'), { root: REPOSITORY, css });
  },
};

const FRAME = /^(\S+):(\d+):\d+ (?:error|warn).*\n> \d+ \| (.*)/;

/** `csszyx check` prints this diagnostic for a file that has the line in its frame. */
export const diagnostic: Check = {
  appliesTo: ({ language, text }) => language === 'text' && FRAME.test(text),
  async run({ text }) {
    const [, filename, line, code] = FRAME.exec(text);
    const project = createProject({ [filename]: '\n'.repeat(Number(line) - 1) + code });
    const { stdout } = await runCli(project, ['check', filename]);
    expect(stdout).toContain(text);
  },
};
