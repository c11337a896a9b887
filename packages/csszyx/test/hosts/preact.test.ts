import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../../scripts/testing/browser';
import { openPage } from '../../../../scripts/testing/open-page';
import { viteBuild } from '../../../../scripts/testing/vite-app';
import {
  AWKWARD_SZ,
  AWKWARD_TEXT,
  checkTypes,
  createHostApp,
  installHosts,
  stylesOf,
  tsconfig,
} from './script-hosts';

const MAIN = `import { render } from 'preact';
import { useState } from 'preact/hooks';

const Card = ({ className }: { className?: string }) => <p id="card" sz={[{ p: 1, m: 1 }, className]} />;

function App() {
  const [on, setOn] = useState(false);
  const [width, setWidth] = useState(10);
  return <main>
    <button onClick={() => { setOn(true); setWidth(20); }}>{on ? 'Done' : 'Go'}</button>
    <p id="joined" class="m-2 p-1" sz={{ p: on ? 5 : 4 }} />
    <p id="object" style={{ height: '1px' }} sz={{ w: width }} />
    <p id="string" sz={{ w: width }} style="height: 3px" />
    <Card sz={on && { p: 7 }} />
    <svg id="svg" sz={{ h: width }}><circle id="circle" sz={{ fill: on ? 'white' : 'black' }} /></svg>
    <p id="awkward" sz={${AWKWARD_SZ}}><b id="inner" /></p>
  </main>;
}
render(<App />, document.getElementById('root')!);
`;

const REFUSED = `declare const Card: () => null;
// @ts-expect-error
export const element = <p sz={{ paddin: 4 }} />;
// @ts-expect-error
export const component = <Card sz={{ p: true }} />;
`;

const BEFORE = {
  'joined padding': '16px',
  'joined margin': '8px',
  'object width': '40px',
  'object height': '1px',
  'string width': '40px',
  'string height': '3px',
  'card padding': '4px',
  'card margin': '4px',
  'svg height': '40px',
  'circle fill': 'rgb(0, 0, 0)',
  'awkward content ::before': `"${AWKWARD_TEXT}"`,
  'inner padding': '12px',
};

const AFTER = {
  ...BEFORE,
  'joined padding': '20px',
  'object width': '80px',
  'string width': '80px',
  'card padding': '28px',
  'svg height': '80px',
  'circle fill': 'rgb(255, 255, 255)',
};

beforeAll(installHosts);

test('a Preact app is styled, follows its state, and has types', async () => {
  const app = await createHostApp('@preact/preset-vite', {
    'tsconfig.json': tsconfig('preact'),
    'src/main.tsx': MAIN,
    'src/refused.tsx': REFUSED,
  });
  const { dist } = await viteBuild(app);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await openPage(browser, dist);

  expect(await stylesOf(page, BEFORE)).toEqual(BEFORE);
  await page.click('button');
  await page.getByText('Done').waitFor();
  expect(await stylesOf(page, AFTER)).toEqual(AFTER);
  expect(await checkTypes(app)).toBe('');
});
