import { dirname, join, resolve } from 'node:path';
import { parseTsconfig } from 'get-tsconfig';
import { findUp } from './find-up';
import { TS_CONFIG_NAMES } from './ts-configs';

/** The `jsxImportSource` of the nearest tsconfig.json, or else jsconfig.json. */
export function jsxImportSourceOf(folder: string): string | undefined {
  const [nearest] = TS_CONFIG_NAMES.flatMap((name) => {
    const found = findUp(name, folder);
    return found ? join(found, name) : [];
  }).sort((a, b) => b.length - a.length);
  return nearest && importSourceIn(nearest, new Set());
}

function importSourceIn(path: string, seen: Set<string>): string | undefined {
  if (seen.has(path)) return undefined;
  seen.add(path);
  try {
    const { compilerOptions, references = [] } = parseTsconfig(path);
    if (compilerOptions?.jsx ?? compilerOptions?.jsxImportSource) {
      return compilerOptions.jsxImportSource;
    }
    // Vite's templates keep the options in a tsconfig.app.json that the first one refers to.
    return references
      .map((reference) => resolve(dirname(path), reference.path))
      .map((file) =>
        importSourceIn(file.endsWith('.json') ? file : join(file, 'tsconfig.json'), seen),
      )
      .find(Boolean);
  } catch {
    // TypeScript and the bundler report a config that cannot be read.
    return undefined;
  }
}
