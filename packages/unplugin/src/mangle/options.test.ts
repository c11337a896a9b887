import { expect, test } from 'vitest';
import { resolveOptions, type Options } from '../options';
import { isPreserved } from './options';

test.for<[unknown, string]>([
  [true, '`production` must be an object'],
  [{ mangel: true }, 'there is no option `production.mangel`'],
  [{ mangle: 'yes' }, '`production.mangle` must be'],
  [{ manglePreserve: 'hidden' }, '`production.manglePreserve` must be an array'],
  [{ manglePreserve: ['p-1 p-2'] }, 'an array of single classes'],
])('refuses %o', ([production, message]) => {
  expect(() => resolveOptions({ production } as Options)).toThrow(message);
});

test('preserves by name, by prefix and by RegExp', () => {
  const patterns = ['p-1', 'bg-*', '*:m-1', /^data-/g];
  const classes = ['p-1', 'p-12', 'bg-black', 'md:bg-black', '*:m-1', 'data-a:p-1', 'data-b:p-1'];
  expect(classes.filter((name) => !isPreserved(name, patterns))).toEqual(['p-12', 'md:bg-black']);
});
