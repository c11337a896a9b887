import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../../../scripts/testing/app';
import { install } from '../../../scripts/testing/install';
import { once } from '../../../scripts/testing/once';
import { THEME } from '../../csszyx/test/corpus-app';
import { loadSheet, type Sheet } from '../src/css/sheet';
import { styleOf } from '../src/style';
import type { Target } from '../src/targets/target';

export const PACKAGES = [
  'csszyx',
  '@babel/core@7.29.21',
  '@types/react',
  'metro-source-map@0.83.8',
  'react',
  'react-dom',
  'react-native@0.81.6',
  'react-native-web@0.22.0',
  'react-strict-dom@0.0.55',
  'tailwindcss',
  'typescript',
  'vite',
];

export const installed = (): Promise<string> => install('pnpm', PACKAGES);

/** The corpus's tokens, and one that is a variable with a dark value, as shadcn/ui writes them. */
export const PROJECT_CSS = `${THEME}
@custom-variant dark (&:is(.dark *));
@theme inline { --color-brand: var(--brand); --radius-card: calc(var(--radius) - 2px); }
:root { --brand: oklch(55% 0.12 250); --radius: 0.625rem; }
.dark { --brand: oklch(80% 0.1 150); }
`;

export const STYLESHEET = `@import 'tailwindcss';\n${PROJECT_CSS}`;

export async function projectSheet(): Promise<Sheet> {
  const root = await once('native-sheet', (folder) =>
    Promise.resolve(writeFiles(folder, { 'app.css': STYLESHEET })),
  );
  return loadSheet(join(root, 'app.css'), { root });
}

const folder = process.env.CSSZYX_CORPUS;

/** The classes of each string. Empty without a corpus. */
export const CORPUS = (folder ? readFileSync(join(folder, 'class-strings.txt'), 'utf8') : '')
  .split('\n')
  .filter(Boolean)
  .map((line) => line.split(/\s+/));

/** The classes that are left once those with a diagnostic are taken out. */
export function supportedAmong(classes: readonly string[], sheet: Sheet, target: Target): string[] {
  const known = classes.filter((name) => sheet.system.hasCss(name));
  const { findings } = styleOf(known, sheet, target);
  return known.filter((name) => findings.get(name)?.code !== 'unsupported-class');
}

function byUse(): string[] {
  const counts = new Map<string, number>();
  for (const name of CORPUS.flat()) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a).map(([name]) => name);
}

/**
 * The most used classes that a target supports. One that needs another beside it, as a ring's
 * colour needs a ring and `leading-none` a text size, comes with it.
 */
export function mostUsed(count: number, sheet: Sheet, target: Target): string[] {
  const cases: string[] = [];
  for (const name of byUse().filter((each) => sheet.system.hasCss(each))) {
    const classes = [[], ['text-lg'], ['ring-2'], ['shadow-md'], ['bg-linear-to-r', 'from-black']]
      .map((partners) => [name, ...partners])
      .find((each) => styleOf(each, sheet, target).findings.size === 0);
    if (classes && cases.push(classes.join(' ')) === count) break;
  }
  return cases;
}
