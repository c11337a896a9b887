import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createApp, writeFiles, type Files } from '../../../../scripts/testing/app';
import { PATIENTLY, startNode } from '../../../../scripts/testing/background';
import { launchBrowser } from '../../../../scripts/testing/browser';
import { run } from '../../../../scripts/testing/command';
import { computedStyle } from '../../../../scripts/testing/computed-styles';
import { openPage } from '../../../../scripts/testing/open-page';
import { AWKWARD, expectCases, installHosts, SHARED_FILES } from './cases';
import { expectSameLook, migratedFiles } from './migrated';

const ASTRO = '../node_modules/astro/astro.js';

const CASES = `\uFEFF---
import { _sz, szv } from 'csszyx';
import Card from './card.astro';
import { tile } from './looks';

const { on, width } = Astro.props;
const step: number = 3;
const rest = { style: 'height: 11px' };
const extra = [{ underline: on }];
const look = { textAlign: on ? 'right' : 'left' };
const gaps = szv({ variants: { size: { s: { gap: 1 }, l: { gap: 2 } } } });
const text = '😀 <p sz={{ nope: 1 }} />';
---
<!-- <p sz={{ nope: 1 }} /> -->
{/* <p sz={{ nope: 1 }} /> */}
<b>{text}</b>
<p id="static" sz={{ p: 4 }} />
<p id="constant" sz={{ m: step }} />
<p id="imported" sz={tile} />
<p id="condition" sz={{ p: on && width > 0 ? 2 : 1 }} />
<p id="array" sz={[tile, on && { p: 6 }]} />
<p id="value" style={{ height: '7px', top: '9px' }} sz={{ w: Math.abs(width) }} />
<p id="spread" sz={{ w: width }} {...rest} />
<p id="classes" class="flex p-8 scoped" class:list={[{ italic: on }, extra]} sz={{ p: 2 }} />
<Card align="center" sz={{ p: 3, w: width }} />
{[9, 10].map((step) => <p id=\`item-\${step}\` sz={{ m: step }}>it's {step}</p>)}
<p id="derived" sz={look} />
<p id="variant" sz={gaps({ size: on ? 'l' : 's' })} />
<p id="helper" class={_sz({ opacity: on ? 75 : 25 })} />
<p id="awkward" sz={${AWKWARD}}><i /></p>

<style>
  /* <p sz={{ nope: 1 }} /> */
  .scoped { z-index: 7; }
</style>
`.replaceAll('\n', '\r\n');

const APP: Files = {
  ...SHARED_FILES,
  ...migratedFiles('astro'),
  'astro.config.js': `import tailwindcss from '@tailwindcss/vite';
import csszyx from 'csszyx/vite';

export default {
  devToolbar: { enabled: false },
  vite: { plugins: [tailwindcss(), csszyx({ production: { mangle: true } })] },
};
`,
  'src/cases.astro': CASES,
  'src/card.astro': `---
interface Props { align: 'left' | 'center'; class?: string; style?: object }
const { align, class: given, style } = Astro.props;
---
<div id="component" {style} sz={{ p: 1, m: 1 }} class={given}><p id="typed" sz={{ textAlign: align }} /></div>
`,
  'src/bare.astro': '<p id="bare" sz={{ p: Astro.props.size }} />',
  'src/styled.astro': `---
const Tag = 'p';
const { size } = Astro.props;
---
<Tag id="tag" sz={{ p: size }} />
<p id="vars" sz={{ p: size }} />
<style define:vars={{ gap: '3px' }}>p { margin: var(--gap); }</style>
`,
  'src/pages/index.astro': `---
import '../app.css';
import After from '../after.astro';
import Bare from '../bare.astro';
import Before from '../before.astro';
import Cases from '../cases.astro';
import Styled from '../styled.astro';

if (Astro.url.hash) return new Response();
---
<html>
  <head><meta charset="utf-8" /></head>
  <body>
    <div id="first"><Cases on={false} width={10} /></div>
    <div id="second"><Cases on width={20} /></div>
    <Bare size={2} />
    <Styled size={2} />
    <Before /><After />
    <p id="scripted" />
    <script>
      import { _sz } from 'csszyx';
      document.querySelector('#scripted')!.className = _sz({ p: 11 });
    </script>
  </body>
</html>
`,
};

let browser: Browser;
let installed: string;
beforeAll(async () => {
  [browser, installed] = await Promise.all([launchBrowser(), installHosts()]);
}, 600_000);
afterAll(() => browser.close());

function expectPadding(page: Page, selector: string, value: string): Promise<void> {
  // Astro reloads the page after an edit.
  const read = (): Promise<string> => computedStyle(page, selector, 'padding').catch(String);
  return expect.poll(read, PATIENTLY).toBe(value);
}

async function expectApp(page: Page): Promise<void> {
  await expectCases(page, '#first', 'first');
  await expectCases(page, '#second', 'second');
  for (const id of ['#bare', '#tag', '#vars']) await expectPadding(page, id, '8px');
  expect(await computedStyle(page, '#vars', 'margin')).toBe('3px');
  await expectSameLook(page, 'body');
  await expectPadding(page, '#scripted', '44px');
  expect(await page.textContent('#first b')).toBe('😀 <p sz={{ nope: 1 }} />');
}

test('Astro builds', async () => {
  const app = createApp(installed, APP);
  await run(process.execPath, [ASTRO, 'build'], app);
  await expectApp(await openPage(browser, join(app, 'dist')));
});

test('in development, classes follow each edit, and a fault shows at its line', async () => {
  const app = createApp(installed, APP);
  // Astro would ask the registry for its latest version.
  writeFiles(app, { '.astro/settings.json': '{ "checkUpdates": { "enabled": false } }' });
  const astro = startNode([ASTRO, 'dev', '--host', '127.0.0.1', '--port', '0'], app);
  const page = await browser.newPage();
  await page.goto((await astro.waitFor(/http:\S+/))[0]);
  await expectApp(page);

  writeFiles(app, { 'src/cases.astro': CASES.replace('p: 4', 'p: 13') });
  await expectPadding(page, '#first #static', '52px');
  writeFiles(app, { 'src/looks.ts': `export const tile = { p: 15 } as const;` });
  await expectPadding(page, '#first #imported', '60px');
  writeFiles(app, { 'src/bare.astro': '\n<p sz={{ margn: 1 }} />' });
  await astro.waitFor(/src\/bare\.astro:2:10 error unknown-key/);
});
