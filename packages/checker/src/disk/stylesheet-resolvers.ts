import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { installedFolder, loadStockSystem, type Resolver, type Resolvers } from '@csszyx/tailwind';
import { createResolver } from './modules';
import { isInNodeModules } from './paths';

/**
 * Resolves `@import` with no bundler: by the aliases of a tsconfig, and with our own copy of
 * Tailwind's stylesheets where the project has none installed.
 */
export function createStylesheetResolvers(onStandIn?: () => void): Resolvers {
  const aliased = createResolver({
    extensions: ['.css'],
    mainFields: ['style'],
    conditionNames: ['style'],
  });

  const stylesheet: Resolver = async (specifier, folder) => {
    const match = /^tailwindcss(?:\/(\w+)(?:\.css)?)?$/.exec(specifier);
    if (match && !installedFolder('tailwindcss', folder)) {
      const stock = await loadStockSystem(folder);
      const path = join(dirname(stock.path), `${match[1] ?? 'index'}.css`);
      onStandIn?.();
      if (existsSync(path)) return path;
    }
    // A tsconfig applies to the scripts that it includes, so ask as one of them would.
    const path = aliased(specifier, join(folder, 'index.ts'));
    return path?.endsWith('.css') && !isInNodeModules(path) ? path : undefined;
  };
  return { stylesheet };
}
