import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { hasDirectives, namedConfig } from './find-config';

test('a directive in a comment does not count', () => {
  expect(hasDirectives('/* @tailwind base; */')).toBe(false);
  expect(namedConfig('app.css', '/* @config "./old.js"; */')).toBeUndefined();
});

test('a string opens no comment', () => {
  const css = `@import './parts/*.css'; @config './site.js'; @tailwind base; /* end */`;
  expect(hasDirectives(css)).toBe(true);
  expect(namedConfig('app.css', css)).toBe(resolve('site.js'));
});
