import { expect, test } from 'vitest';
import { cook } from './template-literal';

test('cooks each escape as JavaScript does', () => {
  expect(cook(String.raw`\b\f\n\r\t\v\0|\x41\u0042\u{43}\'\\`)).toBe(`\b\f\n\r\t\v\0|ABC'\\`);
});
