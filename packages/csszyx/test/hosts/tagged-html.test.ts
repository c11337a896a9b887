import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../../scripts/testing/browser';
import { computedStyle } from '../../../../scripts/testing/computed-styles';
import { openPage } from '../../../../scripts/testing/open-page';
import { viteBuild } from '../../../../scripts/testing/vite-app';
import { AWKWARD_SZ, AWKWARD_TEXT, createHostApp, installHosts, stylesOf } from './script-hosts';

/** What both libraries read alike. Each id starts with the library's name. */
const common = (id: string): string => `
  <p id="${id}-text" class="m-2 p-1" sz="p: 4"></p>
  <p id="${id}-choice" class="m-2 \${on ? 'italic' : ''}" sz=\${{ p: on ? 2 : 1 }}></p>
  <p id="${id}-value" sz="\${{ w: width }}" style="height: \${width}px"></p>
  <div>\${[3].map((size) => html\`<p id="${id}-nested" sz=\${{ p: size }}></p>\`)}</div>
  <p id="${id}-awkward" sz=\${${AWKWARD_SZ}}><b id="${id}-inner"></b></p>`;

const LIT = `import { html, LitElement, nothing, render, svg, unsafeCSS } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { styleMap } from 'lit/directives/style-map.js';
import sheet from './app.css?inline';

customElements.define('x-card', class extends LitElement {
  static styles = unsafeCSS(sheet);
  render() { return html\`<p id="shadow" sz="p: 9, border: 2"></p>\`; }
});

export function showLit(on: boolean, width: number, root: HTMLElement) {
  const kept = on ? nothing : classMap({ italic: true, 'p-1': true });
  render(html\`${common('lit')}
    <p id="lit-map" class=\${classMap({ italic: on })} style=\${styleMap({ minHeight: '5px' })} sz=\${{ w: width }}></p>
    <p id="lit-kept" sz="p: 4" class=\${kept}></p>
    <svg>\${svg\`<circle id="lit-circle" sz=\${{ fill: on ? 'white' : 'black' }} />\`}</svg>
    <x-card></x-card>\`, root);
}`;

const HTM = `import { html, render } from 'htm/preact';

const Card = (props) => html\`<p id="htm-card" sz=\${[{ p: 1, m: 1 }, props.class]} />\`;

export function showHtm(on, width, root) {
  const rest = { id: 'htm-spread', style: { height: '6px' } };
  render(html\`${common('htm')}
    <\${Card} sz=\${on && { p: 7 }} />
    <p ...\${rest} sz=\${{ w: width }} />\`, root);
}`;

const MAIN = `import { showHtm } from './htm.js';
import { showLit } from './lit';

const [first, second] = [0, 1].map(() => document.body.appendChild(document.createElement('div')));
window.show = (on, width) => { showLit(on, width, first); showHtm(on, width, second); };`;

function expected(on: boolean, width: number): Record<string, string> {
  const both = Object.entries({
    'text padding': '16px',
    'text margin': '8px',
    'choice padding': on ? '8px' : '4px',
    'choice margin': '8px',
    'choice font-style': on ? 'italic' : 'normal',
    'value width': `${width * 4}px`,
    'value height': `${width}px`,
    'nested padding': '12px',
    'awkward content ::before': `"${AWKWARD_TEXT}"`,
    'inner padding': '12px',
  }).flatMap(([key, value]) => ['lit', 'htm'].map((id) => [`${id}-${key}`, value] as const));
  return {
    ...Object.fromEntries(both),
    'lit-map font-style': on ? 'italic' : 'normal',
    'lit-map min-height': '5px',
    'lit-map width': `${width * 4}px`,
    'lit-kept padding': on ? '16px' : '4px',
    'lit-circle fill': on ? 'rgb(255, 255, 255)' : 'rgb(0, 0, 0)',
    'htm-card padding': on ? '28px' : '4px',
    'htm-card margin': '4px',
    'htm-spread width': `${width * 4}px`,
    'htm-spread height': '6px',
  };
}

beforeAll(installHosts);

test('lit and htm render the styles, and update them', async () => {
  const app = await createHostApp('@preact/preset-vite', {
    'src/main.tsx': MAIN,
    'src/lit.ts': LIT,
    'src/htm.js': HTM,
  });
  const { dist } = await viteBuild(app);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await openPage(browser, dist);

  for (const [on, width] of [
    [false, 10],
    [true, 20],
  ] as const) {
    await page.evaluate(`show(${on}, ${width})`);
    expect(await stylesOf(page, expected(on, width))).toEqual(expected(on, width));
  }
  expect(await computedStyle(page, '#shadow', 'padding')).toBe('36px');
  expect(await computedStyle(page, '#shadow', 'border-top-width')).toBe('2px');
});
