import type FastGlob from 'fast-glob';
import type Picomatch from 'picomatch';
import { loadOnUse } from '../load-on-use';
import { relativePath, withSlashes } from './paths';

const fastGlob = loadOnUse<typeof FastGlob>('fast-glob');
const picomatch = loadOnUse<typeof Picomatch>('picomatch');

/** The absolute paths of the files that match. */
export function filesMatching(globs: readonly string[], options: FastGlob.Options): string[] {
  if (globs.length === 0) return [];
  return fastGlob().sync([...globs], { absolute: true, suppressErrors: true, ...options });
}

export function createMatcher(globs: readonly string[], root: string): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const matches = picomatch()([...globs], { dot: true });
  return (path) => {
    const name = relativePath(root, path);
    // `**` does not match `..`, yet `**/*.stories.tsx` should reach into a linked package.
    return matches(name) || (name.startsWith('../') && matches(withSlashes(path)));
  };
}
