import type { ESLint, Linter, Rule } from 'eslint';
import { version } from '../package.json';
import { RULE_NAMES, type RuleName } from './rule-table';
import { rules } from './rules';
import { stylesHash } from './styles-hash';

type ConfigName = 'recommended' | 'strict' | 'with-tailwind';

interface Plugin extends ESLint.Plugin {
  readonly rules: Record<RuleName, Rule.RuleModule>;
  readonly configs: Record<ConfigName, Linter.Config>;
}

const RECOMMENDED: Linter.RulesRecord = {
  'csszyx/no-undefined-classes': 'error',
  'csszyx/valid-sz': 'error',
  'csszyx/no-conflicting-classes': 'warn',
  'csszyx/no-duplicate-classes': 'warn',
};

function config(name: ConfigName, parts: Linter.Config): Linter.Config {
  return { name: `csszyx/${name}`, plugins: { csszyx: plugin }, ...parts };
}

const plugin: Plugin = {
  meta: {
    name: '@csszyx/eslint-plugin',
    namespace: 'csszyx',
    // `eslint --cache` knows of a file and its config, of which this is part, but of no stylesheet.
    get version(): string {
      return `${version}+${stylesHash(process.cwd())}`;
    },
  },
  rules,
  configs: {} as Plugin['configs'],
};

Object.assign(plugin.configs, {
  recommended: config('recommended', { rules: RECOMMENDED }),
  'with-tailwind': config('with-tailwind', {
    settings: { csszyx: { requireTailwindConfig: false } },
    rules: { ...RECOMMENDED, 'csszyx/canonical-classes': 'warn' },
  }),
  strict: config('strict', {
    settings: { csszyx: { allowDynamicClasses: false } },
    rules: Object.fromEntries(RULE_NAMES.map((name) => [`csszyx/${name}`, 'error'])),
  }),
} satisfies Plugin['configs']);

export default plugin;
