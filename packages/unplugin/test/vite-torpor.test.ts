import tailwindcss from '@tailwindcss/vite';
import type { Plugin } from 'vite';
import { expect, test } from 'vitest';
import csszyx from '../src/vite';
import { buildError, buildProject, createProject, type Setup } from './fixture';

/** Stands where Torpor's plugin does, with no `enforce`, and exports the text that it is given. */
const echo: Plugin = {
  name: 'echo-torp',
  transform: (code, id) => (id.endsWith('.torp') ? `export default ${JSON.stringify(code)}` : null),
};
const setup = (): Setup => ({ plugins: [echo, tailwindcss(), csszyx()] });

const projectWith = (sz: string): string =>
  createProject({
    'src/app.tsx': `import text from './panel.torp';\nexport const App = () => text;`,
    'src/look.ts': 'export const look = { m: 9 };',
    'src/panel.torp': `import { look } from './look';
export default function Panel() {
  @render {
    <p sz={${sz}}>text</p>
  }
}`,
  });

test("a .torp file reaches Torpor's plugin with classes, which have CSS", async () => {
  const { js, css } = await buildProject(projectWith('[look, { hover: { p: 7 } }]'), setup());
  expect(js).toContain('m-9 hover:p-7');
  expect(js).not.toContain('sz=');
  expect(css).toMatch(/\.m-9\b[^]*\.hover:p-7\b/);
});

test('a class with no CSS fails the build at its line', async () => {
  expect(await buildError(projectWith("{ bg: 'bleu-500' }"), setup())).toContain(
    'src/panel.torp:4:18 error unknown-value',
  );
});
