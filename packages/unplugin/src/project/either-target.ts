import fs from 'node:fs';
import { dirname } from 'node:path';
import enhancedResolve from 'enhanced-resolve';
import { pathOf } from './paths';

const EXTENSIONS = ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.tsx', '.json', '.css', '.scss'];

/**
 * Gives the files that an import names in a browser and on a server. A bundler answers only for the
 * one that it builds for, and both builds must scan the same files to agree on their classes.
 */
export function createEitherTargetResolver(): (specifier: string, importer: string) => string[] {
  const fileSystem = new enhancedResolve.CachedInputFileSystem(fs, Infinity);
  const resolvers = [
    { conditionNames: ['browser', 'import', 'style'], mainFields: ['browser', 'module', 'main'] },
    { conditionNames: ['node', 'import', 'require'], mainFields: ['module', 'main'] },
  ].map((options) =>
    enhancedResolve.create.sync({ ...options, extensions: EXTENSIONS, fileSystem }),
  );
  return (specifier, importer) =>
    (specifier.startsWith('.') ? resolvers.slice(0, 1) : resolvers).flatMap((resolve) => {
      try {
        const path = resolve(dirname(importer), specifier);
        return path ? pathOf(path) : [];
      } catch {
        return [];
      }
    });
}
