import { SEALED } from '@csszyx/core';
import { expect, test } from 'vitest';
import { _szMerge, szv } from './index';
import { __szLayers, __szMerge } from './internal';

test('the later item wins for each property', () => {
  expect(_szMerge('p-2 m-1', null, 'p-4')).toBe('m-1 p-4');
  expect(_szMerge({ text: 'white' }, [false, [{ text: 'sm' }]], true)).toBe('text-white text-sm');
  expect(_szMerge({ block: true }, 'grid')).toBe('grid');
  expect(_szMerge({ hover: { p: 1 } }, { hover: { m: 2 } })).toBe('hover:p-1 hover:m-2');
});

test('the classes of an object never remove one another, and those of a string do', () => {
  expect(_szMerge({}, { pl: 1, p: 4 })).toBe('pl-1 p-4');
  expect(_szMerge({}, 'pl-1 p-4')).toBe('p-4');
  expect(_szMerge(`${SEALED}pl-1 p-4`)).toBe('pl-1 p-4');
  expect(__szMerge(['pl-1 p-4'])).toBe('p-4');
});

test('each string of an sz array counts as an object', () => {
  expect(__szLayers('pl-1 p-4', undefined, ['m-1', ['m-2']])).toBe('pl-1 p-4 m-2');
  expect(__szLayers('pl-1 p-4', 'p-2')).toBe('p-2');
});

test('sees a change to an object, and leaves its arguments alone', () => {
  const sz = { p: 1 };
  const items = Object.freeze([sz, 'm-1']);
  expect(_szMerge(items)).toBe('p-1 m-1');
  sz.p = 2;
  expect(_szMerge(items)).toBe('p-2 m-1');
});

test('a result of szv remembers its merges, and keeps apart what only looks alike', () => {
  const sz = szv({ base: { pl: 1, m: 1 } })();
  for (let round = 0; round < 2; round++) {
    expect(_szMerge(sz, 'mt-2 m-4')).toBe('pl-1 m-4');
    expect(__szLayers(sz, 'mt-2 m-4')).toBe('pl-1 mt-2 m-4');
    expect(_szMerge(sz, 'undefined')).toBe('pl-1 m-1 undefined');
    expect(_szMerge(sz, undefined)).toBe('pl-1 m-1');
    expect(_szMerge(sz, '__proto__')).toBe('pl-1 m-1 __proto__');
    expect(_szMerge(sz, { m: 2 })).toBe('pl-1 m-2');
    expect(_szMerge(sz, { m: 3 })).toBe('pl-1 m-3');
    expect(_szMerge(sz, '', 'm-2')).toBe('pl-1 m-2');
  }
});

test('answers stay right once a result of szv remembers no more', () => {
  const sz = szv({ base: { w: 1, m: 1 } })();
  for (let value = 0; value < 100; value++) {
    const last = `w-[${value}px]`;
    if (_szMerge(sz, last) !== `m-1 ${last}`) expect.fail(`wrong at ${value}`);
  }
});

test('a result of szv merges after it was frozen in depth', () => {
  const freeze = (value) => {
    if (Object(value) !== value) return value;
    for (const key of Reflect.ownKeys(value)) freeze(value[key]);
    return Object.freeze(value);
  };
  expect(_szMerge(freeze(szv({ base: { p: 1, m: 1 } })()), 'p-2')).toBe('m-1 p-2');
});
