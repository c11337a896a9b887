import { expect, test } from 'vitest';
import { compileTemplate } from '../index';

const component = (
  markup,
  script = '',
) => `export default function Panel($props: { wide: boolean }) {
  ${script}
  @render {
    ${markup}
  }
}`;
const compile = (...args) => compileTemplate(component(...args), 'panel.torp');
const classes = (...args) => [...compile(...args).classes].join(' ');

test('changes only the attributes, in every kind of block', () => {
  const file = (sz) => `import Row from './Row.torp';
// @render { <p sz={{ m: 1 }}> }
export default function Panel() {
  const text = '@render { <p sz={{ m: 1 }}> }', brace = /[{]/;
  @head { <title>It's "open</title> }
  @render {
    <!-- <p sz={{ m: 1 }}> { -->
    @// <p sz={{ m: 1 }}> {
    @/* <p sz={{ m: 1 }}> */
    <p title="{a > b} c" ${sz}>Mail a@if.example, don't wait for @if, @function. @const or @key or {"<b sz={{ m: 1 }}>"}</p>
    @if ($state.a < 1) { <p ${sz} /> } else if (b({ c: 1 })) { <p ${sz} /> } else { <Row {row} ${sz} /> }
    @for (let row of rows) {
      @key = row.id
      <@element self={row.tag} ${sz} />
    }
    @switch (n) {
      case 0: { <p ${sz} /> }
      @// The rest
      default: { <p ${sz} /> }
    }
    @await (later) { <p ${sz} /> } then (value) { <p ${sz} /> } catch (error) { <p ${sz} /> }
    @replace (id) { <input &value={$state.name} ${sz}> }
    @async function save() { await post('<p sz={{ m: 1 }}>'); }
    @console.log(\`}\`) @html(page) <p ${sz} />
    @debugger
  }
  @style {
    a { background: url(//a.example/b.png); content: '} <p sz={{ m: 1 }}>'; }
  }
}
function Other() { @render { <p ${sz} /> } }`;
  for (const sz of ['sz={{ p: 4 }}', 'sz="p: 4"', 'sz="{ p: 4 }"', 'sz="{{ p: 4 }}"']) {
    const { code, diagnostics } = compileTemplate(file(sz), 'panel.torp');
    expect(diagnostics).toEqual([]);
    expect(code).toBe(file('class="p-4"'));
  }
});

test('writes one class for each form of class', () => {
  const attribute = (markup) => /<p (.*) \/>/.exec(compile(`<p ${markup} />`).code)[1];
  expect(attribute('class="a p-1" sz={{ p: 2 }}')).toBe('class="a p-2"');
  expect(attribute('sz={{ p: $props.wide ? 2 : 1 }}')).toBe('class={$props.wide ? "p-2" : "p-1"}');
  expect(attribute('class={{ done: on }} sz={{ p: 2 }}')).toBe('class={on ? "done p-2" : "p-2"}');
  expect(attribute('class="a {b}" sz={{ p: 2 }}')).toBe(
    'class={__szLayers("a", __szClasses(b), "p-2")}',
  );
  expect(attribute(`sz="[&>b]:p-1 @md:content-['a']"`)).toBe(`class="[&>b]:p-1 @md:content-['a']"`);
  expect(attribute(`sz={"content-['{a}']"}`)).toBe(`class={"content-['{a}']"}`);
});

test("the script's constants are folded, unless the markup hides or changes them", () => {
  const sz = '<p sz={{ p: size }} />';
  expect(classes(sz, 'const size = 1;')).toBe('p-1');
  expect(classes(`@if (a) {\n@const size = 2\n${sz} } ${sz}`, 'const size = 1;')).toBe('p-2 p-1');
  for (const markup of [
    `@for (let size = 0; size < 3; size++) { ${sz} }`,
    `@await (a) { } then (size) { ${sz} }`,
    `<input &value={size} /> ${sz}`,
    `<a onclick={() => size++} /> ${sz}`,
    `@function grow() { size++ } ${sz}`,
  ]) {
    expect(classes(markup, 'let size = 1;'), markup).toBe('p-(--sz-p)');
  }
});

test('a runtime value joins the style, and its helpers are imported', () => {
  const { code } = compile('<p style="top: 0" sz={{ w: $state.width }} />');
  expect(code).toMatch(
    /^import \{ __szStyleText, __szVar, __szWidth \} from "csszyx\/internal"; export/,
  );
  expect(code).toMatch(/<p class=\{.*\} style=\{.*style: "top: 0".*\} \/>/);
});

test('names each fault at its line', () => {
  const problems = (markup) =>
    compile(markup).diagnostics.map(({ code, line }) => `${line} ${code}`);
  expect(problems('<p sz={load()} />\r\n<p sz={{ p: }} />')).toEqual([
    '4 unresolved-value',
    '5 syntax-error',
  ]);
  expect(problems('@if (a) { @if (b) { <p sz={{ p: 1 }} />')).toEqual(['3 syntax-error']);
});
