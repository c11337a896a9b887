import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { splice } from '@csszyx/compiler/syntax';
import { beforeAll, describe, expect, test } from 'vitest';
import { loadSheet, type Sheet } from '../css/sheet';
import { tw } from '../index';
import { compileTw, type CompileOptions } from './compile';

const VIEWS = `const { tw } = require('csszyx/native/react-native');\n`;
const STRICT = `const { tw } = require('csszyx/native'); // react-strict-dom\n`;

let sheet: Sheet;
beforeAll(async () => {
  sheet = await loadSheet(join(import.meta.dirname, '../../test/theme.css'), {
    root: import.meta.dirname,
  });
});

function compile(source: string, options: Partial<CompileOptions> = {}) {
  const file = { filename: 'a.tsx', source };
  const { program, edits, imports, problems } = compileTw(file, {
    sheet,
    platform: 'native',
    ...options,
  });
  const code = program ? splice(file, { program, edits, imports }).code : source;
  const found = problems.map((p) => `${p.code} ${p.source.slice(p.start, p.end)}`);
  return { code, found, problems };
}

function run(source: string, options?: Partial<CompileOptions>): unknown {
  const { code, found } = compile(source, options);
  expect(found).toEqual([]);
  const same = (value: unknown): unknown => value;
  return runInNewContext(code, { require: () => ({ css: { create: same, keyframes: same } }) });
}

describe('React Native', () => {
  test.each([
    [`'flex p-4'`, { display: 'flex', flexDirection: 'row', padding: 16 }],
    [`'flex flex-col'`, { display: 'flex', flexDirection: 'column' }],
    [`{ p: 4, w: '1/3', mt: -2 }`, { padding: 16, width: '33.3333%', marginTop: -8 }],
    [`'rounded-card bg-black/50'`, { borderRadius: 8, backgroundColor: '#00000080' }],
    [`'text-sm'`, { fontSize: 14, lineHeight: 20 }],
    [`'leading-6 text-sm tracking-wide'`, { fontSize: 14, lineHeight: 24, letterSpacing: 0.35 }],
    [
      `'ring-2 ring-white shadow-xs'`,
      { boxShadow: '0px 0px 0px 2px #fff, 0px 1px 2px 0px #0000000d' },
    ],
    [`'border-current text-white'`, { borderColor: '#fff', color: '#fff' }],
    [`'border border-none'`, { borderWidth: 0 }],
    [
      `'rotate-45 -translate-y-1'`,
      { transform: [{ translateX: 0 }, { translateY: -4 }, { rotate: '45deg' }] },
    ],
    [`'font-display [--x:3px] ms-(--x)'`, { fontFamily: 'Open Sans', marginStart: 3 }],
    [`'flex-[calc(1+2)]'`, { flexGrow: 3, flexShrink: 1, flexBasis: '0%' }],
    [`'flex-[calc(1px+2px)]'`, { flexGrow: 1, flexShrink: 1, flexBasis: 3 }],
    [`'flex-1/2'`, { flexGrow: 1, flexShrink: 1, flexBasis: '50%' }],
    [`'bg-sand [--color-wave:red] text-wave'`, { backgroundColor: '#ff0', color: 'red' }],
    [`'origin-left'`, { transformOrigin: '0px center' }],
    [`'origin-top'`, { transformOrigin: 'center top' }],
    [`'origin-[center_right]'`, { transformOrigin: 'right center' }],
    [`'p-8 p-2'`, { padding: 32 }],
    [`['p-8', 'p-2']`, { padding: 8 }],
    [`'pl-1', { p: 3 }`, { padding: 12 }],
    [`['p-1!', 'p-2']`, { padding: 4 }],
    [``, {}],
  ])('tw(%s)', (call, style) => {
    expect(run(`${VIEWS}tw(${call})`)).toEqual(style);
  });

  test('conditions choose between constants, and each runs once', () => {
    const [a, b, c, reads] = run(`${VIEWS}let reads = 0; const SIZES = { sm: 1, lg: 8 };
      const f = (on, size) => tw([{ p: SIZES[size] }, (reads++, on) && 'p-0', 'm-1']);
      [f(false, 'lg'), f(false, 'lg'), f(true, 'lg'), reads]`) as unknown[];
    expect([a, c, reads]).toEqual([{ padding: 32, margin: 4 }, { padding: 0, margin: 4 }, 3]);
    expect(b).toBe(a);
  });

  test('passing a constant to tw does not count as changing it', () => {
    expect(run(`${VIEWS}const look = { p: 1 }; tw(look); tw([look, 'm-1'])`)).toEqual({
      padding: 4,
      margin: 4,
    });
  });

  test('reads constants from other files, and reports a fault where it is written', () => {
    const file = { filename: 'looks.ts', source: `export const card = 'p-1 grid';` };
    const source = `import { tw as t } from 'csszyx/native/react-native'; import { card } from './looks'; t(card);`;
    const { code, problems } = compile(source, { loadModule: () => file });
    expect(code).toContain('{ "padding": 4 }');
    expect(problems).toMatchObject([{ filename: 'looks.ts', line: 1, column: 26 }]);
  });
});

describe('React Strict DOM', () => {
  const DARK = '@media (prefers-color-scheme: dark)';

  test('on native, a class for dark mode follows the colour scheme', () => {
    expect(run(`${STRICT}tw('bg-brand max-sm:w-screen md:leading-5')`)).toEqual({
      backgroundColor: { default: '#123', [DARK]: '#def' },
      width: { default: null, '@media (max-width: 639.99px)': '100vw' },
      lineHeight: { default: null, '@media (min-width: 768px)': '20px' },
    });
  });

  test('on native, a state that counts only under a breakpoint is still listened for', () => {
    expect(run(`${STRICT}tw('opacity-50 md:hover:opacity-100')`)).toEqual({
      opacity: {
        default: 0.5,
        ':hover': 0.5,
        '@media (min-width: 768px)': { default: 0.5, ':hover': 1 },
      },
    });
  });

  test('a token that `@variant dark` sets keeps its dark value', () => {
    expect(run(`${STRICT}tw('text-ink')`)).toEqual({ color: { default: '#111', [DARK]: '#eee' } });
  });

  test('on the web, a span under a variant overrides a plain start', () => {
    const wide = '@media (width >= 48rem)';
    expect(run(`${STRICT}tw('col-start-1 md:col-span-2')`, { platform: 'web' })).toEqual({
      gridColumnStart: { default: '1', [wide]: 'span 2' },
      gridColumnEnd: { default: null, [wide]: 'span 2' },
    });
  });

  test('on the web, a variable that only another selector sets is left to the page', () => {
    expect(run(`${STRICT}tw('w-(--tide)')`, { platform: 'web' })).toEqual({ width: 'var(--tide)' });
  });

  test('on the web, arithmetic that may give a number or a length leaves `flex` whole', () => {
    const style = run(`${STRICT}tw('flex-[calc(var(--share)*2)]')`, { platform: 'web' });
    expect(style).toEqual({ flex: '6' });
  });

  test('on the web, a span may be a variable', () => {
    expect(run(`${STRICT}tw('row-span-(--n)')`, { platform: 'web' })).toEqual({
      gridRowStart: 'span var(--n)',
      gridRowEnd: 'span var(--n)',
    });
  });

  test.each([
    ['[border:inherit]', ['inherit', 'inherit', 'inherit']],
    ['[border:1px_solid_var(--c)]', ['1px', 'solid', 'var(--c)']],
    ['[border:min(1px,1vw)_solid_red]', ['min(1px, 1vw)', 'solid', 'red']],
  ])('on the web, %s is taken apart', (name, [borderWidth, borderStyle, borderColor]) => {
    const style = run(`${STRICT}tw('${name}')`, { platform: 'web' });
    expect(style).toEqual({ borderWidth, borderStyle, borderColor });
  });

  test('on the web, a wider breakpoint stands inside a narrower one', () => {
    expect(run(`${STRICT}tw('w-1 md:w-2 lg:w-4')`, { platform: 'web' })).toEqual({
      width: {
        default: '.25rem',
        '@media (width >= 48rem)': { default: '.5rem', '@media (width >= 64rem)': '1rem' },
      },
    });
  });
});

describe('diagnostics', () => {
  test.each([
    [`${VIEWS}tw('p-1 hover:p-2')`, 'unsupported-class hover:p-2'],
    [`${VIEWS}tw({ position: 'sticky' })`, `unsupported-class 'sticky'`],
    [`${VIEWS}tw('w-[calc(100%-1rem)]')`, 'unsupported-class w-[calc(100%-1rem)]'],
    [`${VIEWS}tw('leading-tight')`, 'unsupported-class leading-tight'],
    [`${VIEWS}tw('w-(--nowhere)')`, 'unsupported-class w-(--nowhere)'],
    [`${VIEWS}tw('overflow-hidden overflow-x-scroll')`, 'unsupported-class overflow-x-scroll'],
    [`${VIEWS}tw('bg-brand')`, 'incomplete-class bg-brand'],
    [`${VIEWS}tw('bg-wave')`, 'incomplete-class bg-wave'],
    [`${STRICT}tw('bg-wave')`, 'incomplete-class bg-wave'],
    [`${VIEWS}tw('w-(--tide,2px)')`, 'incomplete-class w-(--tide,2px)'],
    [`${STRICT}tw('m-1 px-(--pad)')`, 'unsupported-class px-(--pad)'],
    [`${STRICT}tw('border-2 border-(length:--pad)!')`, 'unsupported-class border-(length:--pad)!'],
    [`${STRICT}tw('gap-(--no,1px_2px)')`, 'unsupported-class gap-(--no,1px_2px)'],
    [`${STRICT}tw('[--r:1px/2px] rounded-(--r)')`, 'unsupported-class rounded-(--r)'],
    [`${STRICT}tw('flex-[calc(var(--a)*2)_1]')`, 'unsupported-class flex-[calc(var(--a)*2)_1]'],
    [`${VIEWS}tw('flex-[calc(var(--share)*2)]')`, 'unsupported-class flex-[calc(var(--share)*2)]'],
    [`${STRICT}tw('animate-glow')`, 'unsupported-class animate-glow'],
    [`${VIEWS}tw('ring-white')`, 'incomplete-class ring-white'],
    [`${VIEWS}tw('flx')`, 'unknown-class flx'],
    [`${VIEWS}tw({ paddin: 1 })`, 'unknown-key paddin'],
    [`${VIEWS}(n) => tw({ p: n })`, 'uncompiled-call n'],
    [`${VIEWS}(rest) => tw(...rest)`, 'uncompiled-call tw(...rest)'],
    [`${VIEWS}(style) => tw(['p-1', style])`, 'uncompiled-call style'],
    [`${VIEWS}['p-1'].map(tw)`, 'uncompiled-call tw'],
    [`export { tw } from 'csszyx/native';`, `uncompiled-call export { tw } from 'csszyx/native';`],
    [`require('csszyx/native').tw('p-1')`, `uncompiled-call require('csszyx/native')`],
    [
      `var { tw } = require('csszyx/native'); tw('p-1')`,
      `uncompiled-call require('csszyx/native')`,
    ],
    [
      `import n = require('csszyx/native'); n.tw('p-1')`,
      `uncompiled-call require('csszyx/native')`,
    ],
    [`const { tw } = await import('@csszyx/native');`, `uncompiled-call import('@csszyx/native')`],
    [`${VIEWS}tw('text-ink')`, 'incomplete-class text-ink'],
    [`${STRICT}tw('[border:var(--b)]')`, 'unsupported-class [border:var(--b)]'],
    [`${STRICT}tw('[border:var(--w)_solid_red]')`, 'unsupported-class [border:var(--w)_solid_red]'],
    [`${STRICT}tw('flex-[var(--a)_1_0]')`, 'unsupported-class flex-[var(--a)_1_0]'],
    [`${STRICT}tw('space-y-2')`, 'unsupported-class space-y-2'],
    [`${STRICT}tw('group-hover:p-1')`, 'unsupported-class group-hover:p-1'],
    [`import * as n from 'csszyx/native'; n.tw('p-1')`, `unextracted-styles n.tw('p-1')`],
  ])('%s', (source, expected) => {
    expect(compile(source, { platform: 'web' }).found).toEqual([expected]);
  });

  test('a class that is let through is left out whole', () => {
    const diagnostics = { 'unsupported-class': 'off' } as const;
    expect(run(`${VIEWS}tw('p-1 truncate')`, { diagnostics })).toEqual({ padding: 4 });
  });

  test('an entry that is loaded and never used is no fault', () => {
    expect(compile(`var n = require('csszyx/native'); require('csszyx/native');`).found).toEqual(
      [],
    );
  });

  test('another function named tw is left alone', () => {
    const source = `${VIEWS}function f(tw) { return tw('grid'); }`;
    expect(compile(source)).toMatchObject({ code: source, found: [] });
  });

  test('a call that no build saw says what to install', () => {
    expect(() => tw('p-1')).toThrow('Add `csszyx/native/babel` to the Babel plugins');
  });
});

test.each([
  [STRICT, 'web', 'ps-2 md:pl-4', 'md:pl-4'],
  [VIEWS, 'native', 'rounded-t-lg rounded-s-none', 'rounded-t-lg'],
  [STRICT, 'web', '[text-decoration:underline] md:no-underline', '[text-decoration:underline]'],
  [STRICT, 'web', 'col-(--x) col-start-1', 'col-(--x)'],
  [VIEWS, 'native', 'border-t-2 [border-bottom-style:none]', '[border-bottom-style:none]'],
  [STRICT, 'native', 'placeholder:text-current', 'placeholder:text-current'],
] as const)('refuses what the target would get wrong (%#)', (head, platform, classes, refused) => {
  expect(compile(`${head}tw('${classes}')`, { platform }).found).toEqual([
    `unsupported-class ${refused}`,
  ]);
});

test('takes a logical side beside another physical one, or beside a shorthand', () => {
  expect(compile(`${VIEWS}tw('pl-4 pe-2 m-4 ms-1 border-s border-dashed')`).found).toEqual([]);
});
