import { describe, expect, test } from 'vitest';
import { transformOxc, transformSourceCode } from '../index';

describe.each([
  ['oxc', transformOxc],
  ['Babel', transformSourceCode],
])('%s', (_, compile) => {
  const facts = (source) => {
    const { classes, diagnostics, usesRuntime } = compile(source);
    return {
      classes: [...classes].sort().join(' '),
      codes: diagnostics.map(({ code }) => code),
      usesRuntime,
    };
  };

  test.each([
    ['let a = { p: 1 }; if (on) a = { p: 2 }; <p sz={a} />'],
    ['let a; if (on) a = { p: 1 }; else a = { p: 2 }; <p sz={[a]} />'],
    ["enum S { A = 'a', B = 'b' } const m = { [S.A]: { p: 1 }, [S.B]: { p: 2 } }; <p sz={m[s]} />"],
    ['enum S { A = 1, B } <p sz={{ p: on ? S.A : S.B }} />'],
    ['const add = (a) => [a, on && { p: 2 }]; <p sz={add({ p: 1 })} />'],
    ['const pad = (p = 1) => ({ p }); <p sz={on ? pad() : pad(2)} />'],
    ['const all = [{ a: { p: 1 } }, { a: { p: 2 } }]; all.filter(f).map(({ a }) => <p sz={a} />)'],
    ['const all = [{ p: 1 }, { p: 2 }]; <p sz={all.find((a) => a.p > n)} />'],
    ['const all = { a: { p: 1 }, b: { p: 2 } }; Object.entries(all).map(([, a]) => <p sz={a} />)'],
    ['for (const p of [1, 2]) <p sz={{ p }} />'],
    ['const A: React.FC<{ p: 1 | 2 }> = ({ p }) => <p sz={{ p }} />'],
    ['type P = { p: 1 | 2 }; forwardRef<E, P>((props, ref) => <p sz={{ p: props.p }} />)'],
    ['interface B { p?: 1 | 2 } interface P extends B {} ({ p }: Readonly<P>) => <p sz={{ p }} />'],
    ["interface P { p: 1 | 2 } (p: P['p']) => <p sz={{ p }} />"],
    ['const [p] = useState<1 | 2>(1); <p sz={{ p }} />'],
    ['const all = [1, 2] as const; (p: (typeof all)[number]) => <p sz={{ p }} />'],
    ['const all = { 1: a, 2: b }; (p: keyof typeof all) => <p sz={{ p }} />'],
    ['(p) => <p sz={{ p: p as 1 | 2 }} />'],
    ["(p: '1' | '2' | 'none') => <p sz={p !== 'none' && { p }} />"],
    ["(a: { p: '1' | '2' | 'none' }) => <p sz={{ p: a.p === 'none' ? null : `${a.p}` }} />"],
  ])('%s is a finite choice', (source) => {
    expect(facts(source)).toEqual({ classes: 'p-1 p-2', codes: [], usesRuntime: false });
  });

  test.each([
    '(p: UI.Size) => <p sz={{ p }} />',
    '() => { type Size = 3; return (p: Size) => <p sz={{ p }} />; }',
    '<Size extends number>(p: Size) => <p sz={{ p }} />',
  ])("a namesake of the file's type does not narrow %s", (source) => {
    expect(facts(`type Size = 1 | 2; ${source}`).classes).toBe('p-(--sz-p)');
  });

  test.each([
    'const a = { w: 1, set(w) { this.w = w; } };',
    'const a = { w: 1 }; tween([a]);',
    'const a = { w: 1 }; tween({ target: a });',
    'const a = { w: 1 }; new Tween(a);',
    'const a = { w: 1 }; const get = () => a; get().w = 2;',
    'const a = { w: 1 }; function grow(b = a) { b.w++; }',
    'const a = { w: 1 }; const grow = (b) => b.w++; [a].forEach(grow);',
    'const a = { w: 1 }; Object.values({ a }).forEach((b) => b.w++);',
    'const all = [{ w: 1 }]; all.find(f).w = 2; const [a] = all;',
  ])('after %s the width is read at run time', (source) => {
    expect(facts(`${source} <p sz={{ w: a.w }} />`)).toMatchObject({
      classes: 'w-(--sz-w)',
      codes: [],
    });
  });

  test('an import that is handed out is folded only if its own file calls it read-only', () => {
    const classes = (source) => {
      const loadModule = () => ({ filename: 'a.ts', source });
      return [
        ...compile('import { a } from "./a"; tween(a); <p sz={{ w: a.w }} />', 'b.tsx', {
          loadModule,
        }).classes,
      ];
    };
    expect(classes('export const a = { w: 1 };')).toEqual(['w-(--sz-w)']);
    expect(classes('export const a = { w: 1 } as const;')).toEqual(['w-1']);
  });

  test.each([
    ['const a = { p: 1 }; pick(a); <p sz={a} />', 'p-1'],
    [
      'const all = [{ a: { p: 1 } }]; all.map((each) => <p onClick={() => pick(each)} sz={each.a} />)',
      'p-1',
    ],
    ['const a = { p: 1 }; a.p = 2; <p sz={[a]} />', 'p-1'],
    ['(n) => <p sz={[`p-${n}`]} />', ''],
    ['({ sz }) => <p sz={[sz]} />', ''],
    ['(props) => <p sz={[props.sz]} />', ''],
  ])('%s is a warning', (source, classes) => {
    expect(facts(source)).toEqual({ classes, codes: ['uncertain-value'], usesRuntime: true });
  });

  test.each([
    ['({ look = { p: 1 } }) => <p sz={[look]} />', 'p-1'],
    ['<p sz={[{ p: 1 }, on && { p: 2 }].filter(Boolean)} />', 'p-1 p-2'],
    ['(n) => <p sz={[`row-${n}`, `tab-${n}x`.trim()]} />', ''],
  ])('%s is merged at run time, with its classes seen', (source, classes) => {
    expect(facts(source)).toEqual({ classes, codes: [], usesRuntime: true });
  });

  test.each([
    ['const f = (s) => "a"; <A className={f} sz={{ p: 1 }} />', 'invalid-value'],
    ['(w) => { const a: SzObject = { w }; return <A look={a} />; }', 'unsupported-runtime-value'],
  ])('%s is an error', (source, code) => expect(facts(source).codes).toEqual([code]));

  test('a runtime value leaves ref and key after the spread that they follow', () => {
    const { code } = compile('<p {...rest} ref={mine} key="k" sz={{ w }} />');
    expect(code).toMatch(/\.\.\.rest,\s+"ref": mine[^]*\} key="k"/);
  });

  test('the code for conflicting lookups grows in line with the tables', () => {
    const table = (size) => `{ ${Array.from({ length: size }, (_, n) => `k${n}: { p: ${n} }`)} }`;
    const growth = (size, sz) => {
      const source = `const a = ${table(size)}, b = ${table(size)}; <p sz={${sz}} />`;
      return compile(source).code.length / source.length;
    };
    expect(facts(`const a = ${table(250)}; <p sz={[{ p: 'px' }, a[k]]} />`).usesRuntime).toBe(
      false,
    );
    for (const sz of ["[{ p: 'px' }, a[k]]", '[a[k], b[j]]']) {
      expect(growth(250, sz)).toBeLessThanOrEqual(growth(25, sz) * 1.1);
    }
  });
});
