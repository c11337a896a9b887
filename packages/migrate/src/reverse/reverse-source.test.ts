import { describe, expect, test } from 'vitest';
import { prefixed } from '../../test/reverse/prefixed';
import { project, system } from '../../test/scripts/project';
import type { MigrateOptions } from '../api';
import { reverseSource } from './reverse-source';

const BARE: MigrateOptions = { system };
const CN = "import { cn } from './utils';\n";

/** Every test also checks that a second run changes nothing. */
function reverse(source: string, options = BARE, filename = 'a.tsx') {
  const result = reverseSource(source, filename, options);
  expect(reverseSource(result.code, filename, options).code).toBe(result.code);
  return result;
}

describe('with no helper', () => {
  test.each([
    ["sz={{ p: 4, hover: { bg: 'black' } } as const}", 'className="p-4 hover:bg-black"'],
    ['sz="p-4"', 'className="p-4"'],
    ['className="a p-1" id="b" sz={{ p: 4 }}', 'id="b" className="a p-4"'],
    ['class="a" sz={[{ m: 1 }, false, { px: 4, p: 8 }]}', 'class="a m-1 px-4 p-8"'],
    ['sz={{ p: 1 }} {...rest}', 'className="p-1" {...rest}'],
    ['sz={on ? { p: 1 } : { p: 2 }}', "className={on ? 'p-1' : 'p-2'}"],
    ['sz={(a || b) && { p: 1 }}', "className={a || b ? 'p-1' : ''}"],
    ['sz={{ p: a ? 1 : b() ? 2 : 3 }}', "className={a ? 'p-1' : b() ? 'p-2' : 'p-3'}"],
    ['sz={[{ p: 1 }, f() && { m: 1 }]}', "className={`p-1 ${f() ? 'm-1' : ''}`}"],
    ['sz={[{ p: 1, m: 1 }, on && { p: 2 }]}', "className={on ? 'm-1 p-2' : 'p-1 m-1'}"],
    ['sz={[className]}', 'className={className}'],
    ['sz={{ p: 1, // why\n m: 1 }}', '/* why */ className="p-1 m-1"'],
    [`sz={{ content: '["a"]' }}`, `className='content-["a"]'`],
    [String.raw`sz={{ content: "'\\2192'" }}`, String.raw`className="content-['\2192']"`],
    [
      String.raw`sz={a ? { content: "'\\2192'" } : 'p-1'}`,
      "className={a ? String.raw`content-['\\2192']` : 'p-1'}",
    ],
  ])('%s', (sz, className) => {
    expect(reverse(`<a ${sz} />`)).toMatchObject({
      code: `<a ${className} />`,
      attributes: { found: 1, converted: 1 },
      skipped: [],
    });
  });

  test("adds the theme's prefix", () => {
    expect(reverse('<a sz={{ md: { p: 1 } }} />', { system: prefixed }).code).toBe(
      '<a className="tw:md:p-1" />',
    );
  });

  test('a caller still wins, through _szMerge', () => {
    expect(reverse('<a sz={[{ p: 1 }, className]} />;')).toMatchObject({
      code: "import { _szMerge } from 'csszyx';\n\n<a className={_szMerge('p-1', className)} />;",
      skipped: [{ reason: 'no-merger', line: 1, column: 4 }],
    });
  });

  test('changes no byte outside the attribute', () => {
    const file = (attribute: string): string =>
      `\uFEFF"use client"\r\nconst a = "😀"\r\nexport default <a id='b' ${attribute} />\r\n`;
    const { code, changes } = reverse(file('sz={{ p: 1 }}'));
    expect(code).toBe(file("className='p-1'"));
    expect(changes.map(({ start, end }) => code.slice(start, end))).toEqual(["className='p-1'"]);
  });

  test('removes todo comments', () => {
    const source = '<p>\n  {/* @sz-todo: a */}\n  <b className="a" />\n</p>';
    expect(reverse(source).code).toBe('<p>\n  <b className="a" />\n</p>');
  });

  test('names a file that does not parse, and leaves it whole', () => {
    const source = '\n<a sz={{ p: 1 }} ';
    expect(reverse(source)).toMatchObject({ code: source, failure: { line: 2 } });
  });
});

describe("with the project's cn", () => {
  test.each([
    ['sz={[{ p: 1 }, className]}', "className={cn('p-1', className)}"],
    ['sz={[\n  { p: 1 },\n  className,\n]}', "className={cn('p-1', className)}"],
    ['className={f(a)} sz={{ p: 1 }}', "className={cn(f(a), 'p-1')}"],
    [
      'sz={{ p: 1, m: a ? 1 : 2, hidden: b }}',
      "className={cn('p-1', a ? 'm-1' : 'm-2', b && 'hidden')}",
    ],
    [
      'sz={[\n  { p: 1 },\n  // focus\n  f() && { p: 2 },\n]}',
      "className={cn(\n  'p-1',\n  // focus\n  f() && 'p-2',\n)}",
    ],
    ['sz={[{ p: 1 }, a && { m: b ? 1 : 2 }]}', "className={cn('p-1', a && (b ? 'm-1' : 'm-2'))}"],
  ])('%s', (sz, className) => {
    expect(reverse(`<a ${sz} />;`, project()).code).toBe(`${CN}\n<a ${className} />;`);
  });

  test.each([
    ['cn(_sz({ p: 1 }), className)', "cn('p-1', className)"],
    ['cn(szr({ p: 1 }, a && { m: 1 }), b)', "cn('p-1', a && 'm-1', b)"],
    ['cn(\n  _sz({ p: 1 }),\n  { a },\n)', "cn('p-1', { a })"],
    ['cn({ [_sz({ p: 1 })]: a })', "cn({ 'p-1': a })"],
    ['cn(`a-${n} ${_sz({ p: 1 })}`)', 'cn(`a-${n} p-1`)'],
    ['cn(a + _sz(b ? { p: 1 } : { p: 2 }))', "cn(a + (b ? 'p-1' : 'p-2'))"],
    ['cn(_sz({ p: 8 }, { p: 2 }))', "cn('p-8 p-2')"],
    ["cn(szcn('p-8 p-1', { m: 1 }, { m: 2 }))", "cn('p-1 m-2')"],
    ['szcn({ p: 1 }, className)', "cn('p-1', className)"],
    ['cn(<a className={_sz({ p: 1 })} />)', 'cn(<a className="p-1" />)'],
  ])('%s', (before, after) => {
    const source = `import { _sz, szcn, szr } from 'csszyx';\n${CN}${before};`;
    expect(reverse(source, project())).toMatchObject({ code: `${CN}${after};`, skipped: [] });
  });

  test('does not hand it classes that it would drop', () => {
    expect(
      reverse("<a sz={[{ text: 'fine', color: 'black' }, a && { p: 1 }]} />;", project()).code,
    ).toBe(
      "import { twJoin } from 'tailwind-merge';\n\n<a className={twJoin('text-fine text-black', a && 'p-1')} />;",
    );
  });

  test('joining does not become merging', () => {
    const source = "import { _sz } from 'csszyx';\n_sz({ p: 1 }, className);";
    expect(reverse(source, { ...project(), hasPackage: (name) => name === 'clsx' }).code).toBe(
      "import { clsx } from 'clsx';\nclsx('p-1', className);",
    );
  });

  test('a function that says that it returns a string gives no object', () => {
    const head = `${CN}function f(a): string { return a.b; }\n`;
    expect(reverse(`${head}<a sz={[{ p: 1 }, f(a)]} />`, project()).code).toBe(
      `${head}<a className={cn('p-1', f(a))} />`,
    );
  });

  test('a name that is taken is not used', () => {
    expect(reverse('(cn) => <a sz={[{ p: 1 }, className]} />;', project()).code).toBe(
      "import { cn as cn_ } from './utils';\n\n(cn) => <a className={cn_('p-1', className)} />;",
    );
  });

  test('reads what require() gave', () => {
    const source = "const { _sz } = require('csszyx');\nmodule.exports = _sz({ p: 1 });";
    expect(reverse(source, project(), 'a.cjs').code).toBe("module.exports = 'p-1';");
  });

  test.each(['module.exports', 'exports.Card'])('a file that sets %s gets no import', (target) => {
    const card = (attribute: string): string =>
      `${target} = ({ className }) => <a ${attribute} />;`;
    expect(reverse(card('sz={[{ p: 1 }, className]}'), project(), 'a.js').code).toBe(
      `const { _szMerge } = require('csszyx');\n\n${card("className={_szMerge('p-1', className)}")}`,
    );
  });
});

describe('shared styles', () => {
  test('a constant is inlined, and goes with all that only it needed', () => {
    const source = `import type { SzObject } from 'csszyx';
import { gap, other } from './look';

/** A card. */
const base: SzObject = { p: 1, gap };
const card = { ...base, m: 1 };

const neverUsed = 1;
export const shared = { m: 2 };
export default <a id={other} sz={[card, shared]} />;`;
    const options = project({ './look': 'export const gap = 2, other = 1;' });
    expect(reverse(source, options).code).toBe(`import { other } from './look';

const neverUsed = 1;
export const shared = { m: 2 };
export default <a id={other} className="p-1 gap-2 m-2" />;`);
  });

  test.each([
    [
      'const look: Record<Size, SzObject> = { sm: { h: 8 }, lg: { h: 9 } }; <a sz={look[size]} />',
      "const look: Record<Size, string> = { sm: 'h-8', lg: 'h-9' }; <a className={look[size]} />",
    ],
    [
      'const look = { p: big() ? 4 : 2 }; <a sz={[look, { m: 1 }]} />',
      "const look = big() ? 'p-4' : 'p-2'; <a className={`${look} m-1`} />",
    ],
    [
      'function look(on) { if (on) return { p: 1 }; return { p: 2 }; } <a sz={look(a)} />',
      "function look(on) { if (on) return 'p-1'; return 'p-2'; } <a className={look(a)} />",
    ],
    [
      "(tone: 'red' | 'blue') => <a sz={{ bg: `${tone}-500` }} />",
      "(tone: 'red' | 'blue') => <a className={tone === 'red' ? 'bg-red-500' : tone === 'blue' ? 'bg-blue-500' : ''} />",
    ],
  ])('%s', (before, after) => {
    expect(reverse(before).code).toBe(after);
  });
});

describe('runtime values', () => {
  test.each([
    [
      '<a sz={{ p: 1, w: `${f(a)}%` }} />',
      '<a className="p-1 w-(--sz-w)" style={{ \'--sz-w\': `${f(a)}%` } as React.CSSProperties} />',
    ],
    [
      '(n: number) => <a style={{ top }} sz={{ p: n }} />',
      '(n: number) => <a style={{ \'--sz-p\': `calc(${n} * var(--spacing))`, top } as React.CSSProperties} className="p-(--sz-p)" />',
    ],
  ])('%s', (before, after) => {
    expect(reverse(before).code).toBe(after);
  });
});

test.each([
  ['<a sz={{ w: width }} />', 'runtime-value'],
  ['({ n }: { n?: number }) => <a sz={{ p: n }} />', 'runtime-value'],
  ['<a sz={a && { w: `${a.b}px` }} />', 'runtime-value'],
  ['<a {...rest} sz={{ w: `${a}px` }} />', 'runtime-value'],
  ['<a sz={{ ...props.look }} />', 'needs-runtime'],
  ['<a class={{ on }} sz={{ p: 1 }} />', 'needs-runtime'],
  ["import { _sz } from 'csszyx'; _sz('p-1', look)", 'may-be-object'],
  ["import { initRuntime } from 'csszyx'; initRuntime({})", 'csszyx-import'],
  ['<a sz={[{ px: 4, p: 8 }, className]} />', 'unproven'],
])('%s is left: %s', (source, reason) => {
  expect(reverse(source, project())).toMatchObject({ code: source, skipped: [{ reason }] });
});
