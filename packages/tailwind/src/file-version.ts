import { statSync } from 'node:fs';

/** Differs after a file is written, made or deleted, and after a folder gains or loses an entry. */
export function versionOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.ctimeMs} ${stats.mtimeMs} ${stats.size}` : '';
  } catch {
    return '';
  }
}
