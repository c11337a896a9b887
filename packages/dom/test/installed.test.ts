import { describe, expect, test } from 'vitest';
import { createApp } from '../../../scripts/testing/app';
import { launchBrowser } from '../../../scripts/testing/browser';
import { run } from '../../../scripts/testing/command';
import { install } from '../../../scripts/testing/install';
import { openPage } from '../../../scripts/testing/open-page';
import { VITE_REACT_PACKAGES, viteBuild } from '../../../scripts/testing/vite-app';

const typedUse = (name: string) => `import { JSX, type Child } from '${name}';

class Signal { value = ''; }
declare global {
  namespace Csszyx {
    interface DomAttributes { tooltip: string }
    interface DomValueTypes { signal: Signal }
  }
}
JSX.onAttributeName('tooltip', (element, text: string) => element.setAttribute('title', text));
JSX.onAttributeValueType(Signal, (element, signal, name) => element.setAttribute(name, signal.value));

const focus: JSX.OnAttribute = { onAttribute: (element: HTMLElement) => element.focus() };
const Card = (props: { title: string; class?: string; children?: Child }) => props.children;
class Clock implements JSX.OnRender {
  constructor(readonly props: { zone: string }) {}
  onRender() { return <time dateTime="0" />; }
}

export const right: Node[] = [
  <input type="email" maxLength={3} readonly value={new Signal()} useFocus={focus} data-x="1" />,
  <a href={new URL('http://localhost')} tooltip="a" onclick={(event) => event.clientX} onKeyDown={(event: KeyboardEvent) => event.key} />,
  <p style={{ zIndex: 1, '--gap': '1px' }} className="a" sz={{ p: 4 }}>{[1, 'a', new Clock({ zone: '' })]}</p>,
  <svg viewBox="0 0 1 1" sz={{ size: 4 }}><title>a</title><path d="" stroke-width={2} /></svg>,
  <><Card title="a" sz={{ p: 1 }}>b</Card><Clock zone="a" /><my-widget any={1} sz={{ p: 1 }} /></>,
];

export const wrong = [
${[
  '<p sz={{ paddin: 4 }} />',
  '<p href="a" />',
  '<input type="txt" />',
  '<svg viewbox="0 0 1 1" />',
  '<br>a</br>',
  '<p tooltip={1} />',
  '<p style={{ colour: "red" }} />',
  '<dvi />',
  '<Card />',
  '<Clock zone={1} />',
]
  .map((use) => `  // @ts-expect-error\n  ${use},`)
  .join('\n')}
];
`;

describe.for([
  { name: 'csszyx/dom', packages: ['csszyx', ...VITE_REACT_PACKAGES] },
  { name: '@csszyx/dom', packages: ['@csszyx/dom', 'typescript', 'vite'] },
])('$name, from its tarball', ({ name, packages }) => {
  const tsconfig = JSON.stringify({
    compilerOptions: {
      module: 'nodenext',
      jsx: 'react-jsx',
      jsxImportSource: name,
      types: [],
      strict: true,
      noEmit: true,
      skipDefaultLibCheck: true,
    },
  });

  test('has types', async () => {
    const files = { 'tsconfig.json': tsconfig, 'use.tsx': typedUse(name) };
    const app = createApp(await install('pnpm', packages), files);
    expect(await run(process.execPath, ['../node_modules/typescript/bin/tsc'], app)).toBe('');
  });

  test('keeps the opt-in through a build with no plugin', async ({ onTestFinished }) => {
    const app = createApp(await install('pnpm', packages), {
      'tsconfig.json': tsconfig,
      'index.html': '<script type="module" src="/main.tsx"></script>',
      'main.tsx': `import '${name}/sz';\ndocument.body.append(<p sz={{ hover: { p: 4 } }} />);`,
    });
    const { dist } = await viteBuild(app);
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    expect(await (await openPage(browser, dist)).getAttribute('p', 'class')).toBe('hover:p-4');
  });
});
