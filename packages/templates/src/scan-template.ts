import { NESTING_TOO_DEEP } from '@csszyx/compiler/syntax';
import type { Host } from './host';
import { HOSTS } from './hosts';
import type { Template } from './template';

/** Of the files that are templates whatever they hold. */
export const TEMPLATE_EXTENSIONS: readonly string[] = HOSTS.flatMap(({ extensions, claims }) =>
  claims ? [] : extensions,
);

/** Whether `compileTemplate` takes the file. A script counts only if its `source` has markup. */
export function isTemplate(filename: string, source?: string): boolean {
  return findHost(filename, source) !== undefined;
}

/**
 * Reads a template's scripts, elements and scopes. It parses JavaScript only to find the markup in a script.
 *
 * @throws If `isTemplate` is false of the file.
 */
export function scanTemplate(source: string, filename: string): Template {
  try {
    return hostOf(filename, source).read({ filename, source });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const problems = [{ start: 0, end: 0, finding: NESTING_TOO_DEEP }];
    return { scripts: [], elements: [], code: [], scopes: [], problems };
  }
}

export function hostOf(filename: string, source: string): Host {
  const host = findHost(filename, source);
  if (host) return host;
  const known = TEMPLATE_EXTENSIONS.map((extension) => `.${extension}`).join(', ');
  throw new Error(`${filename} is no template. Give a file that ends in one of ${known}.`);
}

function findHost(filename: string, source: string | undefined): Host | undefined {
  const extension = /\.(\w+)(?:\?.*)?$/.exec(filename)?.[1]?.toLowerCase() ?? '';
  return HOSTS.find(
    ({ extensions, claims }) =>
      extensions.includes(extension) && (!claims || (source !== undefined && claims(source))),
  );
}
