import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import postcss, { type PluginCreator } from 'postcss';
import { expect, test } from 'vitest';
import { writeFiles, type Files } from '../../../../scripts/testing/app';
import { createFolder, createTailwind3Folder } from '../../test/folder';
import type { ClassAuthority } from '../authority/authority';
import { readDeclarations } from '../authority/declarations';
import { loadAuthority } from '../authority/load-authority';

const DIRECTIVES = '@tailwind base; @tailwind components; @tailwind utilities;';

const CONFIG = `
  import type { Config } from 'tailwindcss';
  import plugin from 'tailwindcss/plugin';
  import typography from '@tailwindcss/typography';
  import preset from './preset.cjs';
  export default {
    content: ['./src/**/*.html'],
    prefix: 'tw-',
    darkMode: 'class',
    blocklist: ['tw-fixed'],
    corePlugins: { float: false },
    presets: [preset],
    plugins: [typography, plugin(({ addVariant, matchUtilities }) => {
      addVariant('hocus', ['&:hover', '&:focus']);
      matchUtilities({ tab: (tabSize: string) => ({ tabSize }) }, { values: { wide: '8' } });
    })],
  } satisfies Config;`;

const PROJECT = {
  'tailwind.config.ts': CONFIG,
  'preset.cjs': `module.exports = { theme: { extend: {
    colors: { forest: { DEFAULT: '#020', 300: '#383' } }, screens: { tv: '2000px' },
    fontSize: { fine: ['9px', '1'] }, padding: { gutter: '18px' } } } };`,
  'src/app.css': `@import './parts.css'; ${DIRECTIVES} .plain { color: red }`,
  'src/parts.css': `@layer components { .btn { @apply tw-px-4; color: theme('colors.forest.300') } }
    @layer utilities { .no-drag { user-select: none } }`,
};

const CLASSES =
  `tw-p-8 tw-p-2 p-4 -tw-mt-4 tw--mt-4 -mt-4 !tw-flex tw-flex! tw-fixed tw-float-left tw-p-7.5
  tw-bg-forest tw-bg-forest-300/50 tw-bg-forest-400 tw-text-fine tw-p-gutter tw-m-gutter tv:tw-grid
  dark:hover:tw-block group-hover/row:tw-underline hocus:tw-tab-wide tw-tab-[3] hovr:tw-flex
  btn md:btn tw-btn hover:no-drag md:plain [mask-type:alpha] tw-w-[calc(100%-1px)] tw-w-(--x)
  tw-w-[theme(spacing.4)] tw-space-x-2 tw-container tw-shadow-xs tw-rotate-3 [&>p]:tw-mt-1
  tw-animate-spin tw-group constructor`.split(/\s+/);

function load(
  root: string,
  path = 'tailwind.config.js',
  read: string[] = [],
): Promise<ClassAuthority> {
  return loadAuthority(join(root, path), { root, onDependency: (file) => read.push(file) });
}

function project(config: string, files: Files = {}): Promise<ClassAuthority> {
  return load(
    createTailwind3Folder({ 'tailwind.config.js': `module.exports = ${config}`, ...files }),
  );
}

test('classes have the CSS and the order that the PostCSS build gives them', async () => {
  const root = createTailwind3Folder({ ...PROJECT, 'src/page.html': CLASSES.join('\n') });
  writeFiles(root, { 'tailwind.config.ts': CONFIG.replace('./src', `${root}/src`) });
  const tailwind = await load(root, 'tailwind.config.ts');

  const require = createRequire(realpathSync(join(root, 'node_modules/tailwindcss/package.json')));
  const plugins = [
    (require('postcss-import') as PluginCreator<void>)(),
    (require('./') as PluginCreator<string>)(join(root, 'tailwind.config.ts')),
  ];
  const { css } = await postcss(plugins).process(PROJECT['src/app.css'], {
    from: join(root, 'src/app.css'),
  });

  const built = CLASSES.map((name) => {
    const all = readDeclarations(css, name);
    const isOwn = ({ selector }: { selector: string }): boolean => /(?<!\\)&/.test(selector);
    return { name, declarations: all.filter(isOwn), place: all.findIndex(isOwn) };
  });
  for (const { name, declarations } of built) {
    expect(tailwind.declarationsOf(name), name).toEqual(declarations);
    expect(tailwind.hasCss(name), name).toBe(declarations.length > 0);
  }
  const withCss = built.filter(({ place }) => place >= 0).sort((a, b) => a.place - b.place);
  expect(withCss).toHaveLength(25);
  expect(tailwind.inStylesheetOrder(CLASSES)).toEqual(withCss.map(({ name }) => name));
  expect(tailwind.cssOf('md:btn')).toBe(
    '@media (min-width: 768px) {\n  .md\\:btn {\n    padding-left: 1rem;\n    padding-right: 1rem;\n    color: #383;\n  }\n}\n',
  );
});

test('markers, lists and tokens follow the config, also when its stylesheet is named', async () => {
  const tailwind = await load(createTailwind3Folder(PROJECT), 'src/app.css');
  const markers = ['tw-group', 'tw-peer/tip', 'tw-dark', 'tw-not-prose'];
  expect(
    [...markers, 'group', 'dark', 'tw-flex'].filter((name) => tailwind.isMarker(name)),
  ).toEqual(markers);
  expect(tailwind.withPrefix('md:!-m-1')).toBe('md:!-tw-m-1');
  expect(tailwind.listClasses()).toEqual(expect.arrayContaining(['-tw-m-1', 'tw-prose', 'btn']));
  expect(tailwind.listVariants()).toEqual(expect.arrayContaining(['tv', 'hocus', 'group-hover']));
  const own = tailwind.listTokens().filter(({ isOwn }) => isOwn);
  expect(own.map(({ namespace, name, value }) => `${namespace} ${name} ${value}`).sort()).toEqual([
    'breakpoint tv 2000px',
    'color forest #020',
    'color forest-300 #383',
    'max-width screen-tv 2000px',
    'padding gutter 18px',
    'text fine 9px',
  ]);
  expect(await tailwind.describe()).toMatchObject({
    content: ['./src/**/*.html'],
    plugins: ['@tailwindcss/typography', '(unnamed)'],
    disabledCorePlugins: ['float'],
  });
});

test('`separator` and `important` apply', async () => {
  const tailwind = await project(`{ content: [], separator: '_', important: true }`);
  expect([tailwind.hasCss('md_flex'), tailwind.hasCss('md:flex')]).toEqual([true, false]);
  expect(tailwind.split('[&_p]_md_flex')).toEqual({
    prefix: '',
    variants: ['[&_p]', 'md'],
    utility: 'flex',
  });
  expect(tailwind.declarationsOf('flex')).toMatchObject([{ important: true }]);
  const scoped = await project(`{ content: [], important: '#app' }`);
  expect(scoped.declarationsOf('flex')).toMatchObject([{ selector: '#app &', important: false }]);
});

test('one refused class does not change the verdict on the next', async () => {
  const tailwind = await project('{ content: [] }');
  expect([tailwind.hasCss('min-[9rem]:flex'), tailwind.hasCss('min-[9px]:flex')]).toEqual([
    false,
    true,
  ]);
});

test('the layers of a stylesheet that another config builds do not count', async () => {
  const layer = (name: string): string => `${DIRECTIVES} @layer utilities { .${name} { top: 0 } }`;
  const tailwind = await project('{ content: [] }', {
    'a.scss': `// It's Sass\n${layer('own')}`,
    'b.css': `@config './other.js'; ${layer('named')}`,
    'docs/c.css': layer('nested'),
    'docs/tailwind.config.js': '',
    'node_modules/kit/d.css': layer('installed'),
  });
  expect(['own', 'named', 'nested', 'installed'].filter((name) => tailwind.hasCss(name))).toEqual([
    'own',
  ]);
});

test.each([
  ['tailwind.config.cjs', `module.exports = { content: [], theme: require('./theme.mjs') }`],
  [
    'tailwind.config.mjs',
    `import theme from './theme.mjs'; export default { content: [import.meta.url], theme }`,
  ],
])('%s is read anew, with what it imports', async (name, config) => {
  const root = createTailwind3Folder({
    [name]: `\uFEFF${config}`,
    'theme.mjs': `import colors from './colors.json'; export default { colors }`,
    'colors.json': '{ "old": "red" }',
  });
  const read: string[] = [];
  expect((await load(root, name, read)).hasCss('bg-old')).toBe(true);
  expect(read).toContain(join(root, 'colors.json'));
  writeFiles(root, { 'colors.json': '{ "new": "red" }' });
  const edited = await load(root, name);
  expect([edited.hasCss('bg-old'), edited.hasCss('bg-new')]).toEqual([false, true]);
});

test('a project that cannot be loaded is refused with the cause', async () => {
  const files = { 'tailwind.config.js': 'module.exports = {}' };
  await expect(load(createFolder(files, []))).rejects.toThrow('`tailwindcss` is not installed');
  await expect(load(createFolder(files))).rejects.toThrow(
    /has Tailwind 4.*name the entry stylesheet/,
  );
  await expect(project('{ theme: nope }')).rejects.toThrow('nope is not defined');
  await expect(project('{\n theme: ')).rejects.toThrow(/tailwind\.config\.js:2: Unexpected token/);
  await expect(project(`require('./gone')`)).rejects.toThrow("Could not resolve './gone'");
  await expect(project('4')).rejects.toThrow('it exports no Tailwind config');
  await expect(project('{ content: [] }', { 'a.css': `${DIRECTIVES} .a {` })).rejects.toThrow(
    /a\.css:1:\d+: Unclosed block/,
  );
});
