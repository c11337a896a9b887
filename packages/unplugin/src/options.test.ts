import { expect, test } from 'vitest';
import { resolveOptions } from './options';

test.each<[object, string]>([
  [{ entry: 'a.css' }, 'there is no option `entry`'],
  [{ diagnostics: { 'unknwon-key': 'off' } }, '`unknwon-key`, which is no code'],
  [{ diagnostics: { 'unknown-key': 'warning' } }, "Use 'error', 'warn' or 'off'"],
  [{ include: /tsx$/ }, '`include` must be a string or an array of strings'],
  [{ dts: 'src/main.ts' }, 'a path that ends in `.d.ts`'],
])('refuses %o', (options, message) => {
  expect(() => resolveOptions(options)).toThrow(message);
});
