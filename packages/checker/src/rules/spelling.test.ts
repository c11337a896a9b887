import { expect, test } from 'vitest';
import { createProject, jsx, STOCK } from '../../test/project';

const APP = {
  'app.css': `${STOCK}
    @theme { --color-brand: #0AF; --color-surface: #eee; --text-fine: 9px; --spacing-gutter: 18px; }
    @theme inline { --color-primary: var(--primary); }
    .dark { --color-surface: #111; --primary: red; }`,
};

test('a value that the theme has is fixed where the CSS stays, and else suggested', async () => {
  const { brief } = createProject(APP);
  for (const [className, remedy] of Object.entries({
    'md:p-[1rem]!': '= md:p-4!',
    'bg-[#00aaff]/50': '= bg-brand/50',
    'bg-(--color-red-500)': '= bg-red-500',
    'text-[var(--primary)]': '= text-primary',
    'top-[-0.25rem]': '= -top-1',
    'gap-[18px]': '= gap-gutter',
    'h-[1px]': '= h-px',
    'text-[9px]': '= text-fine',
    // A reader may set another root size.
    'p-[16px]': '? p-4',
    // It brings a line height.
    'text-[0.875rem]': '? text-sm',
    // The dark theme gives it another value.
    'bg-[#eee]': '? bg-surface',
  })) {
    expect(await brief(jsx(className))).toEqual([`arbitrary-theme-value ${className} ${remedy}`]);
  }
  expect(await brief(jsx('w-[100px] h-[347px] bg-[#ff0000] z-[16px] m-(--x)'))).toEqual([]);
});

test('no fix changes which class wins, or what tailwind-merge sees', async () => {
  const { brief } = createProject(APP);
  expect(await brief(`import { twMerge } from 'tailwind-merge'; twMerge('text-[9px]')`)).toEqual([
    'arbitrary-theme-value text-[9px] ? text-fine',
  ]);
  expect(await brief(`import clsx from 'clsx'; clsx('p-8', on && 'p-[1rem]')`)).toEqual([
    'arbitrary-theme-value p-[1rem] ? p-4',
  ]);
});

test('`rootFontSize` says what a rem is', async () => {
  const { brief } = createProject(APP, { rootFontSize: 10 });
  expect(await brief(jsx('p-[10px] m-[16px]'))).toEqual(['arbitrary-theme-value p-[10px] ? p-4']);
});

test('an sz value is respelled as a value', async () => {
  const { fixed } = createProject(APP);
  expect(await fixed(`<p sz={{ p: '1rem', md: { bg: "#0af", mt: '-0.5rem' }, w: '3px' }} />`)).toBe(
    `<p sz={{ p: 4, md: { bg: "brand", mt: -2 }, w: '3px' }} />`,
  );
  // Others may use the constant.
  const shared = `const gap = '1rem'; <p sz={{ p: gap }} style={{ top: gap }} />`;
  expect(await fixed(shared, { nearest: true })).toBe(shared);
});

test('with `themeOnly`, any other value is an error, and the nearest is suggested', async () => {
  const { brief } = createProject(APP, { themeOnly: true });
  expect(
    await brief(jsx('w-[100px] bg-[#fb2c37] text-[13.5px] [order:2] m-(--x) data-[a=b]:flex p-13')),
  ).toEqual([
    'outside-theme w-[100px] ? w-24',
    'outside-theme bg-[#fb2c37] ? bg-red-500',
    'outside-theme text-[13.5px] ? text-sm',
    'outside-theme [order:2]',
  ]);
  expect(await brief(`<p sz={{ w: '100px', h: size }} />`)).toEqual([
    `outside-theme w: '100px' ? w: 24`,
  ]);
});

test('no class is respelled unseen if code names it', async () => {
  const { brief } = createProject({ ...APP, 'b.js': `el.classList.remove('h-[1rem]')` });
  const source = `const gap = 'p-[1rem]'; gap === 'p-[1rem]'; cn(gap, 'h-[1rem]', 'm-[1rem]');`;
  expect(await brief(source)).toEqual([
    'arbitrary-theme-value p-[1rem] ?? p-4',
    'arbitrary-theme-value h-[1rem] ?? h-4',
    'arbitrary-theme-value m-[1rem] = m-4',
  ]);
});

test('a value in a constant is fixed only if nothing but sz reads it', async () => {
  const { fixed } = createProject(APP);
  const card = `const card = { p: '1rem' } as const;`;
  for (const [name, source] of [
    ['a.tsx', `${card} <p sz={card} style={{ top: card.p }} />`],
    ['a.tsx', `${card} const wide = { ...card }; log(wide); <p sz={card} />`],
    ['a.tsx', `${card} <p sz={card} />; <i sz={{ text: card.p, ...card }} />`],
    ['a.tsx', `export ${card} <p sz={card} />`],
    ['a.svelte', `<script lang="ts">${card}</script><p sz={card}>{card.p}</p>`],
  ] as const) {
    expect(await fixed(source, { nearest: true, name })).toBe(source);
  }
  for (const [name, source] of [
    ['a.tsx', `${card} const wide = { ...card, w: 1 }; <p sz={[on && wide]} />`],
    ['a.tsx', `import { szv } from 'csszyx'; export const look = szv({ base: { p: '1rem' } });`],
    ['a.svelte', `<p sz={{ p: '1rem' }} />`],
    ['a.vue', `<template><p :sz="{ p: '1rem' }" /></template>`],
    ['b.vue', `<template><p sz="p: '1rem'" /></template>`],
    ['a.astro', `<p sz={{ p: '1rem' }} />`],
    ['a.ts', "import { html } from 'lit'; export const a = html`<p sz=${{ p: '1rem' }}></p>`;"],
    ['a.html', `<p sz="p: '1rem'"></p>`],
  ] as const) {
    expect(await fixed(source, { name })).toBe(source.replace("'1rem'", '4'));
  }
});

test('a number is how sz spells a value', async () => {
  expect(await createProject(APP, { themeOnly: true }).brief(`<p sz={{ weight: 600 }} />`)).toEqual(
    [],
  );
});

test("Tailwind's value for a variable that the project sets names nothing", async () => {
  const css = `${STOCK} :root { --radius: 0.625rem; } @theme inline { --radius-lg: var(--radius); }`;
  const { brief } = createProject({ 'app.css': css });
  expect((await brief(jsx('rounded-[4px]'))).join()).not.toContain('rounded-lg');
  expect(await brief(jsx('rounded-[var(--radius)]'))).toEqual([
    'arbitrary-theme-value rounded-[var(--radius)] = rounded-lg',
  ]);
});
