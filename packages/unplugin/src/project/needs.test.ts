import { expect, test } from 'vitest';
import { Tally } from './needs';

const needs = (classes, themeVariables = []) => ({
  classes: new Set(classes),
  themeVariables: new Set(themeVariables),
});

test('keeps a name until the last module that needs it is gone', () => {
  const tally = new Tally();
  const [first, second] = [needs(['p-1', 'm-1'], ['--spacing']), needs(['p-1'])];
  tally.add(first);
  tally.add(second);
  expect(tally.total).toEqual(first);
  tally.remove(first);
  expect(tally.total).toEqual(second);
  tally.remove(second);
  expect(tally.total).toEqual(needs([]));
});

test('gives one total across an edit that changes no name', () => {
  const tally = new Tally();
  tally.add(needs(['p-1']));
  const { total } = tally;
  tally.add(needs(['p-1']));
  tally.remove(needs(['p-1']));
  expect(tally.total).toBe(total);
});
