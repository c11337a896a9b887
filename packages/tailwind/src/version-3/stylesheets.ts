import { dirname, normalize, resolve } from 'node:path';
import type { AtRule, Root } from 'postcss';
import type { LoadOptions } from '../design-system';
import { readText } from '../read-text';
import { resolveStylesheet } from '../resolve';
import { hasDirectives, namedConfig, nearestConfig } from './find-config';
import type { Tailwind3 } from './installation';

/** The stylesheets under a config's folder that Tailwind builds with it. None is git-ignored. */
export async function findStylesheets(
  config: string,
  { onDependency }: LoadOptions,
): Promise<string[]> {
  const { Scanner } = await import('@tailwindcss/oxide');
  const base = dirname(config);
  const sources = [
    { base, pattern: '**/*.{css,pcss,postcss,scss}', negated: false },
    { base, pattern: '**/node_modules', negated: true },
  ];
  const files = new Scanner({ sources }).files.map((file) => normalize(file));
  return files.sort().filter((file) => {
    // Any of them may get a directive.
    onDependency?.(file);
    const css = readText(file).text;
    if (!hasDirectives(css)) return false;
    const named = namedConfig(file, css);
    return named ? named === config : nearestConfig(dirname(file)) === nearestConfig(base);
  });
}

/** One tree with the stylesheets and their imports, in whose `@layer` rules Tailwind finds classes. */
export async function readStylesheets(
  paths: readonly string[],
  tailwind: Tailwind3,
  { onDependency, resolvers = {} }: LoadOptions,
): Promise<Root> {
  const all = tailwind.parse('');
  const seen = new Set<string>();

  async function add(path: string): Promise<void> {
    if (seen.has(path)) return;
    seen.add(path);
    onDependency?.(path);
    for (const node of [...parse(path, tailwind).nodes]) {
      const specifier = node.type === 'atrule' ? importedBy(node) : undefined;
      if (specifier === undefined) {
        all.append(node);
        continue;
      }
      const file = await resolveStylesheet(specifier, dirname(path), resolvers);
      if (file) await add(file);
      // What is left may be a bundler's alias, or a partial that only Sass can find.
      else if (specifier.startsWith('.') && !path.endsWith('.scss')) {
        onDependency?.(resolve(path, '..', specifier));
        throw new Error(`Could not resolve '${specifier}' from '${path}'`);
      }
    }
  }

  for (const path of paths) await add(path);
  return all;
}

function parse(path: string, tailwind: Tailwind3): Root {
  const { text } = readText(path);
  if (!path.endsWith('.scss')) return tailwind.parse(text, { from: path, map: false });
  try {
    return tailwind.parse(text.replace(/(^|\s)\/\/.*/g, '$1'), { from: path, map: false });
  } catch {
    // Sass that is no CSS is no fault of the project's.
    return tailwind.parse('');
  }
}

function importedBy({ name, params }: AtRule): string | undefined {
  const specifier =
    name === 'import' ? /^(?:url\(\s*)?['"]?([^'")]+)/.exec(params)?.[1] : undefined;
  return specifier && !/^(~?tailwindcss\/|https?:|data:|\/)/.test(specifier)
    ? specifier
    : undefined;
}
