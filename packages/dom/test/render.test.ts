import { fileURLToPath } from 'node:url';
import { transformOxc } from '@csszyx/compiler';
import { buildSync } from 'esbuild';
import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser } from '../../../scripts/testing/browser';

let page: Page;
let errors: string[] = [];

beforeAll(async () => {
  const browser = await launchBrowser();
  page = await browser.newPage();
  page.on('console', (message) => errors.push(message.text()));
  return () => browser.close();
});

const PRELUDE = `/** @jsxImportSource @csszyx/dom */
import { createElement, Fragment, JSX } from '@csszyx/dom';
const html = (node) => (<div>{node}</div>).innerHTML;
const spaces = (node) => [...node.querySelectorAll('*')].map((each) => each.localName + ' ' + each.namespaceURI.split('/').pop());
`;

/** Runs the body of a function, written in JSX, in a fresh page. */
async function run(body: string, { imports = '', isCompiled = false, jsxDev = false } = {}) {
  const source = `${PRELUDE}${imports}\nglobalThis.result = (() => { ${body} })();`;
  const runtimeModule = '@csszyx/runtime/internal';
  const { outputFiles } = buildSync({
    stdin: {
      contents: isCompiled ? transformOxc(source, 'app.jsx', { runtimeModule }).code : source,
      loader: 'jsx',
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    tsconfig: fileURLToPath(new URL('../tsconfig.json', import.meta.url)),
    bundle: true,
    jsx: 'automatic',
    jsxDev,
    // The manifest names the built file as the one with an effect, and this is its source.
    ignoreAnnotations: true,
    write: false,
  });
  await page.goto('about:blank');
  errors = [];
  return page.evaluate(`${outputFiles[0].text}; result`);
}

describe('children', () => {
  test.for([false, true])('are nodes, text or lists (dev runtime: %s)', async (jsxDev) => {
    const body = `return html(<><p key="k">{0}{false}{null}{[1n, new Set(['a'])]}<br /></p>{true}b</>)`;
    expect(await run(body, { jsxDev })).toBe('<p>01a<br></p>b');
  });

  test('stay text, as attribute values do', async () => {
    const body = `const text = '"><img src=x>&amp;';
      const p = <p title={text} style={{ color: 'red; top: 0' }}>{text}{{ nope: 1 }}</p>;
      return [p.title, p.textContent, p.childElementCount, p.style.length];`;
    const text = '"><img src=x>&amp;';
    expect(await run(body)).toEqual([text, `${text}[object Object]`, 0, 0]);
  });

  test('may be a live list, a form, or the content of a template', async () => {
    const body = `const old = <p><i /><b /><u /></p>;
      return html(<template>{old.children}<form><input /></form></template>);`;
    expect(await run(body)).toBe('<template><i></i><b></b><u></u><form><input></form></template>');
  });

  test('reach createElement too', async () => {
    const body = `const Echo = ({ children }) => JSON.stringify(children);
      return html([
        <p {...{ id: 'a' }} key="k">x</p>,
        createElement(Fragment, null, 'y', 'z'),
        createElement(Echo, null, 'one'),
        createElement(Echo, { children: 'own' }),
      ]);`;
    expect(await run(body)).toBe('<p id="a">x</p>yz"one""own"');
  });
});

test('a component is a function, a class or an object, and gives a node', async () => {
  const body = `const Arrow = ({ camelCase, children }) => <b id={camelCase}>{children}</b>;
    function Nothing() { return null; }
    class Method { constructor({ n }) { this.n = n; } onRender() { return <i>{this.n}</i>; } }
    class Field { onRender = () => 'field'; }
    const Thing = { onRender: () => <u /> };
    const Returns = () => Thing;
    return [
      html([<Arrow camelCase="a">x</Arrow>, <Nothing />, <Method n={1} />, <Field />, <Thing />, Thing]),
      [<Returns />, <Nothing />, <Field />].map((node) => node.nodeName),
    ];`;
  expect(await run(body)).toEqual([
    '<b id="a">x</b><i>1</i>field<u></u><u></u>',
    ['U', '#document-fragment', '#document-fragment'],
  ]);
});

test.for([
  ['<p tabIndex={0} TITLE="a" title="b" />', '<p tabindex="0" title="b"></p>'],
  ['<p class="a" className="b" />', '<p class="b"></p>'],
  ['<p className="a" class="b" />', '<p class="b"></p>'],
  ['<p class="a" className={undefined} id={null} />', '<p class="a"></p>'],
  ['<input disabled required={false} value="" />', '<input disabled="" value="">'],
  [
    '<p aria-hidden={false} data-on draggable />',
    '<p aria-hidden="false" data-on="true" draggable="true"></p>',
  ],
  ['<a href={new URL("http://localhost/a")} />', '<a href="http://localhost/a"></a>'],
  ['<p style="top: 0px" />', '<p style="top: 0px;"></p>'],
  [
    '<p style={{ zIndex: 2, "--myGap": "1px", top: null }} />',
    '<p style="z-index: 2; --myGap: 1px;"></p>',
  ],
  [
    '<svg viewBox="0 0 1 1" className="a"><use xlink:href="#b" /></svg>',
    '<svg viewBox="0 0 1 1" class="a"><use href="#b"></use></svg>',
  ],
])('%s', async ([source, expected]) => {
  expect(await run(`return html(${source})`)).toBe(expected);
});

describe('SVG', () => {
  test('has every tag that the browser knows, and HTML keeps its own', async () => {
    const body = `const tagsOf = (space) => Object.getOwnPropertyNames(window)
        .flatMap((name) => new RegExp('^' + space + '(.+)Element$').exec(name)?.[1] ?? [])
        .flatMap((name) => [name.toLowerCase(), name.replace(/^FE|^./, (start) => start.toLowerCase())]);
      const isHtml = (tag) => !(document.createElement(tag) instanceof HTMLUnknownElement);
      const isSvg = (tag) => document.createElementNS('http://www.w3.org/2000/svg', tag).constructor !== SVGElement;
      const svg = tagsOf('SVG').filter((tag) => isSvg(tag) && !isHtml(tag));
      const plain = tagsOf('HTML').filter((tag) => isHtml(tag) && tag === tag.toLowerCase());
      return {
        counts: [svg.length > 50, plain.length > 30],
        wrong: [...svg.filter((Tag) => !(<Tag /> instanceof SVGElement)), ...plain.filter((Tag) => <Tag /> instanceof SVGElement)],
      };`;
    expect(await run(body)).toEqual({ counts: [true, true], wrong: [] });
  });

  test('tells the tags that HTML has too by where they land', async () => {
    const body = `const Title = () => <><title>t</title></>;
      const tree = <p><a /><svg><a href="#x"><Title /><g /></a><foreignObject><a /></foreignObject></svg>
        <math xmlns="http://www.w3.org/1998/Math/MathML" /></p>;
      return [spaces(tree), tree.querySelector('svg a').outerHTML];`;
    expect(await run(body)).toEqual([
      [
        'a xhtml',
        'svg svg',
        'a svg',
        'title svg',
        'g svg',
        'foreignObject svg',
        'a xhtml',
        'math MathML',
      ],
      '<a href="#x"><title>t</title><g></g></a>',
    ]);
  });
});

describe('modifiers', () => {
  test('take the place of an attribute: its own, by name, then by nearest class', async () => {
    const body = `const log = [];
      const note = (by) => (element, value, name) => log.push([by, element.localName, name, typeof value].join(' '));
      class Signal {}
      class Computed extends Signal {}
      JSX.onAttributeName('onClick', note('name'));
      JSX.onAttributeValueType(Computed, note('computed'));
      JSX.onAttributeValueType(Signal, note('signal'));
      JSX.onAttributeValueType(Function, note('function'));
      const own = { onAttribute: (element, name) => log.push('own ' + name) };
      const nodes = [
        <p ONCLICK={() => {}} A={new Signal()} b={new Computed()} c={new (class extends Signal {})()} d={() => {}} />,
        <p onclick={own} />,
        <p onclick={undefined} />,
        <g onClick={false} />,
      ];
      return [html(nodes), log];`;
    expect(await run(body)).toEqual([
      '<p></p><p></p><p></p><g></g>',
      [
        'name p onclick function',
        'signal p a object',
        'computed p b object',
        'signal p c object',
        'function p d function',
        'own onclick',
        'name g onClick boolean',
      ],
    ]);
  });

  test('run when the element has its attributes and children', async () => {
    const body = `const choose = { onAttribute: (select) => (select.value = select.name) };
      return (<select value={choose} name="b"><option>a</option><option>b</option></select>).value;`;
    expect(await run(body)).toBe('b');
  });

  test('are not built in: a function is reported, and never becomes code', async () => {
    expect(await run('return html(<p onclick={() => 1} />)')).toBe('<p></p>');
    expect(errors).toEqual([expect.stringContaining('onclick needs JSX.onAttributeName')]);
  });
});

describe('sz', () => {
  const OPT_IN = { imports: `import '@csszyx/dom/sz';` };

  test('gives the same classes compiled and at run time', async () => {
    const body = `const Props = (props) => JSON.stringify(props);
      const on = Date.now() > 0;
      return [
        <p sz={{ p: 4, hover: { bg: on ? 'black' : 'white' } }} />,
        <p class="own p-1" sz={[{ p: 2 }, on && { m: 1 }, 'm-3']} />,
        <p sz={{ p: 2, m: 1 }} className="p-1" />,
        <svg sz={{ size: 4 }} />,
        <Props sz={{ p: 1 }} />,
        <Props className="m-1" sz={{ p: 1 }} />,
      ].map(html);`;
    const expected = [
      '<p class="p-4 hover:bg-black"></p>',
      '<p class="own p-2 m-3"></p>',
      '<p class="m-1 p-1"></p>',
      '<svg class="size-4"></svg>',
      '{"class":"p-1"}',
      '{"className":"m-1 p-1"}',
    ];
    expect(await run(body, { isCompiled: true })).toEqual(expected);
    expect(await run(body, OPT_IN)).toEqual(expected);
  });

  test("joins a runtime value to the element's own style", async () => {
    const body = `const bar = (width, style) => <p style={style} sz={{ w: width }} />;
      return [{ top: '1px' }, 'top: 1px'].map((style) => {
        const { style: css } = bar(Date.now() && '30%', style);
        return [...css].map((name) => css.getPropertyValue(name));
      });`;
    expect(await run(body, { isCompiled: true })).toEqual([
      ['30%', '1px'],
      ['30%', '1px'],
    ]);
  });

  test('says what it needs where nothing resolves it', async () => {
    expect(await run('return html(<p sz={{ p: 4 }} />)')).toBe('<p></p>');
    expect(errors).toEqual([expect.stringContaining('sz needs the plugin or dom/sz')]);
  });
});
