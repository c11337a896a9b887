import { runInNewContext } from 'node:vm';
import { classesOf } from '@csszyx/core';
import { expect, test } from 'vitest';
import { loadTailwind, readData } from './tailwind';

test('each example in the tables of docs/language.md gives its classes, and they give CSS', async () => {
  const tailwind = await loadTailwind();
  const page = readData('../../../../docs/language.md');
  const examples = [...page.matchAll(/\| `(\{.*\})` +\| `(.*)` +\|$/gm)];
  expect(examples.length).toBeGreaterThan(30);
  for (const [, source, className] of examples) {
    const classes = classesOf(runInNewContext(`(${source})`) as object);
    expect(classes.join(' ')).toBe(className);
    expect(classes.filter((name) => !tailwind.css(name))).toEqual([]);
  }
});
