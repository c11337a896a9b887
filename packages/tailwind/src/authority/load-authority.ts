import { loadDesignSystem, type LoadOptions } from '../design-system';
import type { ClassAuthority } from './authority';
import { authorityOf } from './version-4';

/** Loads an entry stylesheet. Rejects with the cause if Tailwind cannot. */
export async function loadAuthority(path: string, options: LoadOptions): Promise<ClassAuthority> {
  return authorityOf(await loadDesignSystem(path, options));
}
