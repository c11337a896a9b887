import { join } from 'node:path';
import { loadCssBuilder } from '@csszyx/tailwind';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createApp, type Files } from '../../../scripts/testing/app';
import { launchBrowser } from '../../../scripts/testing/browser';
import { openPage } from '../../../scripts/testing/open-page';
import { viteBuild } from '../../../scripts/testing/vite-app';
import { REACT_NATIVE } from '../src/targets/native';
import type { Target } from '../src/targets/target';
import { STRICT_WEB } from '../src/targets/web';
import { differences } from './differences';
import {
  CORPUS,
  installed,
  mostUsed,
  PROJECT_CSS,
  projectSheet,
  STYLESHEET,
  supportedAmong,
} from './fixture';

const COMPOSED = [
  'ring-2 ring-sky-500/50 ring-offset-2 shadow-md shadow-red-500/30 inset-shadow-sm',
  'absolute -translate-x-1/2 translate-y-2 rotate-45 scale-95 skew-x-6 size-10',
  'text-sm leading-6 tracking-tight',
  'text-2xl leading-tight',
  'p-4 ps-1 pt-2 rounded-lg rounded-s-none',
  'px-4 pl-1 m-1 -mx-2',
  'border-t-2 border-dashed border-current text-emerald-700',
  'w-[calc(10rem-6px)] rounded-card bg-[color-mix(in_oklab,red,blue)] blur-xs grayscale',
  'p-8! p-9 flex-1 aspect-video -z-10',
];

const CONDITIONAL = [
  'bg-brand text-brand/50',
  'p-1 sm:p-2 md:px-3 lg:pl-4 xl:p-5 2xl:p-6 max-md:pt-9',
  'bg-white hover:bg-blue-700 md:bg-black dark:bg-red-500 dark:hover:bg-red-900 active:bg-lime-500',
  'bg-white md:bg-black hover:bg-blue-700',
  'shadow-sm focus-visible:ring-2 md:shadow-lg aria-invalid:ring-red-500 hover:shadow-sky-500',
  'text-sm md:text-xl hover:leading-10',
  "before:content-['a'] before:block md:before:p-2",
  'animate-spin bg-linear-to-r from-red-500 via-white to-blue-500 line-clamp-2',
  'bg-linear-to-r from-black via-(--from-the-page)',
  '[--gap:3px] md:[--gap:5px] p-(--gap) w-(--from-the-page)',
];

const LIBRARIES = {
  strict: {
    target: STRICT_WEB,
    own: [...COMPOSED, ...CONDITIONAL],
    imports: `import { html } from 'react-strict-dom'; import { tw } from 'csszyx/native'; import './strict.css';`,
    tag: 'html.div',
  },
  views: {
    target: REACT_NATIVE,
    own: COMPOSED,
    imports: `import { Text } from 'react-native'; import { tw } from 'csszyx/native/react-native';`,
    tag: 'Text',
  },
} satisfies Record<string, { target: Target; own: string[]; imports: string; tag: string }>;

type Name = keyof typeof LIBRARIES;

// No Tailwind plugin, and nothing imports the stylesheet that has the theme.
const CONFIG = `import { transformAsync } from '@babel/core';
import csszyx from 'csszyx/vite';
import strictCss from 'react-strict-dom/postcss-plugin';

const preset = ['react-strict-dom/babel-preset', { debug: false, dev: false }];
const babelConfig = { presets: [preset], parserOpts: { plugins: ['jsx'] } };
const babel = {
  name: 'babel',
  enforce: 'pre',
  transform: (code, filename) =>
    /strict.*\\.jsx?$/.test(filename) ? transformAsync(code, { ...babelConfig, filename }) : null,
};
const extract = strictCss({
  include: ['src/strict.jsx'],
  babelConfig: { ...babelConfig, plugins: ['csszyx/native/babel'] },
});

export default {
  plugins: [babel, csszyx()],
  css: { postcss: { plugins: [extract] } },
  resolve: { alias: { 'react-native': 'react-native-web' } },
  build: { minify: false, cssMinify: true, rolldownOptions: { input: ['strict/index.html', 'views/index.html'] } },
};
`;

function pageOf(name: Name, cases: readonly string[]): Files {
  const { imports, tag } = LIBRARIES[name];
  const styles = cases.map((classes) => `  tw(${JSON.stringify(classes)}),`);
  return {
    [`${name}/index.html`]: `<!doctype html><meta charset="utf-8"><div id="root"></div>
<style>section { contain: strict; height: 120px; width: 300px; float: left; display: flex; align-items: start }</style>
<script type="module" src="/src/${name}.jsx"></script>`,
    [`src/${name}.jsx`]: `${imports}
import { createRoot } from 'react-dom/client';
const styles = [\n${styles.join('\n')}\n];
createRoot(document.getElementById('root')).render(styles.flatMap((style, at) => [
  <section key={'a' + at}><${tag} id={'ours-' + at} style={style}>One two</${tag}></section>,
  <section key={'b' + at}><${tag} id={'plain-' + at}>One two</${tag}></section>,
]));`,
  };
}

let browser: Browser;
let app: string;
let dist: string;
const cases: Record<Name, string[]> = { strict: [], views: [] };

beforeAll(async () => {
  const sheet = await projectSheet();
  for (const name of ['strict', 'views'] as const) {
    const { target, own } = LIBRARIES[name];
    const strings = CORPUS.filter((_, at) => at % 150 === 0).map((classes) =>
      supportedAmong(classes, sheet, target).join(' '),
    );
    cases[name] = [...own, ...mostUsed(200, sheet, target), ...strings];
  }
  app = createApp(await installed(), {
    'vite.config.js': CONFIG,
    'public/index.html': '',
    'src/theme.css': STYLESHEET,
    'src/strict.css': '@react-strict-dom;\n',
    ...pageOf('strict', cases.strict),
    ...pageOf('views', cases.views),
  });
  ({ dist } = await viteBuild(app));
  browser = await launchBrowser();
});

afterAll(() => browser.close());

/** Gives each twin its plain classes. Tailwind's reset is left out, as it is in such an app. */
async function open(name: Name): Promise<Page> {
  const page = await openPage(browser, dist, { viewport: { width: 620, height: 900 } });
  await page.goto(`${page.url()}${name}/index.html`);
  await page.waitForSelector('#plain-0', { state: 'attached' });
  const css = `@import 'tailwindcss/theme'; @import 'tailwindcss/utilities' source(none);
${PROJECT_CSS}`;
  const builder = await loadCssBuilder({ root: app, page: { css, folder: app } });
  const content = await builder.build(cases[name].join(' ').split(' '), (path) => path);
  // Its reset gives borders no width, and a class that styles them all relies on that.
  const reset = '[id^=plain].border-dashed:where(.border-t-2) { border-width: 2px 0 0 }';
  await page.addStyleTag({ content: content + reset });
  await page.evaluate((all) => {
    all.forEach((classes, at) => {
      document.getElementById(`plain-${at}`)?.classList.add(...classes.split(' ').filter(Boolean));
    });
  }, cases[name]);
  if (process.env.CSSZYX_KEEP_APPS) await page.screenshot({ path: join(app, `${name}.png`) });
  return page;
}

/** Turns on every state that the classes name, on both twins. */
async function enterStates(page: Page, all: string[]): Promise<void> {
  await page.evaluate((all) => {
    document.documentElement.className = 'dark';
    all.forEach((classes, at) => {
      const attributes = classes.matchAll(/\b(data|aria)-\[?([\w-]+)(?:=([\w-]+))?\]?:/g);
      for (const [, kind, name, value = 'true'] of attributes) {
        for (const side of ['ours', 'plain']) {
          document.getElementById(`${side}-${at}`)?.setAttribute(`${kind}-${name}`, value);
        }
      }
    });
  }, all);
  const session = await page.context().newCDPSession(page);
  await session.send('DOM.enable');
  await session.send('CSS.enable');
  const { nodeId } = (await session.send('DOM.getDocument')).root;
  const found = await session.send('DOM.querySelectorAll', { nodeId, selector: 'section > *' });
  const states = ['hover', 'focus', 'focus-visible', 'focus-within', 'active', 'disabled'];
  await Promise.all(
    found.nodeIds.flatMap((id, at) => {
      const forced = states.filter((state) => all[at >> 1]?.includes(`${state}:`));
      const request = { nodeId: id, forcedPseudoClasses: forced };
      return forced.length > 0 ? session.send('CSS.forcePseudoState', request) : [];
    }),
  );
}

test('React Strict DOM computes the styles of the plain classes, at rest and in their states', async () => {
  const page = await open('strict');
  const compare = { cases: cases.strict, isNative: false };
  expect(await page.evaluate(differences, compare)).toEqual([]);
  await page.setViewportSize({ width: 1100, height: 900 });
  await enterStates(page, cases.strict);
  expect(await page.evaluate(differences, compare)).toEqual([]);

  const hovered = `#ours-${cases.strict.indexOf('bg-white md:bg-black hover:bg-blue-700')}`;
  const color = await page.$eval(hovered, (element) => getComputedStyle(element).backgroundColor);
  expect(color).toBe('oklch(0.488 0.243 264.376)');
});

test('react-native-web computes the styles of the plain classes', async () => {
  const page = await open('views');
  expect(await page.evaluate(differences, { cases: cases.views, isNative: true })).toEqual([]);
  expect(await page.$eval('#ours-2', (element) => getComputedStyle(element).lineHeight)).toBe(
    '24px',
  );
});

test('the one fault of an app without a stylesheet is the CSS that nothing extracted', async () => {
  const broken = createApp(await installed(), {
    'vite.config.js': `import csszyx from 'csszyx/vite'; export default { plugins: [csszyx()] };`,
    'index.html': '<script type="module" src="/main.ts"></script>',
    'strict.css': '@react-strict-dom;\n',
    'main.ts': `import type { SzObject } from 'csszyx';
import { tw } from 'csszyx/native';
import 'react-strict-dom';
import './strict.css';
const look: SzObject = { p: 4 };
console.log(tw(look));`,
  });
  await expect(viteBuild(broken)).rejects.toThrow(
    /found 1 error:\s+main.ts:6:13 error unextracted-styles/,
  );
});

test.skipIf(CORPUS.length === 0)('the pages hold the 200 most used classes of the corpus', () => {
  expect(cases.strict.length).toBeGreaterThan(LIBRARIES.strict.own.length + 200);
  expect(cases.views.length).toBeGreaterThan(LIBRARIES.views.own.length + 200);
});
