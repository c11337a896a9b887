import { isBuiltin } from 'node:module';
import { isAbsolute } from 'node:path';
import type JsTokens from 'js-tokens';
import { loadOnUse } from '../load-on-use';
import { createEitherTargetResolver } from '../project/either-target';
import type { Host } from '../project/host';
import { isInNodeModules, pathOf, relativePath } from '../project/paths';
import { importsIn } from '../project/specifiers';

/** They put no class of their own on a page, and are most of what an app imports. */
const FRAMEWORK =
  /^(csszyx|@csszyx|react|react-dom|scheduler|preact|next|tailwindcss|@tailwindcss|vite|webpack|typescript)(\/|$)/;

const tokenizer = loadOnUse<typeof JsTokens>('js-tokens');

/** A package's script as its strings alone, since minified code uses every short word as a name. */
export function readPackageScript(path: string, code: string): { text: string; imports: string[] } {
  const jsTokens = tokenizer();
  const strings: string[] = [];
  const uncommented: string[] = [];
  try {
    const tokens = path.endsWith('x') ? jsTokens(code, { jsx: true }) : jsTokens(code);
    for (const { type, value } of tokens) {
      if (/String|Template|RegularExpression|JSXText/.test(type)) strings.push(value);
      if (!type.endsWith('Comment')) uncommented.push(value);
    }
  } catch (error) {
    // A token of several megabytes overflows the stack.
    if (!(error instanceof RangeError)) throw error;
    return { text: code, imports: importsIn(code) };
  }
  return { text: strings.join('\n'), imports: importsIn(uncommented.join('')) };
}

/**
 * Gives the files that an import may name, in a browser or on a server. The bundler is asked only
 * about aliases: for a package its answer depends on which of the two it builds for.
 */
export function createImportResolver(
  host: Host,
): (specifier: string, importer: string) => Promise<string[]> {
  const resolve = createEitherTargetResolver();
  return async (specifier, importer) => {
    if (isBuiltin(specifier) || FRAMEWORK.test(specifier)) return [];
    const found = resolve(specifier, importer);
    if (found.length > 0) return found;
    const id = await host.resolveImport(specifier, importer).catch(() => undefined);
    const isOwn = id && isAbsolute(id) && !isInNodeModules(relativePath(host.root, id));
    return isOwn ? [pathOf(id)] : [];
  };
}
