import { runtimeValueOf, VOCABULARY } from '@csszyx/core';
import { expect, test } from 'vitest';
import * as internal from '../internal';
import { __szColorVar } from './color';

const { __szBackgroundColor, __szOpacity, __szRaw, __szStyle, __szVar, __szWidth } = internal;

function variableFor(css: string | undefined): string | false | undefined {
  const variables: Record<string, string> = {};
  return __szVar(variables, '--x', css) && variables['--x'];
}

test('every converter that core names is exported, for aliases too', () => {
  for (const { key, aliases } of VOCABULARY) {
    const value = runtimeValueOf(key);
    if (value) expect(internal).toHaveProperty(value.converter);
    if (value) for (const alias of aliases) expect(runtimeValueOf(alias)).toBe(value);
  }
  expect(runtimeValueOf('w')).toEqual({
    converter: '__szWidth',
    themeVariables: ['--spacing', '--width-*', '--spacing-*', '--container-*'],
  });
});

test.each(['text', 'textAlign', 'flex', 'spaceX', 'hover', 'constructor'])(
  '%s takes no runtime value',
  (key) => expect(runtimeValueOf(key)).toBeUndefined(),
);

test.each([undefined, null, false, '', ' ', NaN, true, [], {}])('%j gives no class', (value) => {
  for (const convert of [__szWidth, __szBackgroundColor, __szRaw]) {
    expect(variableFor(convert(value))).toBe(false);
  }
});

test('zero is a value, and an inherited name is an ordinary word', () => {
  expect([__szWidth(0), __szRaw(0)]).toEqual(['calc(0 * var(--spacing))', '0']);
  expect(__szWidth('constructor')).toBe('var(--container-constructor)');
});

test('an absent opacity leaves the colour as it is', () => {
  expect([undefined, 0, 20, 0.25].map(__szOpacity)).toEqual(['100%', '0%', '20%', '25%']);
  expect(__szBackgroundColor({ color: 'black' })).toBe('var(--color-black)');
  expect(__szBackgroundColor({ color: undefined, op: 5 })).toBeUndefined();
});

test('a value stays inside its declaration', () => {
  expect(variableFor('1px;color:red}')).toBe('1px\\3b color:red\\7d ');
  for (const css of ['calc(1px', '"a', '1px /*', '1px\\', ')('])
    expect(variableFor(css)).toBe(false);
  expect(variableFor('"a(b\'"')).toBe('"a(b\'"');
});

test('variables join each kind of style, which wins', () => {
  const variables = { '--a': '1', '--b': '2' };
  const styleOf = (style: unknown): unknown => __szStyle({ style }, variables).style;
  expect(styleOf(undefined)).toEqual(variables);
  expect(styleOf({ '--b': '3', top: 0 })).toEqual({ '--a': '1', '--b': '3', top: 0 });
  expect(styleOf('top:0')).toBe('--a:1;--b:2;top:0');
  expect(styleOf([{ top: 0 }])).toEqual([variables, { top: 0 }]);
  const joined = styleOf((top: number) => ({ top })) as (top: number) => unknown;
  expect(joined(4)).toEqual({ ...variables, top: 4 });

  const props = { id: 'a' };
  expect(__szStyle(props, {})).toBe(props);
});

test.each([
  ['blue-500', 'var(--color-blue-500)'],
  ['white', 'var(--color-white)'],
  ['--my-var', 'var(--my-var)'],
  ['#ff0000', '#ff0000'],
  ['rgb(1 2 3)', 'rgb(1 2 3)'],
  ['transparent', 'transparent'],
])('__szColorVar(%j) is %s', (color, css) => {
  expect(__szColorVar(color)).toBe(css);
});
