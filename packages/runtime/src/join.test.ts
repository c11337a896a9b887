import { afterEach, expect, test, vi } from 'vitest';
import * as runtime from './index';
import { __szJoin, __szLower } from './internal';

const { _sz, _sz2, _sz3, _szIf, _szSwitch } = runtime;

const tagged = <Sz extends object>(sz: Sz, classes: string): Sz =>
  Object.defineProperty(sz, '__sz', { value: classes });

afterEach(() => vi.restoreAllMocks());

test('joins strings, objects and nested arrays, and resolves nothing', () => {
  expect(_sz('p-2', false, [null, [{ p: 4, hover: { m: 1 } }], {}], 0, true, 7)).toBe(
    'p-2 p-4 hover:m-1 7',
  );
  expect(_sz()).toBe('');
});

test('picks and joins class strings', () => {
  expect([_sz2('a', 'b'), _sz2('', 'b'), _sz2(null, false)]).toEqual(['a b', 'b', '']);
  expect([_sz3('a', '', 'c'), _sz3('a', 'b', 'c')]).toEqual(['a c', 'a b c']);
  expect([_szIf(true, 'a', 'b'), _szIf(false, 'a', 'b'), _szIf(0, 'a')]).toEqual(['a', 'b', '']);
  expect(
    _szSwitch(
      [
        [false, 'a'],
        [true, 'b'],
        [true, 'c'],
      ],
      'd',
    ),
  ).toBe('b');
  expect([_szSwitch([[false, 'a']], 'd'), _szSwitch([])]).toEqual(['d', '']);
});

test('a light helper reads the tag, and says so where there is none', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(__szJoin('a', [tagged({}, 'p-4'), tagged({}, '')])).toBe('a p-4');
  expect(error).not.toHaveBeenCalled();
  expect(__szJoin('a', { p: 4 })).toBe('a');
  expect(error).toHaveBeenCalledExactlyOnceWith('csszyx: not compiled', { p: 4 });
});

test('full lowering trusts no tag of the compiler, as even a frozen object can change inside', () => {
  const frozen = Object.freeze(tagged({ hover: { p: 1 } }, 'hover:p-9'));
  expect(__szLower(['a', false, [tagged({ p: 1 }, 'p-9')], frozen])).toEqual([
    'a',
    false,
    ['p-1'],
    'hover:p-1',
  ]);
});
