// The page loads both scripts from its own folder, so it works offline, and from a file: URL too.
import { cpSync } from 'node:fs';

const SCRIPTS = {
  'tailwind.js': '@tailwindcss/browser',
  'csszyx.js': 'csszyx/dist/browser.iife.js',
};

for (const [name, specifier] of Object.entries(SCRIPTS)) {
  cpSync(new URL(import.meta.resolve(specifier)), new URL(`dist/${name}`, import.meta.url));
}
