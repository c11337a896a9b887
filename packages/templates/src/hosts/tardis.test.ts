import { expect, test } from 'vitest';
import { compileTemplate } from '../index';

const TOKENS = 'btn: "rounded p-1"\n    flex: "italic"';
const blueprint = (markup, tokens = TOKENS) => `blueprint Panel {
  style(tailwind) {
    ${tokens}
  }
  ui {
    ${markup}
  }
}`;
const compile = (...args) => compileTemplate(blueprint(...args), 'panel.tardis');
const problems = (...args) =>
  compile(...args).diagnostics.map(({ code, line }) => `${line} ${code}`);

/** The classes that Tardis sets: it looks an expression's whole value up among the tokens. */
function rendered(attributes, state = {}) {
  const [, text, code] = /<p class=(?:"(.*)"|\{(.*)\}) \/>/.exec(
    compile(`<p ${attributes} />`).code,
  );
  const value = text ?? new Function('state', `return ${code}`)(state);
  return ((code && { btn: 'rounded p-1', flex: 'italic' }[value]) || value).trim();
}

test('changes only the attributes', () => {
  const file = (sz) => `// ui { <p sz={{ m: 1 }}> }
blueprint Panel {
  state { ui: string = "ui { <p sz={{ m: 1 }}> }" }
  methods { open: () => { if (a <b) $update(state.ui, '}') } }
  ui {
    <!-- <p sz={{ m: 1 }}> } -->
    <p @click={() => a > b} ${sz}>It's {a <b && "<p sz={{ m: 1 }}>"}</p><br>
    {$if(state.open) { <Row ${sz}>Don't <b ${sz}>wait</b>, it's late</Row> }}
    <style>a { content: '<p sz={{ m: 1 }}>' }</style>
    <p ${sz} />
  }
}`;
  for (const sz of ['sz={{ p: 4 }}', 'sz="p: 4"', 'sz="{ p: 4 }"']) {
    const { code, diagnostics } = compileTemplate(file(sz), 'panel.tardis');
    expect(diagnostics).toEqual([]);
    expect(code).toBe(file('class="p-4"'));
  }
});

test('the classes of tokens are reported, also in a file with no sz', () => {
  expect(compile('<p />')).toMatchObject({
    transformed: false,
    classes: new Set(['rounded', 'p-1', 'italic']),
  });
});

test('a token may be an sz object', () => {
  const { code } = compile(
    '<p class={"card"} sz={{ m: 1 }} />',
    'card: { p: 4, hover: { p: 5 } },',
  );
  expect(code).toBe(blueprint('<p class="p-4 hover:p-5 m-1" />', 'card: "p-4 hover:p-5",'));
});

test('a token that joins an sz is written out', () => {
  expect(rendered('class={"btn"} sz={{ p: 2 }}')).toBe('rounded p-2');
  expect(rendered('class="btn" sz={{ p: 2 }}')).toBe('btn p-2');
  const chosen = 'class={state.on ? "btn" : "mine"} sz={{ m: 2 }}';
  expect(rendered(chosen, { on: true })).toBe('rounded p-1 m-2');
  expect(rendered(chosen, { on: false })).toBe('mine m-2');
});

test('a class known only at run time is looked up and joined, with a warning', () => {
  const attributes = 'class={state.kind} sz={{ m: 2 }}';
  expect(rendered(attributes, { kind: 'btn' })).toBe('rounded p-1 m-2');
  expect(rendered(attributes, { kind: 'constructor' })).toBe('constructor m-2');
  expect(rendered(attributes)).toBe('m-2');
  expect(problems(`<p ${attributes} />`)).toEqual(['7 uncertain-value']);
});

test('a class is not taken for the token of its name, and awkward ones survive', () => {
  expect(rendered('sz={state.on ? { flex: true } : { grid: true }}', { on: true })).toBe('flex');
  for (const name of ["[&>b]:content-['&amp;']", 'content-["{a}`${b}`"]']) {
    expect(rendered(`sz={${JSON.stringify(name)}}`)).toBe(name);
  }
});

test('what a blueprint cannot express is refused at its line', () => {
  expect(problems('<p />\n<p sz={{ w: state.width }} />')).toEqual(['8 unsupported-template']);
  expect(problems('<p />', 'card: { p: props.wide ? 1 : 2 }')).toEqual(['3 unsupported-template']);
  expect(problems('<p sz={{ p: }} />')).toEqual(['7 syntax-error']);
  expect(problems('<p sz="p: 4 />')).toEqual(['6 syntax-error']);
});
