import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { withoutComments } from '../without-comments';
import { installedTailwind } from './installation';

const CONFIG_NAMES = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].map(
  (end) => `tailwind.config.${end}`,
);

const DIRECTIVE =
  /@tailwind\s+\w|@import\s*['"]~?tailwindcss\/(base|components|utilities|tailwind)(\.css)?['"]/;

export function isConfigPath(path: string): boolean {
  return /\.[cm]?[jt]s$/.test(path);
}

/** Whether the project in `folder` is built by Tailwind 3. */
export function hasTailwind3(folder: string): boolean {
  return installedTailwind(folder)?.version.startsWith('3.') ?? false;
}

/** Whether a stylesheet asks for Tailwind's rules in the way of version 3. */
export function hasDirectives(css: string): boolean {
  return DIRECTIVE.test(withoutComments(css));
}

/** The nearest `tailwind.config.*`, from `folder` upwards. */
export function nearestConfig(folder: string): string | undefined {
  const found = CONFIG_NAMES.map((name) => join(folder, name)).find((path) => existsSync(path));
  return found ?? (dirname(folder) === folder ? undefined : nearestConfig(dirname(folder)));
}

/** The config that a stylesheet's `@config` names. */
export function namedConfig(path: string, css: string): string | undefined {
  const named = /@config\s*(['"])(.+?)\1/.exec(withoutComments(css))?.[2];
  return named && resolve(dirname(path), named);
}
