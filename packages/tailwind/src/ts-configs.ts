import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** In the order in which TypeScript looks for them. */
export const TS_CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];

export function tsConfigsIn(folder: string): string[] {
  return TS_CONFIG_NAMES.map((name) => join(folder, name)).filter(existsSync);
}
