import { expect, test } from 'vitest';
import { createProject, jsx, STOCK } from '../../test/project';

const APP = { 'app.css': STOCK };

test('classes that compose, refine or bring a default do not conflict', async () => {
  const { brief } = createProject(APP);
  for (const classes of [
    'bg-cover bg-top bg-black',
    'p-4 px-2 pl-1',
    'size-4 w-8',
    'ring-2 shadow-md shadow-black ring-black inset-ring',
    'blur-sm brightness-50 filter',
    'text-sm leading-8 font-bold text-black',
    'text-sm/6 leading-8',
    'border-2 border-dashed border-black border-t-0',
    'outline-2 outline-dashed',
    'transition duration-100 ease-in',
    'translate-x-1 translate-y-2 scale-50 scale-x-75 rotate-x-4 transform-gpu',
    'space-x-2 space-x-reverse divide-x divide-x-reverse',
    'bg-linear-to-r from-red-500 via-black to-white from-10%',
    'tabular-nums ordinal touch-pan-x touch-pan-y',
    "before:content-['a'] before:block before:ring-1",
    'truncate overflow-hidden sr-only absolute',
    'p-1 p-2! md:p-3 hover:p-4 *:p-5',
    '*:hover:p-1 hover:*:p-2',
    'container max-w-lg',
  ]) {
    expect(await brief(jsx(classes)), classes).toEqual([]);
  }
});

test('the class that loses is named, with the property', async () => {
  const { findings } = createProject(APP);
  for (const [classes, loser, winner, property] of [
    ['block grid', 'block', 'grid', 'display'],
    ['text-left text-center', 'text-center', 'text-left', 'text-align'],
    ['p-8 p-2', 'p-2', 'p-8', 'padding'],
    ['bg-black bg-white/50', 'bg-black', 'bg-white/50', 'background-color'],
    ['text-sm text-xs', 'text-sm', 'text-xs', 'font-size'],
    ['shadow-md shadow-sm', 'shadow-md', 'shadow-sm', '--tw-shadow'],
    ['space-x-2 space-x-4', 'space-x-2', 'space-x-4', 'margin-inline-start'],
    ['blur-sm filter-none', 'blur-sm', 'filter-none', 'filter'],
    ['!p-1 p-2!', '!p-1', 'p-2!', 'padding'],
    ['hover:focus:p-1 focus:hover:p-2', 'focus:hover:p-2', 'hover:focus:p-1', 'padding'],
  ] as const) {
    expect((await findings(jsx(classes))).map(({ message }) => message)).toEqual([
      `\`${loser}\` conflicts with \`${winner}\`: both set \`${property}\`.`,
    ]);
  }
});

test('a fix removes the loser only where the look surely stays', async () => {
  const { fixed, brief } = createProject({ 'app.css': `${STOCK} .hidden .x, .block { top: 0 }` });
  expect(await fixed(jsx('p-8 m-1 p-2 p-4'))).toBe(jsx('p-8 m-1'));
  expect(await fixed('<Card className="p-2 p-8" />')).toBe('<Card className="p-8" />');
  for (const source of [
    // The component, or the helper, may let the later class win.
    '<Card className="p-8 p-2" />',
    '<Card icon={<i id="a" />} className="p-8 p-2" />',
    `import { twMerge } from 'tailwind-merge'; twMerge('p-8 p-2');`,
    // A browser may not know the winner's value.
    jsx('h-4 h-[100xyz]'),
    // The loser also brings a line height, or a rule of the project's.
    jsx('text-lg text-[13px]'),
    jsx('block grid'),
  ]) {
    expect(await brief(source), source).toEqual([expect.stringMatching(/^conflicting-class .*\?/)]);
  }
});

test('a class that wins only under a condition is no conflict, and one that never can is', async () => {
  const { brief, fixed } = createProject(APP);
  const joined = (args: string): string => `import clsx from 'clsx'; clsx(${args});`;
  expect(await brief(joined(`'flex', closed && 'hidden'`))).toEqual([]);
  expect(await brief(joined(`open ? 'flex' : 'hidden'`))).toEqual([]);
  expect(await brief(joined(`'hidden', open && 'flex'`))).toEqual(['conflicting-class flex']);
  expect(await brief(`import { twMerge } from 'tailwind-merge'; twMerge('p-8', 'p-2')`)).toEqual(
    [],
  );
  expect(await fixed(joined(`'p-2 m-1', 'p-8'`))).toBe(joined(`'m-1', 'p-8'`));
});

test('a class that is given twice, in any spelling, goes', async () => {
  const { brief, fixed } = createProject(APP);
  expect(await brief(jsx('flex group flex group'))).toEqual([
    'duplicate-class flex =',
    'duplicate-class group =',
  ]);
  expect(await fixed(jsx('flex flex flex-shrink-0 shrink-0 flex'))).toBe(jsx('flex shrink-0'));
});

test('the entries of one sz object are compared, and those of two are not', async () => {
  const { brief, fixed } = createProject(APP);
  const source = `<p sz={{ block: true, md: { p: 1, m: 1 }, display: 'grid', p: 2, padding: 2 }} />`;
  expect(await brief(source)).toEqual([
    'conflicting-class block: true ?',
    'duplicate-class padding: 2 ?',
  ]);
  expect(await fixed(source, { nearest: true })).toBe(
    `<p sz={{ md: { p: 1, m: 1 }, display: 'grid', p: 2 }} />`,
  );
  expect(await brief(`<p sz={[{ p: 1 }, on && { p: 2 }]}><b sz={{ p: 3 }} /></p>`)).toEqual([]);
  const page = `<p sz="{ p: 1 }"><b sz="{ p: 2 }"><i sz="p: 3"><u sz='p: 4, block: true, grid: true'>`;
  expect(await brief(page, 'a.html')).toEqual(['conflicting-class block: true ?']);
  expect(await brief(`<p sz={{ p: 1 }}>It's <b sz={{ p: 2, bg: 'white' }} /></p>`)).toEqual([]);
  expect(await brief(`<p sz={on ? { p: 1 } : { p: 2 }} />`)).toEqual([]);
});

test('a class that several others override between them has no effect', async () => {
  const { brief, findings } = createProject(APP);
  expect(await findings(jsx('p-4 px-2 py-2'))).toMatchObject([
    { message: '`p-4` has no effect: `px-2` and `py-2` override all of it.' },
  ]);
  expect(await brief(jsx('size-4 w-2 h-2 md:inset-0 md:inset-x-1 md:top-1 md:bottom-1'))).toEqual([
    'conflicting-class size-4 ?',
    'conflicting-class md:inset-0 ?',
  ]);
  expect(await brief(jsx('p-4 px-2 pt-2 md:pb-2 m-1! mx-2 my-2'))).toEqual([]);
  expect(await brief(`import clsx from 'clsx'; clsx('p-4 px-2', on && 'py-2')`)).toEqual([]);
});

test('no class goes unseen if a script may take off the one that wins', async () => {
  const { brief } = createProject({ ...APP, 'tabs.js': `tab.classList.toggle('text-white', on)` });
  expect(await brief(jsx('hidden flex text-black text-white min-h-screen min-h-svh'))).toEqual([
    'conflicting-class flex ??',
    'conflicting-class text-black ??',
    'conflicting-class min-h-screen ??',
  ]);
});
