import { NESTING_TOO_DEEP } from '@csszyx/compiler/syntax';
import { TEMPLATE_EXTENSIONS, templateKindOf } from './file-kinds';
import type { Host } from './host';
import { HOSTS } from './hosts';
import { taggedHost } from './hosts/tagged-html';
import { emptyTemplate } from './markup/draft';
import type { Template } from './template';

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
    return { ...emptyTemplate(), problems };
  }
}

export function hostOf(filename: string, source: string): Host {
  const kind = templateKindOf(filename, source);
  if (kind) return kind === 'tagged' ? taggedHost(source) : HOSTS[kind];
  const known = TEMPLATE_EXTENSIONS.map((extension) => `.${extension}`).join(', ');
  throw new Error(`${filename} is no template. Give a file that ends in one of ${known}.`);
}
