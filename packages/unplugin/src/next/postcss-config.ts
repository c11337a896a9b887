import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { relativePath } from '../project/paths';

const FILES = [
  ...['js', 'mjs', 'cjs', 'ts', 'mts', 'cts', 'json'].flatMap((extension) => [
    `postcss.config.${extension}`,
    `.postcssrc.${extension}`,
  ]),
  'package.json',
];
const OUR_PLUGIN = /csszyx\/(unplugin\/)?(dist\/)?postcss/;
const LINE = "plugins: { 'csszyx/postcss': {}, '@tailwindcss/postcss': {} }";

interface PostcssConfig {
  readonly default?: PostcssConfig;
  readonly postcss?: PostcssConfig;
  readonly plugins?: object;
}

/** Throws if the PostCSS config lacks our plugin. The plugin itself checks its place. */
export function checkPostcssConfig(root: string): void {
  const path = findConfig(root);
  if (path && mayListOurPlugin(path)) return;
  const remedy = path
    ? `${relativePath(root, path)} does not list 'csszyx/postcss'`
    : 'there is no postcss.config.mjs';
  const message = `csszyx: ${remedy}, so no \`sz\` class would have CSS. It needs:\n\n  ${LINE}\n`;
  throw Object.assign(new Error(message), { stack: message });
}

function findConfig(folder: string): string | undefined {
  const path = FILES.map((name) => join(folder, name)).find(
    (file) => existsSync(file) && (!file.endsWith('package.json') || load(file)?.postcss),
  );
  return path ?? (dirname(folder) === folder ? undefined : findConfig(dirname(folder)));
}

/** It is loaded, since it may only pass on the config of a shared package. */
function mayListOurPlugin(path: string): boolean {
  const loaded = load(path);
  const plugins = (loaded?.default ?? loaded?.postcss ?? loaded)?.plugins;
  if (!plugins) {
    const text = readFileSync(path, 'utf8');
    return OUR_PLUGIN.test(text) || !text.includes('@tailwindcss/postcss');
  }
  const rows = (Array.isArray(plugins) ? plugins : Object.entries(plugins)) as unknown[];
  return rows.some((row) => {
    const [plugin, options] = (Array.isArray(row) ? row : [row]) as unknown[];
    // Turbopack also takes plugins that are loaded already, which we cannot always tell apart.
    if (typeof plugin === 'function') return true;
    const name = (plugin as { postcssPlugin?: string } | null)?.postcssPlugin;
    return name === 'csszyx' || (options !== false && OUR_PLUGIN.test(String(plugin)));
  });
}

/** `undefined` if Node cannot load it by itself, as with TypeScript. */
function load(path: string): PostcssConfig | undefined {
  try {
    return createRequire(path)(path) as PostcssConfig;
  } catch {
    return undefined;
  }
}
