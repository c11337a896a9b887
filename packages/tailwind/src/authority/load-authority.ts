import { dirname } from 'node:path';
import { loadDesignSystem, type LoadOptions } from '../design-system';
import { readText } from '../read-text';
import { loadVersion3 } from '../version-3/authority';
import {
  hasDirectives,
  hasTailwind3,
  isConfigPath,
  namedConfig,
  nearestConfig,
} from '../version-3/find-config';
import { findStylesheets } from '../version-3/stylesheets';
import type { ClassAuthority } from './authority';
import { authorityOf } from './version-4';

/**
 * Loads an entry stylesheet of either version, or a Tailwind 3 config with the stylesheets under
 * its folder that it builds. Rejects with the cause if Tailwind cannot.
 */
export async function loadAuthority(path: string, options: LoadOptions): Promise<ClassAuthority> {
  options.onDependency?.(path);
  if (isConfigPath(path)) {
    const stylesheets = await findStylesheets(path, options);
    return loadVersion3({ path, config: path, stylesheets }, options);
  }
  const css = options.css ?? readText(path).text;
  if (hasDirectives(css) && hasTailwind3(dirname(path))) {
    const config = namedConfig(path, css) ?? nearestConfig(dirname(path));
    return loadVersion3({ path, config, stylesheets: [path] }, options);
  }
  return authorityOf(await loadDesignSystem(path, options), options.resolvers);
}
