import type { Browser } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { createApp } from '../../../scripts/testing/app';
import { launchBrowser } from '../../../scripts/testing/browser';
import { computedStyle, styleDifferences } from '../../../scripts/testing/computed-styles';
import { install } from '../../../scripts/testing/install';
import { openPage } from '../../../scripts/testing/open-page';
import { SZ_APP, VITE_REACT_PACKAGES, viteBuild } from '../../../scripts/testing/vite-app';

const THEME = {
  'src/app.css': `@import 'tailwindcss' source(none);\n@theme { --text-fine: 9px; }`,
};

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
  return () => browser.close();
});

test('under strict pnpm, csszyx alone gives runtime values the styles of their literals', async () => {
  const installed = await install('pnpm', ['csszyx', ...VITE_REACT_PACKAGES]);
  const values = [
    `3, 'blue-500'`,
    `'50%', '#123456'`,
    `'full', 'black/20'`,
    `undefined, undefined`,
  ];
  const open = async (elements: string[]) => {
    const source = `const Box = ({ v, style }) => <p style={style} sz={{ w: v[0], md: { bg: v[1] } }}>a</p>;
      export const App = () => <>${elements.join('')}</>;`;
    const app = createApp(installed, { ...SZ_APP, ...THEME, 'src/app.tsx': source });
    return openPage(browser, (await viteBuild(app)).dist);
  };
  const variables = await open(
    values.map((pair) => `<Box v={[${pair}]} style={{ opacity: 0.5 }} />`),
  );
  const literals = await open(
    values.map((pair) => `<p sz={{ w: ${pair.replace(',', ', opacity: 50, bg:')} }}>a</p>`),
  );
  expect(await computedStyle(variables, 'p >> nth=0', 'width')).toBe('12px');
  expect(await styleDifferences(variables, literals, 'p')).toEqual([]);
});

test.for(['npm', 'pnpm'] as const)(
  'under %s, csszyx and @csszyx/runtime share one configuration and one theme',
  async (manager) => {
    const installed = await install(manager, ['csszyx', '@csszyx/runtime', ...VITE_REACT_PACKAGES]);
    const app = createApp(installed, {
      ...SZ_APP,
      ...THEME,
      'src/app.tsx': `import { _sz, _szMerge, getRuntimeConfig } from '@csszyx/runtime';
        import { initRuntime, szcn, szv } from 'csszyx';

        initRuntime({ debug: true });
        const merges = [_szMerge, szcn].map((merge) => merge('text-xs text-black', 'text-fine'));
        const button = szv({ base: { text: 'lg' }, variants: { size: { tiny: { text: 'fine' } } } });
        export const App = () => (
          <>
            <p id="facts" className={_sz({ p: 7 })}>{JSON.stringify([getRuntimeConfig().debug, merges])}</p>
            <p id="button" sz={button({ size: { md: 'tiny' } })}>a</p>
          </>
        );`,
    });
    const page = await openPage(browser, (await viteBuild(app)).dist);
    expect(JSON.parse(await page.locator('#facts').innerText())).toEqual([
      true,
      ['text-black text-fine', 'text-black text-fine'],
    ]);
    expect(await computedStyle(page, '#facts', 'padding-top')).toBe('28px');
    expect(await computedStyle(page, '#button', 'font-size')).toBe('9px');
  },
);
