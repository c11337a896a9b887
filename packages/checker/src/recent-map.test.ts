import { expect, test } from 'vitest';
import { RecentMap } from './recent-map';

test('the key that was set longest ago makes room', () => {
  const recent = new RecentMap<number>(2).set('a', 1).set('b', 2).set('a', 3).set('c', 4);
  expect(Object.fromEntries(recent)).toEqual({ a: 3, c: 4 });
});
