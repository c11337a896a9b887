import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { withAbsoluteEntries } from './entry-options';
import { resolveSettings } from './settings';

test('an entry stays the file that it was, whichever folder the options then start from', () => {
  const options = { baseDir: 'web', css: ['a.css'], globalCss: 'b.css', cssFiles: ['*.css'] };
  const moved = withAbsoluteEntries(options, '/repo');
  expect(resolveSettings({ ...moved, cwd: '/repo/web/src' })).toMatchObject({
    entries: [resolve('/repo/web/a.css'), resolve('/repo/web/b.css')],
    cssFiles: ['*.css'],
  });
});

test('what is no path is left for validation to name', () => {
  expect(withAbsoluteEntries({ css: 4, cssPath: '' }, '/repo')).toEqual({ css: 4, cssPath: '' });
});
