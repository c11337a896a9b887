import { expect, test } from 'vitest';
import { createProject, jsx, STOCK } from '../../test/project';

const APP = {
  'src/app.css': `${STOCK}
    @plugin './plugin.mjs';
    @custom-variant dark (&:where(.night, .night *));
    @utility tile { padding: 1px; }
    .card, .card-title:hover { padding: 1px; }`,
  'src/plugin.mjs': `export default ({ addUtilities }) => addUtilities({ '.plugged': { top: '0' } });`,
};

test("markers, and the project's utilities, plugins and plain rules, are known", async () => {
  const { brief } = createProject(APP);
  expect(await brief(jsx('group peer/tip tile md:tile plugged card card-title night'))).toEqual([]);
  expect(await brief(jsx('toast group') + jsx('group-[.toast]:flex'))).toEqual([]);
  expect(await brief(`cn(kind === 'wide' && 'w-full')`)).toEqual([]);
});

test('a variant on a plain class or a marker gives no CSS', async () => {
  const findings = await createProject(APP).findings(jsx('md:card hover:group'));
  expect(findings.map(({ code, help }) => `${code}: ${help}`)).toEqual([
    'unknown-class: Declare `card` with `@utility`: variants do not work on a plain CSS class.',
    'unknown-class: Put `group` on the element, with no variant: it only marks it.',
  ]);
});

test('`@apply` takes utilities only', async () => {
  expect(await createProject(APP).brief('a { @apply tile card flx; }', 'src/b.css')).toEqual([
    'unknown-class card',
    'unknown-class flx ?? flex',
  ]);
});

test('a token that the theme removes is unknown', async () => {
  const css = `${STOCK} @theme { --color-*: initial; --color-ink: #000; }`;
  const { brief } = createProject({ 'app.css': css });
  expect(await brief(jsx('bg-red-500 text-ink'))).toEqual(['unknown-class bg-red-500']);
});

test('names the nearest class, and none where none is near', async () => {
  const { findings } = createProject(APP);
  const expected = {
    'text-red-650': 'text-red-600',
    'text-red-680/50!': 'text-red-700/50!',
    'p-7.3': 'p-7.25',
    'itms-center': 'items-center',
    'md:bg-bleu-550': 'md:bg-blue-500',
    'bg-grey-100': 'bg-gray-100',
    'bg-red': 'bg-red-500',
    'w-100px': 'w-[100px]',
    'mt--2': '-mt-2',
    p4: 'p-4',
    'flex-column': 'flex-col',
    'justify-space-between': 'justify-between',
    'text-md': 'text-base',
    'flex/50': 'flex',
    'card-titel': 'card-title',
    'hvoer:flx': 'hover:flex',
    'group-hovr/row:flex': 'group-hover/row:flex',
    '3xl:flex': '2xl:flex',
    'js-hook': undefined,
    'text-code': undefined,
    'bg-opacity-50': undefined,
    'sideways:flex': undefined,
    constructor: undefined,
  };
  const found = await findings(jsx(Object.keys(expected).join(' ')));
  const nearest = found.map(({ original, suggestions }) => [original, suggestions[0]?.replacement]);
  expect(Object.fromEntries(nearest)).toStrictEqual(expected);
  expect(found.filter(({ fix }) => fix)).toEqual([]);
  expect(found.filter(({ code }) => code === 'unknown-variant')).toHaveLength(4);
});

test('a missing or misplaced prefix is put right', async () => {
  const { fixed } = createProject({ 'app.css': `@import 'tailwindcss' prefix(tw);` });
  const source = jsx('tw:flex tw:group p-4 hover:tw:m-1 tw-gap-2 itms-center peer');
  expect(await fixed(source, { nearest: true })).toBe(
    jsx('tw:flex tw:group tw:p-4 tw:hover:m-1 tw:gap-2 tw:items-center tw:peer'),
  );
});

test('a class in a variable is reported once, where it is written', async () => {
  const source = `const look = 'flex nope';\n<a className={look} />;\n<b className={look} />;`;
  expect(await createProject(APP).findings(source)).toMatchObject([
    { line: 1, message: '`nope` has no CSS. It is used as a class through `look`, on line 2.' },
  ]);
});

test('a suggestion needs review unless it is plainly what was meant', async () => {
  const css = `${STOCK} @theme { --color-accent: red; } .menu-item { top: 0 }`;
  const { fixed, findings } = createProject({ 'app.css': css });
  const doubtful = jsx('bg-sidebar-accent content row collapsed js-1 menu-items');
  expect(await fixed(doubtful, { nearest: true })).toBe(doubtful);
  expect((await findings(doubtful)).filter(({ suggestions }) => suggestions[0])).toHaveLength(6);
  const slips = 'md:flx p4 bg-acent itms-center justify-space-between -mt-7.3 w-100px';
  expect(await fixed(jsx(slips), { nearest: true })).toBe(
    jsx('md:flex p-4 bg-accent items-center justify-between -mt-7.25 w-[100px]'),
  );
});

test('a class that a script looks for is known, and one that it only sets is not', async () => {
  const { brief } = createProject({
    ...APP,
    'src/menu.js': `document.querySelectorAll<Element>('nav .tabs, .menu-btn'); $(".slider");
      el.classList.contains('is-open'); el.classList.toggle('is-lost');`,
  });
  const own = `el.closest('.panel');`;
  expect(await brief(own + jsx('tabs menu-btn slider is-open is-lost panel md:tabs'))).toEqual([
    'unknown-class is-lost',
    'unknown-class md:tabs',
  ]);
});

test.for([
  ['a.svelte', '<p sz="p: 4, m: 1" />', '`sz={{ p: 4, m: 1 }}`'],
  ['a.astro', '<p sz="{ p: 4 }" />', '`sz={{ p: 4 }}`'],
  ['a.tsx', '<p sz="p: 4" />', '`sz={{ p: 4 }}`'],
] as const)('an object in an sz string of %s is one finding', async ([name, source, object]) => {
  expect(await createProject(APP).findings(source, name)).toMatchObject([
    { code: 'unknown-class', help: `Write an object: ${object}.`, suggestions: [] },
  ]);
});

test('the classes of an element that a call makes are judged', async () => {
  const source = `const className = 'nope-a';
    React.createElement('p', { className }); h('p', { class: ['flex', { 'nope-b': on }] });
    cloneElement(child, { className: cn('nope-c') }); book('flight', { class: 'economy' });`;
  expect(await createProject(APP).brief(source, 'src/a.js')).toEqual(
    ['nope-a', 'nope-b', 'nope-c'].map((name) => `unknown-class ${name}`),
  );
});
