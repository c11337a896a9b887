import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { openProject } from './types-project';

const HEADER = `
import type { ReactNode } from 'react';
import type { SzObject } from 'csszyx';
declare const on: boolean, label: string, count: number, children: ReactNode;
declare const className: string | undefined, given: SzObject;
const card = { p: 4, display: 'flex', hidden: true, hover: { bg: { color: 'black', op: 5 } } };
const frozen = [{ p: 4, md: { flex: true } }, 'card'] as const;
const widened = { hidden: '!', p: false };
const list = [{ p: 4 }, { hover: { m: 2 } }, 'card'];
`;

const ACCEPTED = [
  `{}`,
  `card`,
  `frozen`,
  `list`,
  `widened`,
  `given`,
  `{ ...card, ...given, ...(on && { m: 2 }) }`,
  `on ? { p: 4 } : { hover: { m: 2 } }`,
  `[card, on && { p: 2 }, [label && given, count && card], children && card, className, null]`,
  `{ w: count, h: label, bg: className, hidden: on, truncate: label && true }`,
  `{ p: on && 4, m: null, gap: undefined, display: count && 'flex', md: label && { p: 4 } }`,
  `{ p: '4!', hidden: '!', border: '!', bg: 'mint-500/20', w: 'calc(100% - 2px)', h: '--row' }`,
  `{ '--gap': 4, '--tint': on && 'red', css: { writingMode: 'vertical-lr', zIndex: 1 } }`,
  `{ '[&>p]': { p: 4 }, 'data-[a=b]': card, 'group-hover/card': 'underline', 'min-[9rem]': card }`,
  `{ 'not-first': card, 'has-checked': card, 'aria-busy': card, 'nth-last-2': card }`,
  `{ '@md': { p: 4, display: 'flex', hidden: true, sidebar: { p: 2 } }, '@lg/main': card }`,
  `{ '@min': { '20rem': { main: { p: 4 } } }, '@container': 'main' }`,
  `{ dataOpen: card, hasChecked: card, has: { img: card, data: { 'slot=icon': card } } }`,
  `{ group: 'card', peer: true, 'group/row': true, '@[9rem]': { main: card } }`,
  `{ peer: { data: { open: 'underline' }, '.on': 'underline' }, 'nth-last': { 2: card } }`,
  `{ group: { hover: card, card: { focus: card, '.on': card, data: { open: card } } } }`,
  `{ data: { color: { p: 4 }, hidden: 'underline' }, nth: { 3: card }, not: on && { last: card } }`,
];

const REFUSED = [
  `{ paddin: 4 }`,
  `{ p: 4, paddin: '4px' }`,
  `{ hovr: { p: 4 } }`,
  `{ md: { hover: { p: 4, paddin: 4 } } }`,
  `[card, { paddin: 4 }]`,
  `[[on && { hover: { paddin: 4 } }]]`,
  `on ? { p: 4 } : { paddin: 4 }`,
  `{ ...card, paddin: 4 }`,
  `{ '[&>p]': { paddin: '4px' } }`,
  `{ 'data-open': { paddin: '4px' } }`,
  `{ data: { open: { paddin: '4px' } } }`,
  `{ '@md': { paddin: '4px' } }`,
  `{ '@md': { p: 4, hover: { paddin: '4px' } } }`,
  `{ '@md': { sidebar: { paddin: '4px' } } }`,
  `{ group: { hover: { paddin: '4px' } } }`,
  `{ group: { hover: { focs: { p: 4 } } } }`,
  `{ group: { card: { hover: { paddin: '4px' } } } }`,
  `{ group: { '.on': { paddin: '4px' } } }`,
  `{ not: { '.on': { paddin: '4px' } } }`,
  `{ has: { img: { paddin: '4px' } } }`,
  `{ database: { p: 4 } }`,
  `{ '[&>p]': { hovr: { p: 4 } } }`,
  `{ 'data-[a=b]': { paddin: '4px' } }`,
  `{ 'group-hover/card': { hovr: { p: 4 } } }`,
  `{ 'min-[9rem]': { paddin: '4px' } }`,
  `{ groupHovr: { p: 4 } }`,
  `{ '@mdd': { p: 4 } }`,
  `{ 'max-w': 'md' }`,
  `{ bg: { color: 'black', opacity: 5 } }`,
  `{ bg: { op: 5 } }`,
  `{ bgImg: { gradient: 'linear', direction: 45 } }`,
  `{ maskLinear: { b: { form: '20%' } } }`,
  `{ p: true }`,
  `{ p: [1, 2] }`,
  `{ p: { m: 4 } }`,
  `{ display: 4 }`,
  `{ hidden: 'yes' }`,
  `{ hover: true }`,
  `{ hover: [card] }`,
  `{ css: { color: { a: 1 } } }`,
  `{ tabActive: true }`,
  `{ myVariant: { p: 4 } }`,
  `true`,
  `4`,
  `() => card`,
];

function uses(tags: readonly string[], accepted: string[], refused: string[]): string {
  const lines = tags.flatMap((tag) => [
    ...accepted.map((sz) => `<${tag} sz={${sz}} />;`),
    ...refused.map((sz) => `// @ts-expect-error: ${sz}\n<${tag} sz={${sz}} />;`),
  ]);
  return HEADER + lines.join('\n');
}

const COMPONENTS = `
import { Component, forwardRef, memo, type ComponentProps } from 'react';
const Chip = (props: { className?: string }) => <i {...props} />;
const Button = memo((props: ComponentProps<'button'>) => <button {...props} />);
const Field = forwardRef<HTMLInputElement>((props, ref) => <input ref={ref} {...props} />);
class Panel extends Component<{ className?: string }> {}
`;

test.each([18, 19] as const)('types sz on elements and components of React %i', (react) => {
  const tags = ['div', 'circle', 'Chip', 'Button', 'Field', 'Panel'];
  const files = { 'app.tsx': COMPONENTS + uses(tags, ACCEPTED, REFUSED) };
  expect(openProject(files, { react }).errors()).toEqual([]);
});

test('holds an annotated object to the same keys and values', () => {
  const check = (sz: string): string => `(${sz}) satisfies SzObject;`;
  const isObject = (sz: string): boolean => sz.startsWith('{');
  const lines = [
    ...['card', ...ACCEPTED.filter(isObject)].map(check),
    ...REFUSED.filter(isObject).map((sz) => `// @ts-expect-error: ${sz}\n${check(sz)}`),
  ];
  expect(openProject({ 'app.ts': HEADER + lines.join('\n') }).errors()).toEqual([]);
});

test('names a misspelt key in a short error', () => {
  const errors = openProject({
    'app.tsx': `<p sz={{ paddin: 4 }} />;\n<p sz={{ md: { hovr: {} } }} />;`,
  }).errors();
  expect(errors).toEqual([
    `<p sz={{ paddin: 4 }} />;
Object literal may only specify known properties, and 'paddin' does not exist in type 'SzInferred | SzLiteral | readonly SzValue[]'.`,
    `<p sz={{ md: { hovr: {} } }} />;
Type '{ md: { hovr: {}; }; }' is not assignable to type 'SzValue'.
  Types of property 'md' are incompatible.
    Object literal may only specify known properties, but 'hovr' does not exist in type 'SzObject'. Did you mean to write 'hover'?`,
  ]);
});

describe('set-up', () => {
  const app = uses(['div'], ['{ p: 4 }'], ['{ paddin: 4 }']);

  test('takes a reference in place of the tsconfig line', () => {
    const files = { 'app.tsx': app, 'env.d.ts': '/// <reference types="csszyx/jsx" />' };
    const compilerOptions = { types: [], module: ts.ModuleKind.Preserve };
    expect(openProject(files, { compilerOptions }).errors()).toEqual([]);
  });

  test('bears being loaded as ESM and as CommonJS at once', () => {
    const files = { 'app.tsx': app, 'old.cts': `import 'csszyx/jsx';` };
    expect(openProject(files).errors()).toEqual([]);
  });

  test('leaves sz unknown without it', () => {
    const project = openProject(
      { 'app.tsx': '<p sz="p-4" />;' },
      { compilerOptions: { types: [] } },
    );
    expect(project.errors()).toEqual([expect.stringContaining(`Property 'sz' does not exist`)]);
  });
});

describe('a project with declarations', () => {
  const declarations = `declare namespace Csszyx {
    interface Utilities {
      tabActive: true; 'tab-active': true; tile: string | number; edge: true | string | number;
      'in-view': true; open: true; compact: true;
    }
    interface Variants {
      myVariant: true; 'my-variant': true; '3xl': true; max3xl: true; '@8xl': true;
      dark: true; touch: true; compact: true;
    }
    interface Tokens { color: 'primary' | 'mint-500'; text: 'fine'; spacing: 'gutter' }
  }`;

  test('accepts its own names, even those that have another meaning too', () => {
    const accepted = [
      `{ tabActive: on, 'tab-active': '!', tile: count, edge: true, md: { tile: on && 'wide' } }`,
      `{ myVariant: card, 'my-variant': 'p-4', '3xl': { max3xl: card }, '@8xl': { main: card } }`,
      `{ group: { myVariant: card }, 'in-view': true, dark: card }`,
      `[{ open: true }, { open: card }, { touch: 'none' }, { touch: card }]`,
      `[{ compact: true }, { compact: card }]`,
    ];
    const refused = [
      `{ tabActiv: true }`,
      `{ tabActive: 4 }`,
      `{ tile: true }`,
      `{ myVariant: { paddin: 4 } }`,
    ];
    const files = { 'csszyx-env.d.ts': declarations, 'app.tsx': uses(['div'], accepted, refused) };
    expect(openProject(files).errors()).toEqual([]);
  });

  test("takes one package's SzObject for another's", () => {
    const app = `
      import type { SzObject } from 'csszyx';
      import type { SzObject as Copy } from 'copy';
      const copy: Copy = { tabActive: true, myVariant: { p: 4 } };
      const original: SzObject = copy;
      export const back: Copy = original;
      <p sz={[copy, { hover: copy }]} />;`;
    const files = { 'csszyx-env.d.ts': declarations, 'app.tsx': app };
    expect(openProject(files, { copies: ['csszyx', 'copy'] }).errors()).toEqual([]);
  });

  const COMPLETIONS: [sz: string, offered: string[], absent: string][] = [
    [`{ ‸ }`, ['p', 'hover', 'groupHover', 'css', 'tabActive', 'myVariant'], 'paddin'],
    [`[on && { md: { ‸ } }]`, ['p', 'hover', 'tile'], 'paddin'],
    [`{ '@md': { ‸ } }`, ['p', 'hover'], 'paddin'],
    [`{ '[&>p]': { ‸ } }`, ['p', 'hover'], 'paddin'],
    [`{ group: { ‸ } }`, ['hover', 'data', 'myVariant'], 'p'],
    [`{ aria: { ‸ } }`, ['expanded'], 'p'],
    [`{ bg: { ‸ } }`, ['color', 'op'], 'p'],
    [`{ display: '‸' }`, ['flex', 'none'], 'primary'],
    [`{ hover: { bg: '‸' } }`, ['blue-500', 'white', 'primary', 'mint-500'], 'fine'],
    [`{ bg: { color: '‸' } }`, ['blue-500', 'white', 'primary'], 'fine'],
    [`{ text: '‸' }`, ['sm', 'fine'], 'gutter'],
    [`{ group: { hover: { p: '‸' } } }`, ['px', 'gutter'], 'primary'],
    [`{ bgImg: { gradient: 'linear', dir: '‸' } }`, ['to-br'], 'primary'],
  ];

  test('completes keys, values and tokens', () => {
    const pages = COMPLETIONS.map(([sz], index) => [`${index}.tsx`, `<p sz={${sz}} />;`]);
    const project = openProject({ 'csszyx-env.d.ts': declarations, ...Object.fromEntries(pages) });
    for (const [index, [sz, offered, absent]] of COMPLETIONS.entries()) {
      const completions = project.completions(`${index}.tsx`);
      expect
        .soft(
          offered.filter((name) => !completions.includes(name)),
          sz,
        )
        .toEqual([]);
      expect.soft(completions, sz).not.toContain(absent);
    }
  });
});

test('documents keys and variants', () => {
  const project = openProject({ 'app.tsx': `<p sz={{ ‸ }} />;` });
  const lines = ['p', 'hidden', 'bgImage', 'maxMd'].map((key) =>
    project.documentation('app.tsx', key),
  );
  expect(lines).toEqual([
    'Sets `padding`: `p-*`.',
    "Same as `display: 'none'`.",
    'Sets `background-image`: `bg-*`. Same as `bgImg`.',
    'Breakpoint `max-md:`.',
  ]);
});
