import { describe, expect, test } from 'vitest';
import { readFile } from './read-file';
import { classesIn, fragmentsIn, pairsIn, respelled, tokensIn } from '../../test/reading';
import { removalOfRepeat } from './together';

describe('classes', () => {
  test.each([
    ['<p className="a  b\n c" id="no" />', 'a b c'],
    ['<p class="a" classList={{ b: on, "c d": off }} />', 'a b c d'],
    ['<p className={on ? "a" : off && "b"} />', 'a b'],
    ['<p className={(given ?? "a") as string} />', 'a'],
    ['<p className={`a ${on ? "b" : ""} c`} />', 'a b c'],
    ['<p className={`a${on ? " b" : ""}`} />', 'a b'],
    ['<p className={"a " + more + " b"} />', 'a b'],
    ['<p className={["a", on && "b"].filter(Boolean).join(" ")} />', 'a b'],
    ['<p className={["no", "no"].join("-")} />', ''],
    ['<Link className={({ isActive }) => (isActive ? "a" : "b")} />', 'a b'],
    ['<p className={button({ size: "no", className: "a" })} />', 'a'],
    ['<p className={t("no")} data-class="no" title="class=no" /> // className="no"', ''],
    ['<p className={styles["no"]} />', ''],
    ['<p className="&#97; [&>b]:c" />', 'a [&>b]:c'],
    ['<p className={"a\\nb c-[\\\\2]"} />', 'a b c-[\\2]'],
    ['const props = { className: "a", id: "no" }; <p {...props} />', 'a'],
    ['cn(kind === "no" && "a", "no" !== kind ? "b" : "c", ["no"].includes(x) && "d")', 'a b c d'],
    ['clsx("a", ["b", ["c"]], { d: on, e, "f g": 1, [`h`]: on, [key]: on })', 'a b c d e f g h'],
    ['el.className += "-no a"; el.setAttribute("class", "b"); el.setAttribute("id", "no")', 'a b'],
    ['cn({ p: 4, hover: { m: 2 } })', ''],
    ['<p className={cn("a", clsx("b"))} />', 'a b'],
    ['el.classList.add("a", ...["b"]); el?.classList?.toggle("c", x === "no")', 'a b c'],
    ['el.classList.replace("no", "a"); el.classList.contains("no"); el.className = "b"', 'a b'],
  ])('%s', (source, classes) => {
    expect(classesIn(source)).toBe(classes);
    if (!source.includes(' as ')) expect(classesIn(source, 'a.jsx')).toBe(classes);
  });

  test('reads Flow', () => {
    expect(classesIn('type A = {| a: 1 |}; <p className={`a ${b} c`} />', 'a.js')).toBe('a c');
  });
});

describe('variables', () => {
  test.each([
    ['const s = "a"; const no = "no"; <p className={s} />', 'a'],
    ['const s = "no"; ({ s }) => <p className={s} />', ''],
    ['const s = "no"; () => { const s = "a"; return <p className={s} /> }', 'a'],
    ['({ s = "a" }) => <p className={s} />', 'a'],
    ['const list = ["a", "b"]; cn(...list, "c")', 'a b c'],
    ['const o = { x: "a", label: "no" }; cn(o.x)', 'a'],
    ['const o = { x: "a", y: "b" } as const; ({ k = "x" }) => cn(o[k])', 'a b'],
    ['const o = { x: "a", label: "no" }; cn(o[on ? "x" : "z"])', 'a'],
    ['const o = { x: { c: "a", t: "no" }, y: { c: "b" } }; const { c } = o[k]; cn(c)', 'a b'],
    ['const base = { x: "no", y: "b" }; const o = { ...base, x: "a" }; cn(o.x, o.y)', 'a b'],
    ['const flags = { a: on }; clsx({ ...flags, b: on })', 'a b'],
    ['[{ c: "a", t: "no" }].map((item) => <p className={item.c} />)', 'a'],
    ['for (const c of ["a", "b"]) el.classList.add(c)', 'a b'],
    ['let s = "a"; if (on) s = "b"; cn(s)', 'a b'],
    ['let s = "a"; if (on) s += " b"; cn(s)', 'a b'],
    ['let s = "a no-"; s += size; cn(s)', 'a'],
    ['const list = ["a"]; if (on) list.push("b"); cn(list)', 'a b'],
    ['function f(k) { if (k === "no") return "a"; return "b" } cn(f("no"))', 'b a'],
    ['const s = useMemo(() => "a", []); cn(s)', 'a'],
    ['enum E { X = "a", Y = "no" } cn(E.X)', 'a'],
    ['const a = [b, "a"], b = [a]; function f() { return f() } cn(a, f())', 'a'],
    ['const s = "no-"; cn(`${s}x`, s.slice(1))', ''],
    ['const s = cn("a"); <p className={s} />', 'a'],
  ])('%s', (source, classes) => expect(classesIn(source)).toBe(classes));

  test('names the variable, and where it is used', () => {
    const [token] = tokensIn('const a = "x", b = a; cn(b)');
    expect(token?.variable).toEqual({ name: 'b', span: { start: 25, end: 26 } });
  });

  test('gives up by name on variables that multiply', () => {
    const chain = Array.from({ length: 30 }, (_, n) => `const v${n + 1} = [v${n}, v${n}];`);
    const source = `const v0 = "a"; ${chain.join('')} cn(v30); cn("b")`;
    const { lists, diagnostics } = readFile({ filename: 'a.ts', source });
    expect(diagnostics.map(({ code }) => code)).toEqual(['nesting-too-deep']);
    expect(lists[0]?.tokens[0]?.name).toBe('b');
  });
});

describe('fragments', () => {
  test.each([
    ['cn(`a bg-${tone}-500 b`)', 'a b', ['bg-${tone}-500']],
    ['cn(`${side}-2 ${more} w-${on ? "1" : "2"}`)', '', ['${side}-2', 'w-${on ? "1" : "2"}']],
    ['cn("bg-" + tone + " a")', 'a', ['"bg-" + tone']],
    ['cn(`${a}${b} c`)', 'c', []],
  ])('%s', (source, classes, fragments) => {
    expect([classesIn(source), fragmentsIn(source)]).toEqual([classes, fragments]);
  });
});

describe('helpers', () => {
  test.each([
    ['import x from "clsx"; x("a")', 'a'],
    ['import { twMerge as m } from "tailwind-merge"; m("a")', 'a'],
    ['import { cn as x } from "@/lib"; x("a")', 'a'],
    ['import * as lib from "@/lib"; lib.cn("a"); other.cn("no")', 'a'],
    ['import * as x from "classnames"; x.default("a"); x("b")', 'a b'],
    ['const x = require("clsx"), { twJoin: y } = require("tailwind-merge"); x("a"); y("b")', 'a b'],
    ['import clsx from "clsx"; const mergeAll = (...all) => clsx(all); mergeAll("a")', 'a'],
    ['import cs from "classnames/bind"; const cx = cs.bind(styles); cx("no")', ''],
    ['(cn) => cn("no"); tv("no"); merge("no")', ''],
  ])('%s', (source, classes) => expect(classesIn(source)).toBe(classes));

  test('takes `calleeFunctions` in place of the defaults', () => {
    expect(classesIn('cn("no"); my$("a")', 'a.ts', { calleeFunctions: ['my$'] })).toBe('a');
  });

  test('takes `libraries` beside the defaults', () => {
    const utilities = { one: '@/lib', two: '@/lib', any: '*', clsx: 'off' };
    const source = `import { one as x } from "@/lib"; import { two } from "b"; import y from "clsx";
      x("a"); two("no"); any("b"); y("no"); cn("c"); tv({ base: "no" }); cva("d")`;
    const libraries = { utilities, variants: { tailwindVariants: false } };
    expect(classesIn(source, 'a.ts', { libraries })).toBe('a b c d');
  });

  test('takes `classAttributes`', () => {
    const options = { classAttributes: { attributes: ['text-styles'] } };
    expect(classesIn('<P text-styles="a" other="no" />', 'a.tsx', options)).toBe('a');
    expect(classesIn('<P text-styles={{ no: "a", x: cn("b") }} />', 'a.tsx', options)).toBe('a b');
  });

  test('knows an imported helper by its definition', () => {
    const source = 'export { _szMerge as cn } from "csszyx"';
    const options = { loadModule: () => ({ filename: 'lib.ts', source }) };
    const file = { filename: 'a.ts', source: 'import { cn } from "./lib"; cn({ p: n }, "a")' };
    const { lists, dependencies } = readFile(file, options);
    expect(lists[0]?.tokens.map(({ name }) => name)).toEqual(['a']);
    expect(dependencies).toEqual(['lib.ts']);
  });
});

describe('variants', () => {
  const rest = 'defaultVariants: { v: "no" }';
  test.each([
    [
      `cva(["a"], { variants: { v: { no: "b", x: ["c"], y: null } },
        compoundVariants: [{ v: ["no"], class: "d" }, { v: "no", className: "e" }], ${rest} })`,
      'a b c d e',
    ],
    ['const variants = { v: { x: "b" } }; cva({ base: "a", variants })', 'a b'],
    [
      `tv({ base: "a", slots: { no: "b" }, variants: { v: { x: { no: "c" }, y: "d" } },
        compoundVariants: [{ v: "no", class: { no: "e" } }],
        compoundSlots: [{ slots: ["no"], class: "f" }], ${rest} })`,
      'a b c d e f',
    ],
    [
      `import { szv } from "csszyx"; szv({ base: "a", variants: { v: { x: { bg: "no" }, y: "b" } },
        compoundVariants: [{ v: "no", sz: "c" }], ${rest} })`,
      'a b c',
    ],
  ])('%s', (source, classes) => expect(classesIn(source)).toBe(classes));
});

test('gives the strings of sz as tokens, and its objects as uses', () => {
  const source = 'import { _sz } from "csszyx"; <p sz={["a", { p: 4 }]} />; _sz("b", { m: 2 })';
  const { lists, uses } = readFile({ filename: 'a.tsx', source });
  const tokens = lists.flatMap((list) => list.tokens.map(({ name, inSz }) => `${name} ${inSz}`));
  expect(tokens).toEqual(['a true', 'b true']);
  expect(uses.map(({ className }) => className)).toEqual(['p-4', 'm-2']);
});

describe('together', () => {
  test.each([
    ['clsx("a", on && "b", off && "c")', 'a+b a+c'],
    ['clsx(on ? "a" : "b", !on && "c")', 'b+c'],
    ['clsx(on && "a", { b: on && more })', 'a+b'],
    ['cn("a b", "c")', 'a+b'],
    ['cn("a", "a", on && "a")', 'a+a'],
    ['twMerge(clsx("a", "b"))', ''],
    ['import clsx from "clsx"; const cn = (...all) => clsx(all); cn("a", "b")', 'a+b'],
    ['const o = { x: "a", y: "b" }; clsx(o[k], "c")', 'a+c b+c'],
    ['<p className="a" sz={["b", "c d"]} />', 'c+d'],
    ['cva(["a", "b"], { variants: { v: { x: "c d", y: "a" } } })', 'a+b c+d'],
    ['tv({ slots: { x: "a", y: "a" } })', ''],
  ])('%s', (source, pairs) => expect(pairsIn(source)).toBe(pairs));

  test.each([
    ['clsx("a b a")', 'clsx("a b")'],
    ['twMerge("a b a")', 'twMerge("b a")'],
    ['clsx("a", on && "b a")', 'clsx("a", on && "b")'],
    ['clsx(on && "a", "b a")', undefined],
    ['const s = "b a"; clsx("a c", s)', undefined],
  ])('removes a repeat from %s', (source, expected) => {
    const [first, second] = tokensIn(source).filter(({ name }) => name === 'a');
    const span = first && second && removalOfRepeat(first, second);
    expect(span && source.slice(0, span.start) + source.slice(span.end)).toBe(expected);
  });
});

test.each([
  ['<p className="a b" />', "[&>*]:c-['x']", `<p className="[&>*]:c-['x'] b" />`],
  ["cn('a')", "c-['x']", undefined],
  ["cn('a-[\\'x\\']')", "c-['x']", "cn('c-[\\'x\\']')"],
  ['cn({ a: on })', 'p-4', "cn({ 'p-4': on })"],
  ['cn({ "a": on, b: off })', 'b', undefined],
  ['cn({ a })', 'b', 'cn({ b: a })'],
])('spells a replacement in %s', (source, name, expected) => {
  expect(respelled(source, name)).toBe(expected);
});

test('reports a file that does not parse once, and parses none that cannot hold classes', () => {
  const codesOf = (source: string): string[] =>
    readFile({ filename: 'a.tsx', source }).diagnostics.map(({ code }) => code);
  expect(codesOf('<p className="a" sz={{ p: 4 }}')).toEqual(['syntax-error']);
  expect(codesOf('cn("a"')).toEqual(['syntax-error']);
  expect(codesOf(`cn(${'['.repeat(9000)}`)).toEqual(['nesting-too-deep']);
  expect(codesOf('class A {')).toEqual([]);
});

test('reports an szv layer that the runtime would refuse', () => {
  const source = 'import { szv } from "csszyx"; szv({ variants: { v: { x: ["a"] } } })';
  const { diagnostics } = readFile({ filename: 'a.ts', source });
  expect(diagnostics.map(({ code }) => code)).toEqual(['invalid-value']);
});
