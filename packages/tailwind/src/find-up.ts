import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The nearest folder, from `folder` upwards, that holds `name`. */
export function findUp(name: string, folder: string): string | undefined {
  if (existsSync(join(folder, name))) return folder;
  return dirname(folder) === folder ? undefined : findUp(name, dirname(folder));
}
