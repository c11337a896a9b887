import fs from 'node:fs';
import enhancedResolve, { type ResolveOptionsOptionalFS } from 'enhanced-resolve';

/** The file that `specifier` names when it is written in `folder`. */
export type Resolver = (specifier: string, folder: string) => Promise<string | undefined>;

/** A bundler's own resolution, for its aliases. What it cannot find is tried in Tailwind's way. */
export interface Resolvers {
  readonly stylesheet?: Resolver;
  /** For `@plugin` and `@config`. */
  readonly module?: Resolver;
}

function createResolver(
  options: ResolveOptionsOptionalFS,
): (specifier: string, folder: string) => string | undefined {
  let resolve: ReturnType<typeof enhancedResolve.create.sync> | undefined;
  return (specifier, folder) => {
    // The default file system caches for seconds, and would miss a file that was just created.
    resolve ??= enhancedResolve.create.sync({ ...options, fileSystem: fs });
    try {
      return resolve(folder, specifier) || undefined;
    } catch {
      return undefined;
    }
  };
}

/** Resolves as `import` does. */
export const resolvePackage = createResolver({ conditionNames: ['node', 'import'] });

/** Resolves a relative import in a config or a plugin. */
export const resolveScript = createResolver({ extensions: ['.js', '.ts', '.mjs', '.cjs'] });

const resolveStyle = createResolver({
  extensions: ['.css'],
  mainFields: ['style'],
  conditionNames: ['style'],
  preferRelative: true,
});

export async function resolveStylesheet(
  specifier: string,
  folder: string,
  resolvers: Resolvers,
): Promise<string | undefined> {
  return (await resolvers.stylesheet?.(specifier, folder)) ?? resolveStyle(specifier, folder);
}
