import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFolder } from '../test/folder';
import { findInstallation } from './installation';

test.for(['vite', 'postcss', 'webpack', 'turbopack', 'cli'])(
  'takes the Tailwind that only @tailwindcss/%s can see',
  async (name) => {
    const integration = `node_modules/@tailwindcss/${name}`;
    const hidden = `${integration}/node_modules`;
    const files = {
      [`${integration}/package.json`]: '{}',
      [`${hidden}/@tailwindcss/node/index.js`]: '',
      [`${hidden}/@tailwindcss/oxide/index.js`]: '',
    };
    const root = createFolder(files, []);
    const copy = join(root, hidden, 'tailwindcss');
    cpSync((await findInstallation(import.meta.dirname)).folder, copy, { recursive: true });
    expect((await findInstallation(root)).folder).toBe(copy);
  },
);
