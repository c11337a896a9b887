import { expect, test } from 'vitest';
import { createFolder } from '../../../tailwind/test/folder';
import { read, runCli } from '../../test/run-cli';

const blueprint = (token: string, attribute: string): string => `blueprint Counter {
  style(tailwind) {
    value: ${token}
  }
  ui {
    <p class={"value"}>{state.count}</p>
    <button ${attribute} @click={methods.reset}>Reset</button>
  }
}`;

test('compiles blueprints, gives tokens their CSS, and names a fault at its line', async () => {
  const root = createFolder(
    {
      'package.json': '{}',
      'src/pages/index.tardis': blueprint('{ m: 3 }', 'sz={{ hover: { p: state.on ? 4 : 5 } }}'),
      'src/pages/plain.tardis': blueprint(`"m-1 content-['{a}']"`, 'class="m-2"'),
      'src/pages/wrong.tardis': blueprint('"m-1"', "sz={{ bg: 'bleu-500' }}"),
    },
    [],
  );
  const { status, stderr } = await runCli(root, ['build', 'src', '--out', 'out']);
  expect(status).not.toBe(0);
  expect(stderr).toContain('src/pages/wrong.tardis:7:23 error unknown-value');
  expect(read(root, 'out/pages/index.tardis')).toBe(
    blueprint('"m-3"', 'class={state.on ? "hover:p-4" : "hover:p-5"}'),
  );
  expect(read(root, 'out/pages/plain.tardis')).toBe(read(root, 'src/pages/plain.tardis'));
  const css = read(root, 'out/csszyx.css').replaceAll('\\', '');
  for (const name of ['m-1', 'm-2', 'm-3', 'hover:p-4', 'hover:p-5', "content-['{a}']"]) {
    expect(css).toContain(`.${name}`);
  }
});
