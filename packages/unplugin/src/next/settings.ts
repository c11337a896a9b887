import { resolve } from 'node:path';
import type { Settings } from '../loader/settings';
import type { Options } from '../options';
import type { NextConfig } from './config';

export function settingsOf(root: string, config: NextConfig, options: Options): Settings {
  const { resolveAlias = {}, resolveExtensions } = config.turbopack ?? {};
  return {
    root,
    options,
    isDevelopment: process.env.NODE_ENV === 'development',
    skippedFolders: [config.distDir ?? '.next', 'public'].map((name) => resolve(root, name)),
    alias: Object.fromEntries(Object.entries(resolveAlias).flatMap(aliasOf)),
    ...(resolveExtensions && { extensions: resolveExtensions }),
  };
}

/** A target is a path, a list of them, or either by condition. */
function aliasOf([key, target]: [string, unknown]): [string, string[]][] {
  const byCondition = target as { default?: unknown; browser?: unknown } | null;
  const targets = [byCondition?.default ?? byCondition?.browser ?? target]
    .flat()
    .filter((item) => typeof item === 'string');
  return targets.length > 0 ? [[key.includes('*') ? key : `${key}$`, targets]] : [];
}
