import { expect, test } from 'vitest';
import { createFolder } from '../../../tailwind/test/folder';
import { runCli } from '../../test/run-cli';

const explain = (text: string) =>
  runCli(createFolder({ 'app.css': `@import 'tailwindcss';\n@theme { --text-fine: 9px; }` }), [
    'explain',
    text,
  ]);

test.for([
  ['text-fine hover:p-4', "{ text: 'fine', hover: { p: 4 } }", 'font-size: var(--text-fine'],
  ['-mt-2', '{ mt: -2 }', 'margin-top:'],
  ['[&>p]:m-1', "{ '[&>p]': { m: 1 } }", 'margin:'],
  ['className="p-4"', '{ p: 4 }', 'padding:'],
  ["{ text: 'fine', md: { p: 4 } }", 'text-fine md:p-4', '@media'],
  ['p:4', 'p-4', 'padding:'],
  ['sz={[{ p: 1 }, { p: 4 }]}', 'p-4', 'padding:'],
])('explains %s', async ([text = '', spelling, css]) => {
  const { status, stdout, stderr } = await explain(text);
  expect([status, stdout.split('\n')[0], stderr]).toEqual([0, spelling, '']);
  expect(stdout).toContain(css);
});

test.for([
  ["{ bg: 'bleu-500' }", 1, 'Did you mean `blue-500`?'],
  ['p-4 card', 1, 'Tailwind has no CSS for `card`'],
  ['{ p: 4', 2, 'This is not an sz value'],
  ['{ p: 4 }} id={1', 2, 'This is not an sz value'],
  [' ', 2, 'nothing to explain'],
] as const)('finds fault with %s', async ([text, status, message]) => {
  expect(await explain(text)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test('runs none of the text', async () => {
  const { stdout } = await explain('{ m: 1, p: (globalThis.wasRun = 4) }');
  expect(stdout).toContain('known only at run time');
  expect(globalThis).not.toHaveProperty('wasRun');
});
