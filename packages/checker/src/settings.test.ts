import { expect, test } from 'vitest';
import { BARE, createProject, jsx } from '../test/project';
import type { CheckerOptions } from './options';
import { resolveSettings } from './settings';

const APP = {
  'web/app.css': BARE,
  'web/a.css': '.first { top: 0 }',
  'web/legacy/b.css': '.second { top: 0 }',
};

async function found(source: string, options: CheckerOptions): Promise<string> {
  const findings = await createProject(APP, options).findings(source, 'web/a.tsx');
  return findings.map(({ severity, original }) => `${severity} ${original}`).join(', ');
}

test.for<[CheckerOptions, string, string]>([
  [{ baseDir: 'web', globalCss: './app.css' }, jsx('flex first'), ''],
  [{ cssFiles: ['web/*.css'] }, jsx('first second'), 'error second'],
  [{ excludePatterns: ['**/legacy/**'] }, jsx('first second'), 'error second'],
  [{ ignoreTailwind: false }, jsx('first flex'), 'error flex'],
  [{ ignoreClassPatterns: ['^js-'] }, jsx('js-a a-js-b'), 'error a-js-b'],
  [{ validation: { allowedClasses: ['a-*', '*.b'] } }, jsx('a-1 x.b xb'), 'error xb'],
  [{ validation: { severity: 'warning' } }, jsx('nope'), 'warn nope'],
  [{ validation: { enabled: false } }, jsx('nope'), ''],
  [{ lint: { enabled: false } }, jsx('flex flex grid'), ''],
  [{ lint: { conflictingClasses: { severity: 'error' } } }, jsx('flex grid'), 'error flex'],
  [{ lint: { repeatedClasses: { enabled: false } } }, jsx('flex flex'), ''],
  [{}, '<p className={`bg-${tone}`} />', ''],
  [{ allowDynamicClasses: false }, '<p className={`bg-${tone}`} />', 'error bg-${tone}'],
  [{ calleeFunctions: ['look'] }, `look('nope'); cn('other')`, 'error nope'],
  [{ libraries: { utilities: { look: '*', cn: 'off' } } }, `look('nope'); cn('b')`, 'error nope'],
  [{ classAttributes: { attributes: ['tone'] } }, '<p tone="nope" />', 'error nope'],
  [{ diagnostics: { 'outside-theme': 'warn' } }, jsx('w-[3px]'), 'warn w-[3px]'],
])('%j', async ([options, source, expected]) => {
  expect(await found(source, options)).toBe(expected);
});

test('what only an editor can show is passed on', () => {
  const { hints, levels, editor } = resolveSettings({
    lint: { repeatedClasses: { severity: 'suggestion' } },
    editor: { hover: { enabled: false } },
  });
  expect([hints, levels['duplicate-class']]).toEqual([['duplicate-class'], 'warn']);
  expect(editor).toEqual({ autocomplete: true, hover: false });
});

test.for<[unknown, string]>([
  [{ cssPth: 'a' }, 'there is no option `cssPth`. Did you mean `cssPath`?'],
  [{ constructor: 1 }, 'there is no option `constructor`. Use one of cwd, '],
  [{ rootFontSize: '16' }, "the option `rootFontSize` is '16'. It must be a number above 0."],
  [{ cssFiles: '*.css' }, "the option `cssFiles` is '*.css'. It must be an array of strings."],
  [{ lint: { repeatedClasses: true } }, '`lint.repeatedClasses` is true. It must be an object.'],
  [{ validation: { severity: 'warn' } }, `It must be one of 'error', 'warning', `],
  [{ diagnostics: { 'unknown-clas': 'off' } }, 'Did you mean `unknown-class`?'],
  [{ ignoreClassPatterns: ['*-icon'] }, '`*-icon`, which is no regular expression: nothing to'],
  [null, 'the option `options` is null'],
])('refuses %j', ([options, message]) => {
  expect(() => resolveSettings(options as CheckerOptions)).toThrow(message);
});
