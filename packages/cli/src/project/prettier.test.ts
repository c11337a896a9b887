import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFolder } from '../../../tailwind/test/folder';
import { findPrettier } from './prettier';
import { takeFormatting } from './take-formatting';

const ATTRIBUTE = `sz={{ p: 4, bg: 'blue-500', hover: { bg: 'blue-600' } }}`;
const untidy = (attribute: string) =>
  `\uFEFFconst  a = { b:'é😀' }\r\n  x(<p   id='a' ${attribute}>  t</p>)\r\n`;
const CODE = untidy(ATTRIBUTE);
const RANGES = [{ start: CODE.indexOf('sz='), end: CODE.indexOf('sz=') + ATTRIBUTE.length }];

async function format(files: Record<string, string>): Promise<string | undefined> {
  const folder = createFolder({ 'package.json': '{}', ...files }, ['prettier']);
  return findPrettier(folder)?.(join(folder, 'src/a.tsx'), CODE, RANGES);
}

test('formats the changed range, and no byte beside it', async () => {
  expect(await format({ '.prettierrc': '{ "printWidth": 40 }' })).toBe(
    untidy('sz={{\r\n    p: 4,\r\n    bg: "blue-500",\r\n    hover: { bg: "blue-600" },\r\n  }}'),
  );
});

test('leaves an ignored file', async () => {
  expect(await format({ '.prettierrc': '{}', '.prettierignore': 'src' })).toBe(CODE);
});

test('does not use a Prettier that the project neither asks for nor configures', async () => {
  expect(await format({})).toBe(CODE);
  expect(await format({ 'package.json': '{ "devDependencies": { "prettier": "3" } }' })).toContain(
    '"blue-500"',
  );
});

test('takes no change of meaning, such as sorted classes', () => {
  const code = `<p className={cn('p-8 p-2')} sz={{'m':1}} />`;
  const edited = { path: 'a.tsx', code, ranges: [{ start: 3, end: code.length - 3 }] };
  expect(takeFormatting(edited, `<p className={cn("p-2 p-8")} sz={{ m: 1 }} />;`)).toBe(
    `<p className={cn('p-8 p-2')} sz={{ m: 1 }} />`,
  );
});
