import { realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { linkPackage } from '../../../tailwind/test/folder';
import { BARE, createProject, jsx } from '../../test/project';

const theme = (color: string): string => `${BARE} @theme { --color-${color}: red; }`;
const manifest = (name: string, ...needs: string[]): string =>
  JSON.stringify({ name, dependencies: Object.fromEntries(needs.map((each) => [each, '*'])) });

const MONOREPO = {
  'package.json': '{ "workspaces": ["apps/*", "packages/*"] }',
  'apps/shop/package.json': manifest('shop', 'forms'),
  'apps/shop/app.css': `${theme('till')} .basket { top: 0 }`,
  'apps/blog/package.json': manifest('blog', 'ui'),
  'apps/blog/app.css': theme('quill'),
  'packages/forms/package.json': manifest('forms', 'ui'),
  'packages/ui/package.json': manifest('ui'),
  'packages/ui/ui.css': '.chip { top: 0 }',
  'packages/docs/package.json': manifest('docs'),
  'packages/docs/app.css': theme('page'),
};
const ALL = jsx('bg-till text-quill border-page basket chip');

async function unknown(project: ReturnType<typeof createProject>, source: string, name?: string) {
  return (await project.findings(source, name)).map(({ original }) => original).join(' ');
}

test('each app of a monorepo is judged by its own, and a shared package by its users', async () => {
  const project = createProject(MONOREPO);
  expect(await unknown(project, ALL, 'apps/shop/a.tsx')).toBe('text-quill border-page chip');
  expect(await unknown(project, ALL, 'apps/blog/a.tsx')).toBe('bg-till border-page basket chip');
  expect(await unknown(project, ALL, 'packages/forms/a.tsx')).toBe('text-quill border-page chip');
  expect(await unknown(project, ALL, 'packages/ui/a.tsx')).toBe('border-page');
});

test('an app with no entry takes that of the package that it uses', async () => {
  const project = createProject({
    ...MONOREPO,
    'apps/site/package.json': manifest('site', 'docs'),
  });
  expect(await unknown(project, ALL, 'apps/site/a.tsx')).toBe('bg-till text-quill basket chip');
});

test('of named entries the nearest judges, and no other is looked for', async () => {
  const project = createProject(MONOREPO, { css: ['apps/shop/app.css', 'packages/docs/app.css'] });
  const colors = jsx('bg-till text-quill border-page');
  expect(await unknown(project, colors, 'apps/blog/a.tsx')).toBe('text-quill border-page');
  expect(await unknown(project, colors, 'packages/ui/a.tsx')).toBe('bg-till text-quill');
});

test('global plain classes count, from wherever the project takes them', async () => {
  const project = createProject({
    '.gitignore': 'ignored.css',
    'src/app.css': `${BARE} @import 'vendor';`,
    'src/main.ts': `import 'slider/css';`,
    'src/a.module.css': '.local :global(.global) { top: 0 }',
    'src/a.scss': '.block { &__part { top: 0 } }',
    'src/App.vue': '<style>.open { top: 0 }</style><style scoped>.scoped { top: 0 }</style>',
    'src/latin.css': Buffer.from('.café, .sm\\:wide { top: 0 }', 'latin1'),
    'src/ignored.css': '.ignored { top: 0 }',
    'public/old.css': '/*! tailwindcss v4.1.0 */ .stale { top: 0 }',
    'node_modules/vendor/package.json': '{ "style": "all.css" }',
    'node_modules/vendor/all.css': '.vendor { top: 0 }',
    'node_modules/slider/package.json': '{ "exports": { "./css": "./s.css" } }',
    'node_modules/slider/s.css': '.slide { top: 0 }',
    'node_modules/slider/unused.css': '.unused { top: 0 }',
  });
  const known = 'vendor slide global block__part open café sm:wide';
  const others = 'local scoped ignored stale unused';
  expect(await unknown(project, jsx(`${known} ${others}`))).toBe(others);
  const own = '<template><p class="own other" /></template><style scoped>.own { top: 0 }</style>';
  expect(await unknown(project, own, 'src/B.vue')).toBe('other');
});

test('edited, new and deleted stylesheets are noticed', async () => {
  const project = createProject({
    'src/app.css': `${BARE} @import './theme.css';`,
    'src/theme.css': '',
  });
  const { write, root, checker } = project;
  const source = jsx('bg-brand card');
  expect(await unknown(project, source)).toBe('bg-brand card');
  write({ 'src/theme.css': '@theme { --color-brand: red; }' });
  expect(await unknown(project, source)).toBe('card');

  const { authority } = await checker.stylesOf('src');
  write({ 'src/new/folder/card.css': '.card { top: 0 }' });
  expect(await unknown(project, source)).toBe('');
  rmSync(join(root, 'src/new'), { recursive: true });
  expect(await unknown(project, source)).toBe('card');
  // None of that loads Tailwind again.
  expect((await checker.stylesOf('src')).authority).toBe(authority);

  rmSync(join(root, 'src/app.css'));
  write({ 'other.css': BARE });
  expect(await unknown(project, source)).toBe('bg-brand card');
});

test('a stylesheet that is missing or fails to load is a failure, until it is mended', async () => {
  const { check, write, root } = createProject(
    {},
    { cssPath: 'app.css', diagnostics: { 'broken-entry': 'off' } },
  );
  const failure = async (): Promise<string | undefined> => {
    const result = await check('export {};');
    if (result.kind === 'checked') return undefined;
    expect(result.diagnostic).toMatchObject({ code: 'broken-entry', severity: 'error' });
    expect(result.dependencies).toContain(join(root, 'app.css'));
    return result.diagnostic.message;
  };
  expect(await failure()).toBe('`app.css` failed to load: there is no such file.');
  write({ 'app.css': '.a { top: 0 }' });
  expect(await failure()).toBe('`app.css` failed to load: it does not import Tailwind.');
  write({ 'app.css': `${BARE} @import './gone.css';` });
  expect(await failure()).toBe("`app.css` failed to load: Could not resolve './gone.css'.");
  write({ 'gone.css': '' });
  expect(await failure()).toBeUndefined();
});

test('with no entry, plain CSS judges, unless the project asks for Tailwind or has none', async () => {
  const plain = { 'site.css': '.card { top: 0 }' };
  expect(await unknown(createProject(plain), jsx('card flex'))).toBe('flex');
  const asking = { ...plain, 'package.json': manifest('app', 'tailwindcss') };
  for (const files of [asking, {}]) {
    const { check } = createProject(files);
    expect(await check(jsx('flex'))).toMatchObject({ diagnostic: { code: 'missing-entry' } });
    expect(await check('export {};')).toMatchObject({ kind: 'checked', findings: [] });
  }
  const assuming = createProject(asking, { requireTailwindConfig: false });
  expect(await unknown(assuming, jsx('card flex flx'))).toBe('flx');
});

test('a page that runs Tailwind in the browser is judged by its own stylesheet', async () => {
  const project = createProject({});
  const page = (css: string): string =>
    `<style type="text/tailwindcss">${css}</style><p class="bg-brand flx"></p>`;
  expect(await unknown(project, page('@theme { --color-brand: red; }'), 'a.html')).toBe('flx');
  expect(await project.check(page(`@import './gone.css';`), 'a.html')).toMatchObject({
    diagnostic: { code: 'broken-entry', filename: join(project.root, 'a.html') },
  });
});

test('a Tailwind 3 project is judged by its config and its own Tailwind', async () => {
  const config = (color: string): string =>
    `module.exports = { prefix: 'tw-', content: [], darkMode: 'class', corePlugins: { float: false },
      theme: { extend: { colors: { ${color}: '#00aaff' } } } };`;
  const project = createProject({
    'old/package.json': '{}',
    'old/tailwind.config.js': config('brand'),
    'old/app.css': '@tailwind base; @tailwind utilities; .plain { top: 0 }',
  });
  const installed = realpathSync(
    join(import.meta.dirname, '../../../../node_modules/tailwindcss-3'),
  );
  linkPackage(join(project.root, 'old'), 'tailwindcss', installed);
  const brief = (source: string): Promise<string[]> => project.brief(source, 'old/a.tsx');

  const fine = 'md:tw-bg-brand md:tw-bg-opacity-50 tw-text-sm tw-leading-8 tw-group tw-dark plain';
  expect(await brief(jsx(`${fine} tw-ring-2 tw-shadow tw-rotate-3 tw-transform-gpu`))).toEqual([]);
  expect(
    await brief(jsx('tw-p-7.5 md:-m-1 tw-float-left tw-block tw-grid tw-text-[#0af] tw-w-[1rem]')),
  ).toEqual([
    'unknown-class tw-p-7.5 ? tw-p-7',
    'unknown-class md:-m-1 ? md:-tw-m-1',
    'unknown-class tw-float-left',
    'conflicting-class tw-block =',
    'arbitrary-theme-value tw-text-[#0af] = tw-text-brand',
    'arbitrary-theme-value tw-w-[1rem] = tw-w-4',
  ]);
  expect(await brief('<p sz={{ p: 1 }} />')).toEqual(['missing-entry p']);
  project.write({ 'old/tailwind.config.js': config('other') });
  expect(await brief(jsx('tw-bg-other tw-bg-brand'))).toEqual(['unknown-class tw-bg-brand']);
});

test('a page that runs Tailwind 3 from a CDN is not judged by plain CSS alone', async () => {
  const page = '<script src="https://cdn.tailwindcss.com"></script><p class="flex hero">';
  const { check } = createProject({ 'site.css': '.hero { top: 0 }' });
  expect(await check(page, 'a.html')).toMatchObject({
    diagnostic: { code: 'missing-entry', message: expect.stringContaining('from a CDN') },
  });
});
