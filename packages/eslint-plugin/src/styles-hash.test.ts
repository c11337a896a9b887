import { expect, test } from 'vitest';
import { writeFiles } from '../../../scripts/testing/app';
import { createFolder } from '../../tailwind/test/folder';
import { stylesHash } from './styles-hash';

test('changes with the options in a `package.json`', () => {
  const root = createFolder({ 'web/package.json': '{}' });
  const before = stylesHash(root);
  writeFiles(root, { 'web/package.json': '{ "csszyx": { "check": { "themeOnly": true } } }' });
  expect(stylesHash(root)).not.toBe(before);
});
