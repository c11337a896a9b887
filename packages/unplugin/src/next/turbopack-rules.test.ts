import { expect, test } from 'vitest';
import { settingsOf } from './settings';
import { hasTailwindLoader, turbopackRules } from './turbopack-rules';

const TAILWIND = '@tailwindcss/turbopack';
const BY_PATH = { loader: '/app/node_modules/@tailwindcss/webpack/dist/index.js', options: {} };
const OURS: unknown = expect.objectContaining({ loader: expect.stringMatching(/loader\.cjs$/) });

function extended(rule: unknown): [hasTailwind: boolean, rule: unknown] {
  const config = { turbopack: { rules: { '*.css': rule } } };
  const rules = turbopackRules(config, settingsOf('/app', config, {}));
  return [hasTailwindLoader(config), rules['*.css']];
}

test.for([
  [
    { loaders: [TAILWIND], as: '*.css' },
    { loaders: [TAILWIND, OURS], as: '*.css' },
  ],
  [
    ['after', TAILWIND, 'before'],
    ['after', TAILWIND, OURS, 'before'],
  ],
  [
    [{ loaders: ['other'] }, { condition: 'browser', loaders: [BY_PATH] }],
    [{ loaders: ['other'] }, { condition: 'browser', loaders: [BY_PATH, OURS] }],
  ],
])('runs our loader just before that of Tailwind in %j', ([rule, expected]) => {
  expect(extended(rule)).toEqual([true, expected]);
});

test('leaves a rule without Tailwind as it is', () => {
  const rule = { loaders: ['@tailwindcss/turbopack-like'], as: '*.js' };
  expect(extended(rule)).toEqual([false, rule]);
});
