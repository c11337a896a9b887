import { describe, expect, test } from 'vitest';
import { project } from '../../test/scripts/project';
import type { MigrateOptions } from '../api';
import { migrateSource } from './migrate-source';

const OPTIONS = project();

function migrated(source: string, options: MigrateOptions = OPTIONS, filename = 'a.tsx'): string {
  const { code, failure } = migrateSource(source, filename, options);
  expect(failure).toBeUndefined();
  expect(migrateSource(code, filename, options).code).toBe(code);
  return code;
}

describe('every other byte stays', () => {
  test.each(['a.tsx', 'a.js'])('with CRLF, a BOM, an emoji and a directive, in %s', (filename) => {
    const around = (attribute: string): string =>
      `\uFEFF'use client';\r\nconst a = <p title="🎉" ${attribute} />;\r\n`;
    expect(migrated(around('className={`p-1`}'), OPTIONS, filename)).toBe(around('sz={{ p: 1 }}'));
  });

  test('text that only looks like classes', () => {
    const source = `on('resize', f); // <a className="p-1" />\nconst s = '<a class="p-1">', className = 'flex';`;
    expect(migrated(source)).toBe(source);
  });

  test('a file that does not parse comes back whole, with the place', () => {
    const source = '<a className="p-1" />;\nconst = 1;';
    expect(migrateSource(source, 'a.tsx', OPTIONS)).toMatchObject({
      code: source,
      failure: { line: 2, column: 7 },
    });
  });

  test('a byte-order mark takes no column', () => {
    const { unknownClasses } = migrateSource('\uFEFF<a className="b" />', 'a.tsx', OPTIONS);
    expect(unknownClasses).toEqual([{ name: 'b', line: 1, column: 4 }]);
  });

  test('Flow, which only Babel reads', () => {
    expect(
      migrated('const a = (b: ?string) => <a className={`p-1 ${b}x`} />;', OPTIONS, 'a.js'),
    ).toBe(
      "import { _sz } from 'csszyx';\n\nconst a = (b: ?string) => <a className={`${_sz({ p: 1 })} ${b}x`} />;",
    );
  });

  test('a function stays a function', () => {
    expect(migrated("<A className={(s) => (s.open ? 'block' : 'p-1')} />;")).toContain(
      "<A className={(s) => (s.open ? _sz({ display: 'block' }) : _sz({ p: 1 }))} />;",
    );
  });

  test('comments between arguments', () => {
    const call = "\n  'p-1', // space\n  // focus\n  { /* on */ 'm-1': on },\n";
    expect(migrated(`import { cn } from './utils';\n<a className={cn(${call})} />;`)).toContain(
      'cn(\n  _sz({ p: 1 }), // space\n  // focus\n  { /* on */ [_sz({ m: 1 })]: on },\n)',
    );
    expect(
      migrated("import { cn } from './utils';\n<a className={/* a */ cn('p-1', // b\n'm-1')} />;"),
    ).toBe('<a sz={/* a */ [{ p: 1 }, // b\n{ m: 1 }]} />;');
  });

  test('a site inside another', () => {
    expect(
      migrated("import { cn } from './utils';\n<a className={cn('p-1', f(cn('m-1')))} />;"),
    ).toContain('cn(_sz({ p: 1 }), f(cn(_sz({ m: 1 }))))');
  });
});

test("a long object wraps with the file's indentation, quotes and line ends", () => {
  const classes = 'flex items-center justify-between rounded-md bg-white hover:bg-black';
  const lines = (...texts: string[]): string => texts.join('\r\n');
  expect(migrated(lines('import "a"', 'f(', `\t<a className="${classes}" />`, ')'))).toBe(
    lines(
      'import "a"',
      'f(',
      '\t<a sz={{',
      '\t\tdisplay: "flex",',
      '\t\titems: "center",',
      '\t\tjustify: "between",',
      '\t\trounded: "md",',
      '\t\tbg: "white",',
      '\t\thover: { bg: "black" },',
      '\t}} />',
      ')',
    ),
  );
});

describe('imports', () => {
  const GONE = "<a className={cn('p-1')} />;";
  const STRING = '<a class="p-1" />;';
  const head = (source: string): string => migrated(source).replace(/<a .*/s, '');

  test.each([
    [`import { cn } from './utils';\n${GONE}`, ''],
    [`import { a, cn } from './utils';\n${GONE}`, "import { a } from './utils';\n"],
    [`import {\n  cn,\n  a,\n} from './utils';\n${GONE}`, "import {\n  a,\n} from './utils';\n"],
    [`import cn, { type A } from 'clsx';\n${GONE}`, "import { type A } from 'clsx';\n"],
    [`import { cn } from './utils';\nf(cn);\n${GONE}`, "import { cn } from './utils';\nf(cn);\n"],
    [`import cn from "clsx"\n${GONE}${STRING}`, 'import { _sz } from "csszyx"\n'],
    [`import { szv } from 'csszyx';\n${STRING}`, "import { _sz, szv } from 'csszyx';\n"],
    [`'use client';\n${STRING}`, "'use client';\n\nimport { _sz } from 'csszyx';\n"],
    [
      `// @ts-nocheck\n/** A. */\n${STRING}`,
      "// @ts-nocheck\nimport { _sz } from 'csszyx';\n\n/** A. */\n",
    ],
    [`let _sz;\n${STRING}`, "import { _sz as _sz_ } from 'csszyx';\n\nlet _sz;\n"],
    [
      `module.exports = 1;\n${STRING}`,
      "const { _sz } = require('csszyx');\n\nmodule.exports = 1;\n",
    ],
  ])('%j', (source, expected) => expect(head(source)).toBe(expected));
});

test('a require that is left unused goes', () => {
  const kept = "const { twJoin, twMerge } = require('tailwind-merge');\nf(twMerge);\n";
  const source = `const clsx = require('clsx');\n${kept}f(clsx('p-1'), twJoin('m-1'));`;
  expect(migrated(source, OPTIONS, 'a.js')).toBe(
    `const { _sz } = require('csszyx');\n\n${kept}f(_sz({ p: 1 }), _sz({ m: 1 }));`,
  );
});

test('a flag that is typed unknown becomes a boolean, or it would not type-check', () => {
  const source = `import clsx from 'clsx';
({ error, on }: { error: unknown; on: boolean }) => <a className={clsx({ 'p-1': error, 'm-1': on })} />;`;
  expect(migrated(source)).toMatch(/\[\s*!!error && \{ p: 1 \},\s+on && \{ m: 1 \}/);
});

describe('a helper is known by its definition', () => {
  const use = "import { cn } from './lib';\n<a className={cn('p-8', on && 'p-2')} />;";
  const withLibrary = (source: string): string => migrated(use, project({ './lib': source }));

  test.each([
    ["export * from './utils';", 'sz={[{ p: 8 }, on && { p: 2 }]}'],
    ["export { default as cn } from 'clsx';", 'className={_sz({ p: 8 }, on && { p: 2 })}'],
    ["export const cn = (...a) => a.filter(Boolean).join(' ');", 'className={_sz({ p: 8 }, on'],
    [
      "import { extendTailwindMerge as e } from 'tailwind-merge'; const m = e({}); export const cn = (...a) => m(a);",
      'cn(_sz({ p: 8 }), on && _sz({ p: 2 }))',
    ],
    ['export const cn = (...a) => a.map((name) => styles[name]);', use],
    ["export * from './lib';", use],
  ])('%s', (library, expected) => expect(withLibrary(library)).toContain(expected));

  test("a parameter or another library's function that shares the name is left, and counted", () => {
    const source = `import clsx from 'clsx';\nimport { cx } from '@emotion/css';
      const a = (clsx) => <a className={clsx('p-1')} />;\nconst b = <a className={cx('p-1')} />;`;
    expect(migrateSource(source, 'a.tsx', OPTIONS)).toMatchObject({
      code: source,
      attributes: { found: 2, converted: 0 },
      skipped: [
        { reason: 'unknown-helper', line: 3 },
        { reason: 'unknown-helper', line: 4 },
      ],
    });
  });
});

test('a component that requires className keeps it', () => {
  const options = project({
    './chip':
      "import type { Base } from './types'; interface Props extends Base {}\nexport default memo((props: Props) => null);",
    './types': 'export type Base = { className: string };',
  });
  const source = `import Chip from './chip';\nfunction Tag(props: { className?: string }) {}
<Chip className="p-1"><Tag className="p-1" /></Chip>;`;
  expect(migrated(source, options)).toContain(
    '<Chip className={_sz({ p: 1 })}><Tag sz={{ p: 1 }} />',
  );
});

test('replaceMerge takes over what an earlier run left', () => {
  const source = "import { cn } from './utils';\n<a className={cn('p-1', className)} />;";
  const first = migrateSource(source, 'a.tsx', OPTIONS);
  expect(first.keptMerges).toBe(1);
  expect(migrated(first.code, { ...OPTIONS, replaceMerge: true })).toBe(
    '<a sz={[{ p: 1 }, className]} />;',
  );
});

test('todo comments come, change and go', () => {
  const source =
    'f(\n  <a className="x y">\n    <b className="x" /> <i className="y" />\n  </a>,\n);';
  const marked = migrated(source, { ...OPTIONS, injectTodos: true });
  expect(marked).toBe(`f(
  // @sz-todo: x, y
  <a className="x y">
    {/* @sz-todo: x */}
    <b className="x" /> {/* @sz-todo: y */}<i className="y" />
  </a>,
);`);
  expect(migrated(marked, { ...OPTIONS, todos: { x: 'sz:keep', y: 'sz:keep' } })).toBe(source);
});

test('the result counts, places and delimits', () => {
  const source = '<a className="x p-1 m-1" />;\n<a className={`p-${n}`} />;';
  const { code, changes, ...report } = migrateSource(source, 'a.tsx', OPTIONS);
  expect(changes.map(({ start, end }) => code.slice(start, end))).toEqual([
    'className="x" sz={{ p: 1, m: 1 }}',
  ]);
  expect(report).toMatchObject({
    attributes: { found: 1, converted: 1 },
    classes: { found: 2, converted: 2 },
    skipped: [{ reason: 'partial-class', line: 2, column: 4 }],
    unknownClasses: [{ name: 'x', line: 1 }],
  });
});
