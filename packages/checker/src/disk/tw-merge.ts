import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { installedFolder } from '@csszyx/tailwind';

type TwMerge = (classes: string) => string;

/** Gives `twMerge` of the tailwind-merge that is installed for a file. */
export function createTwMergeLoader(): (importer: string) => TwMerge | undefined {
  const byFolder = new Map<string, TwMerge | undefined>();
  return (importer) => {
    const folder = dirname(importer);
    if (!byFolder.has(folder)) byFolder.set(folder, requireTwMerge(importer));
    return byFolder.get(folder);
  };
}

function requireTwMerge(importer: string): TwMerge | undefined {
  // `require` alone would also find a copy on NODE_PATH, which the app does not use.
  if (!installedFolder('tailwind-merge', dirname(importer))) return undefined;
  try {
    return (createRequire(importer)('tailwind-merge') as { twMerge?: TwMerge }).twMerge;
  } catch {
    // Its calls then stay as they are.
    return undefined;
  }
}
