import { join } from 'node:path';
import { loadStockSystem } from '@csszyx/tailwind';
import { expect, test } from 'vitest';
import { createFolder } from '../../../tailwind/test/folder';
import { addTodos, readTodoFile } from './todo-file';

const system = await loadStockSystem(process.cwd());
const open = (text: string) =>
  readTodoFile(join(createFolder({ 'a.json': text }, []), 'a.json'), 'a.json', [system]);

// Every later release must open this.
const FIRST_FORMAT = `{
  "btn": "sz:todo",
  "js-hook": "sz:keep",
  "clearfix": "sz:remove",
  "card": { "p": 4, "hover": { "bg": "blue-500" } },
  "wide-card": "card w-full group",
  "later": null,
  "__proto__": false,
  "constructor": "sz:keep"
}`;

test('reads every kind of value, under any class name', () => {
  expect(Object.entries(open(`\uFEFF${FIRST_FORMAT}`).todos)).toEqual(
    Object.entries(JSON.parse(FIRST_FORMAT)),
  );
});

test.for([
  ['"b": "sz:kep"', '"b" has the illegal value "sz:kep"'],
  ['"b": true', '"b" has the illegal value true'],
  ['"b": ["p-4"]', '"b" has the illegal value ["p-4"]'],
  ['"b": ""', '"b" is replaced with no class'],
  ['"b": "keep"', '"b" is replaced with `keep`, for which Tailwind has no CSS'],
  ['"b": { "bg": "bleu-500" }', '"b" is replaced with `bg-bleu-500`'],
  ['"a": "sz:keep"', '"a" is listed twice'],
  ['"b c": null', '"b c" is not one class'],
  ['"b" null', 'This is not JSON: colon expected'],
])('gives the line of %s, and the legal values', ([entry, message]) => {
  const read = () => open(`{\r\n  "a": null,\r\n  ${entry}\r\n}`);
  expect(read).toThrow(`a.json:3: ${message}`);
  expect(read).toThrow('"sz:todo", "sz:keep", "sz:remove"');
});

test('refuses a list', () => {
  expect(() => open('["btn"]')).toThrow('a.json:1: This is not an object');
});

test('adds new classes, and keeps every byte of the decisions', () => {
  const file = open('{\r\n\t"z":{"p":4}\r\n}');
  expect(addTodos(file, ['z', 'toString', '__proto__'])?.text).toBe(
    '{\r\n\t"z":{"p":4},\r\n\t"__proto__": "sz:todo",\r\n\t"toString": "sz:todo"\r\n}',
  );
  expect(addTodos(file, ['z'])).toBeUndefined();
});

test.for(['', '{}\n'])('fills %j', (text) => {
  expect(addTodos(open(text), ['a"b'])?.text).toBe('{\n  "a\\"b": "sz:todo"\n}\n');
});
