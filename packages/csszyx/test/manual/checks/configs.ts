import { resolveSettings } from '@csszyx/checker';
import { validateManifest } from '@csszyx/compiler';
import { ESLint } from 'eslint';
import { expect } from 'vitest';
import { runCli } from '../../../../cli/test/run-cli';
import { optionsOf } from '../../../../ts-plugin/src/options';
import type { Check } from '../check';
import { createProject } from '../project';
import { isScript, runScript, wholeScript } from '../scripts';

/** JSON parses, whole or as fields of an object, and its readers accept what is theirs. */
export const json: Check = {
  appliesTo: ({ language }) => language === 'json',
  async run({ text }) {
    const value = JSON.parse(text.startsWith('"') ? `{${text}}` : text);
    if (value.buildId) expect(validateManifest(value)).toMatchObject({ valid: true });
    if (value['csszyx.options']) resolveSettings(value['csszyx.options']);
    for (const plugin of value.compilerOptions?.plugins ?? [value]) {
      if (plugin.name?.endsWith('csszyx/ts-plugin')) resolveSettings(optionsOf(plugin, '.'));
    }
    if (value.csszyx) {
      const project = createProject({ 'package.json': text, 'src/a.html': '<p class="p-4">' });
      const { status, stderr } = await runCli(project, ['check']);
      expect(status, stderr).toBe(0);
    }
  },
};

/** ESLint accepts the config's rules and their options, and the checker its settings. */
export const eslintConfig: Check = {
  appliesTo: (block) => isScript(block) && block.text.includes('csszyx.configs'),
  async run(block) {
    const overrideConfig = await runScript(wholeScript(block));
    const eslint = new ESLint({ overrideConfigFile: true, overrideConfig });
    const { settings } = await eslint.calculateConfigForFile('example.js');
    resolveSettings(settings?.csszyx);
  },
};
