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

const MAIN = `import { createMemo, createSignal, splitProps, type JSX } from 'solid-js';
import { render } from 'solid-js/web';

const [on, setOn] = createSignal(false);
const width = () => (on() ? 20 : 10);
const gone = () => (on() ? undefined : 3);
let built = 0;
let held!: HTMLParagraphElement;

const Child = () => <i id="child">{++built}</i>;
const Card = (props: { class?: string }) => <p id="card" sz={[{ p: 1, m: 1 }, props.class]} />;
function Box(props: JSX.HTMLAttributes<HTMLDivElement> & { size: number }) {
  const [own, rest] = splitProps(props, ['size']);
  return <div {...rest} sz={{ w: own.size, p: on() ? 2 : 1 }} />;
}
const Plain = (props: JSX.HTMLAttributes<HTMLDivElement>) => <div {...props} />;

function App() {
  const look = createMemo(() => ({ m: on() ? 5 : 6 }));
  return <main>
    <button onClick={() => setOn(held.id === 'object')}>Go</button>
    <p id="joined" class="m-2 p-1" sz={{ p: 4 }} />
    <p id="listed" classList={{ italic: true, underline: on() }} sz={on() ? { p: 2 } : { p: 1 }} />
    <p id="object" style={{ height: on() ? '2px' : '1px' }} ref={held} sz={{ w: width() }} />
    <p id="string" sz={{ w: width() }} style="height: 3px" />
    <p id="unset" sz={{ p: gone() }} />
    <p id="memo" sz={look()} />
    <Card sz={on() && { p: 7 }} />
    <Box id="box" size={width()} style={{ top: '4px' }} classList={{ italic: true }}><Child /></Box>
    <Plain id="plain" sz={{ w: width() }} />
    <svg id="svg" sz={{ h: width() }}><circle id="circle" sz={{ fill: on() ? 'white' : 'black' }} /></svg>
    <p id="awkward" sz={${AWKWARD_SZ}}><b id="inner" /></p>
  </main>;
}
render(App, document.getElementById('root')!);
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
  'listed padding': '4px',
  'listed font-style': 'italic',
  'listed text-decoration-line': 'none',
  'object width': '40px',
  'object height': '1px',
  'string width': '40px',
  'string height': '3px',
  'unset padding': '12px',
  'memo margin': '24px',
  'card padding': '4px',
  'card margin': '4px',
  'box width': '40px',
  'box padding': '4px',
  'box font-style': 'italic',
  'box top': '4px',
  'plain width': '40px',
  'svg height': '40px',
  'circle fill': 'rgb(0, 0, 0)',
  'awkward content ::before': `"${AWKWARD_TEXT}"`,
  'inner padding': '12px',
};

const AFTER = {
  ...BEFORE,
  'listed padding': '8px',
  'listed text-decoration-line': 'underline',
  'object width': '80px',
  'object height': '2px',
  'string width': '80px',
  'unset padding': '0px',
  'memo margin': '20px',
  'card padding': '28px',
  'box width': '80px',
  'box padding': '8px',
  'plain width': '80px',
  'svg height': '80px',
  'circle fill': 'rgb(255, 255, 255)',
};

beforeAll(installHosts);

test('a Solid app is styled, follows its signals, and has types', async () => {
  const app = await createHostApp('vite-plugin-solid', {
    'tsconfig.json': tsconfig('solid-js'),
    'src/main.tsx': MAIN,
    'src/refused.tsx': REFUSED,
  });
  const { dist } = await viteBuild(app);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await openPage(browser, dist);

  expect(await stylesOf(page, BEFORE)).toEqual(BEFORE);
  await page.click('button');
  expect(await stylesOf(page, AFTER)).toEqual(AFTER);
  expect(await page.textContent('#child')).toBe('1');
  expect(await checkTypes(app)).toBe('');
});
