import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { describe, expect, test } from 'vitest';
import { OxcNotImplementedError, transformOxc, transformSourceCode } from './index';

const FLOW = '// @flow\nconst a = (b: ?string) => <p sz={({ p: 4 }: any)} />;';

test('oxc keeps every byte outside the attribute', () => {
  const around = (attribute) =>
    `\uFEFF'use client'\r\n// 😀 é\r\nexport   const a = <p\ttitle='😀' ${attribute}\r\n/>`;
  expect(transformOxc(around('sz={{ p: 4 }}')).code).toBe(around('className="p-4"'));
});

test('syntax that only Babel reads is handed over', () => {
  expect(() => transformOxc(FLOW, 'a.js')).toThrow(OxcNotImplementedError);
  expect(transformSourceCode(FLOW, 'a.js').code).toContain('className="p-4"');
});

describe.each([
  ['oxc', transformOxc],
  ['Babel', transformSourceCode],
])('%s', (_, compile) => {
  const codes = (...args) => compile(...args).diagnostics.map(({ code }) => code);
  const classes = (...args) => [...compile(...args).classes].join(' ');

  test('a file without sz is not parsed', () => {
    expect(compile('not ( code')).toMatchObject({
      code: 'not ( code',
      transformed: false,
      map: null,
      diagnostics: [],
    });
  });

  test('the result names what the file uses', () => {
    expect(compile('<p className="mine" sz={{ p: 4 }} />')).toMatchObject({
      transformed: true,
      usesRuntime: false,
      usesMerge: false,
      usesColorVar: false,
      classes: new Set(['p-4']),
      rawClassNames: new Set(['mine']),
    });
    expect(compile('<p sz={[{ bg: color }, className]} />')).toMatchObject({
      usesRuntime: true,
      usesMerge: true,
      usesColorVar: true,
    });
  });

  test('the map leads back to the attribute, and to what follows it', () => {
    const { code, map } = compile(
      'const a = (\n  <p sz={{\n    p: 4,\n  }} id="x" />\n);',
      'a.tsx',
    );
    const originOf = (text) => {
      const lines = code.slice(0, code.indexOf(text)).split('\n');
      return originalPositionFor(new TraceMap(map), {
        line: lines.length,
        column: lines.at(-1).length,
      });
    };
    expect(originOf('className')).toMatchObject({ source: 'a.tsx', line: 2 });
    expect(originOf('id=')).toMatchObject({ line: 4, column: 5 });
  });

  test('a syntax error has its place, and the source is left alone', () => {
    const source = 'const a = "😀";\r\nconst b = <p sz={{ p: }} />;';
    expect(compile(source, 'a.tsx')).toMatchObject({
      code: source,
      diagnostics: [{ code: 'syntax-error', filename: 'a.tsx', line: 2, column: 23 }],
    });
  });

  test.each([
    '<p sz />',
    '<p sz={4} />',
    '<p sz={{ p: [1] }} />',
    '<p sz={() => 1} />',
    '<p sz={{ p() {} }} />',
  ])('%s has no meaning', (source) => expect(codes(source)).toEqual(['invalid-value']));

  test('a code can be turned down or off', () => {
    const levels = (level) =>
      compile('<p sz={a} />', 'a.tsx', { diagnostics: { 'unresolved-value': level } });
    expect(levels('warn').diagnostics).toMatchObject([{ severity: 'warn' }]);
    expect(levels('off').diagnostics).toEqual([]);
    expect(levels('off').code).toContain('__szLower(a)');
  });

  test('the theme gives the prefix, and tells a size from a colour', () => {
    const theme = { prefix: 'tw', tokens: { text: ['fine'] } };
    const source = `<p className="tw:text-xs tw:text-black" sz={{ text: 'fine', hover: { m: -1 } }} />`;
    expect(compile(source, 'a.tsx', { theme }).code).toContain(
      '"tw:text-black tw:text-fine tw:hover:-m-1"',
    );
  });

  test('inherited names are ordinary keys', () => {
    expect(classes('<p sz={{ __proto__: 1, constructor: 1, toString: true }} />')).toBe(
      '__proto__-1 constructor-1 to-string',
    );
  });

  describe('limits', () => {
    const nested = (levels) =>
      `<p sz={${'{ hover: '.repeat(levels - 1)}{ p: 1 }${'}'.repeat(levels - 1)}} />`;

    test('32 levels', () => {
      expect(codes(nested(32))).toEqual([]);
      for (const levels of [33, 900, 50_000])
        expect(codes(nested(levels))).toEqual(['nesting-too-deep']);
      expect(codes(`<p sz={${'['.repeat(33)}${']'.repeat(33)}} />`)).toEqual(['nesting-too-deep']);
    });

    test('brackets in text do not nest', () => {
      expect(classes(`const a = "${'('.repeat(2000)}"; <p sz={{ p: 1 }} />`)).toBe('p-1');
    });

    test('100 KB an attribute, and 10 MB a file', () => {
      expect(codes(`<p sz={{ content: "${'é'.repeat(52_000)}" }} />`)).toEqual([
        'attribute-too-large',
      ]);
      expect(codes(`<p sz={{ p: 1 }} />//${'x'.repeat(10 * 1024 * 1024)}`)).toEqual([
        'file-too-large',
      ]);
    });

    test('constants that multiply one another', () => {
      const levels = Array.from({ length: 30 }, (_, n) => `const a${n + 1} = [a${n}, a${n}];`);
      expect(codes(`const a0 = { p: 1 }; ${levels.join('')} <p sz={a30} />`)).toEqual([
        'attribute-too-large',
      ]);
    });
  });

  describe('conditions', () => {
    const twenty = (each) => Array.from({ length: 20 }, (_, n) => each(n)).join(', ');

    test.each([
      ['spreads', `{ ${twenty((n) => `...(props.c${n} && { '--v${n}': ${n} })`)} }`, 1000],
      ['items', `[${twenty((n) => `props.c${n} && { '--v${n}': ${n} }`)}]`, 1000],
      ['spreads of one key', `{ ${twenty((n) => `...(props.c${n} && { p: ${n} })`)} }`, 1000],
      ['items of one key', `[${twenty((n) => `props.c${n} && { p: ${n} }`)}]`, 3000],
    ])('twenty %s need no runtime and stay small', (_, sz, bytes) => {
      const { code, usesRuntime, classes } = compile(`<p sz={${sz}} />`);
      expect([usesRuntime, classes.size]).toEqual([false, 20]);
      expect(code.length).toBeLessThan(bytes);
    });
  });

  describe('bindings', () => {
    test.each([
      ['a parameter', 'const a = { p: 1 }; (a) => <p sz={a} />'],
      [
        'a hoisted variable',
        'const a = { p: 1 }; () => { if (b) { var a = c; } return <p sz={a} />; }',
      ],
      ['a caught error', 'const a = { p: 1 }; try {} catch (a) { <p sz={a} />; }'],
      ['a loop variable', 'const a = { p: 1 }; for (const a of b) <p sz={a} />;'],
      ['destructuring', 'let a = { p: 1 }; [a] = b; <p sz={a} />'],
      ['delete', 'const a = { p: 1 }; delete a.p; <p sz={a} />'],
      ['push', 'const a = [{ p: 1 }]; a.push(b); <p sz={a} />'],
      ['a loop over the items', 'const a = [{ p: 1 }]; for (const b of a) b.p++; <p sz={a} />'],
      ['a holder', 'const a = { p: 1 }; const b = { a }; b.a.p = 2; <p sz={a} />'],
      ['a cycle', 'const a = b; const b = a; <p sz={a} />'],
    ])('%s is not folded', (_, source) => expect(codes(source)).toEqual(['unresolved-value']));

    test.each([
      ['a changed copy', 'const a = { p: 1 }; const b = { ...a }; b.p = 2;'],
      ['a changed namesake', 'const a = { p: 1 }; (a) => { a.p = 2; };'],
      ['logging', 'const a = { p: 1 }; console.log(a);'],
      ['a function that only reads', 'const a = { p: 1 }; const f = (b) => b.p; f(a);'],
      ['`as const`', 'import f from "f"; const a = { p: 1 } as const; f(a);'],
      ['useMemo', 'import { useMemo } from "react"; const a = useMemo(() => ({ p: 1 }), []);'],
    ])('%s does no harm', (_, source) => {
      expect([codes(`${source} <p sz={a} />`), classes(`${source} <p sz={a} />`)]).toEqual([
        [],
        'p-1',
      ]);
    });

    test('a fault in an imported style is placed in its own file', () => {
      const loadModule = () => ({ filename: 'look.ts', source: '\nexport const a = { p: [1] };' });
      expect(
        compile('import { a } from "@/look"; <p sz={a} />', 'a.tsx', { loadModule }),
      ).toMatchObject({
        dependencies: new Set(['look.ts']),
        diagnostics: [{ filename: 'look.ts', line: 2 }],
      });
    });

    test('re-exports that form a cycle end', () => {
      const loadModule = () => ({ filename: 'loop.ts', source: 'export * from "./loop";' });
      expect(codes('import { a } from "./loop"; <p sz={a} />', 'a.tsx', { loadModule })).toEqual([
        'unresolved-value',
      ]);
    });
  });

  test.each([
    'const a: SzObject = { p: 1 };',
    'f({ p: 1 } satisfies SzObject);',
    'const a = { b: { p: 1 } } as const satisfies Record<string, SzObject>;',
    'const a: readonly SzObject[] = [{ p: 1 }];',
    'interface Row { id: number; look?: SzObject } const rows: Row[] = [{ id: 7, look: { p: 1 } }];',
    'function f(): SzObject { return { p: 1 }; }',
    'const f: (a: number) => SzObject = () => ({ p: 1 });',
    'function f(look: SzObject = { p: 1 }) {}',
    'let a: SzObject; a = { p: 1 };',
    'useState<SzObject>({ p: 1 });',
    'class A { look: SzObject = { p: 1 }; }',
    'import type { SzObject as Look } from "csszyx"; const a: Look = { p: 1 };',
  ])('the classes of %s reach Tailwind', (source) => {
    expect([classes(source), codes(source)]).toEqual(['p-1', []]);
  });

  describe('theme variables', () => {
    const kept = (source) => [...compile(source).themeVariables];

    test('a colour that can be narrowed costs no palette', () => {
      expect(kept(`({ c }: { c: 'red-500' | 'white' }) => <p sz={{ bg: c }} />`)).toEqual([]);
      expect(kept(`['red-500', 'white'].map((c) => <p sz={{ bg: c }} />)`)).toEqual([]);
      expect(kept('(c) => <p sz={{ bg: c }} />')).toContain('--color-*');
    });

    test('__szColorVar keeps the colours that it names', () => {
      const imported = 'import { __szColorVar } from "csszyx/lite";';
      expect(kept(`${imported} __szColorVar('blue-500'); __szColorVar('#fff')`)).toEqual([
        '--color-blue-500',
      ]);
      expect(kept(`${imported} __szColorVar(c)`)).toEqual(['--color-*']);
    });
  });

  describe('imports', () => {
    const options = { themeModule: 'theme' };

    test('come after the directives', () => {
      const { code } = compile(
        `#!/bin/env node\n'use client';\n<p sz={[{ p: 1 }, className]} />`,
        'a.tsx',
        options,
      );
      expect(code).toMatch(
        /^#!.*\s+'use client';\s+import "theme";\s+import \{ __szLayers \} from "csszyx\/internal";/,
      );
    });

    test('are required in CommonJS', () => {
      expect(classes('const { _sz } = require("csszyx"); exports.a = _sz({ p: 1 });')).toBe('p-1');
      expect(
        compile('module.exports = (className) => <p sz={[className]} />', 'a.js').code,
      ).toContain('require("csszyx/internal")');
    });

    test.each([
      ['import { _sz } from "csszyx"; _sz("a", b && { p: 1 })', false],
      ['import { _szIf } from "csszyx"; _szIf(a, "b")', false],
      ['import { _sz } from "csszyx"; _sz(a)', true],
      ['import { szcn } from "csszyx"; export const cn = szcn;', true],
      ['export { szcn as cn } from "@csszyx/runtime";', true],
    ])('%s needs the theme: %s', (source, expected) => {
      expect(compile(source, 'a.tsx', options).code.includes('"theme"')).toBe(expected);
    });
  });

  test('szv reports only the breakpoints that are declared or used', () => {
    const define = (more) =>
      `import { szv } from "csszyx"; const b = szv({ variants: { s: { a: { p: 1 }, b: { p: 2 } } }, ${more} });`;
    expect(classes(define(''))).toBe('p-1 p-2');
    expect(classes(define('responsive: ["md"]'))).toBe('p-1 p-2 md:p-1 md:p-2');
    expect(classes(`${define('')} <p sz={b({ s: { base: 'a', lg: 'b' } })} />`).split(' ')).toEqual(
      ['p-1', 'p-2', 'lg:p-2'],
    );
  });
});
