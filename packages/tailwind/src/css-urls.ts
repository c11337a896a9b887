import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { join, parse } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The URL at which a stylesheet of the output finds a file. */
export type UrlOfFile = (path: string) => string;

// Comments, strings and escapes are matched only so that what they hold is passed over.
const URL_START =
  /\/\*[^]*?\*\/|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\\[^]|(?<![\w-])(url\(\s*)(?:"([^"\n]*)"|'([^'\n]*)'|((?:\\.|[^\s"'()\\])+))/gi;
const ABSOLUTE = /^([/#?]|[a-z][\w+.-]*:|$)/i;
const FILE_URL = /file:\/\/[^\s"'()?#]+/g;

/**
 * Keeps each relative `url()` on its file while Tailwind joins stylesheets of several folders, and
 * wherever the result is then written.
 */
export class CssUrls {
  /** Only these are placed: a class in a page must not publish a file by its `file:` URL. */
  readonly #paths = new Map<string, string>();
  readonly #onDependency: ((path: string) => void) | undefined;

  constructor(onDependency?: (path: string) => void) {
    this.#onDependency = onDependency;
  }

  /** Gives a `file:` URL to each that names a file from `folder`. The others stay as they are. */
  anchor(css: string, folder: string): string {
    if (!/url\(/i.test(css)) return css;
    return css.replace(URL_START, (whole, start?: string, ...quoted: (string | undefined)[]) => {
      const written = (quoted[0] ?? quoted[1] ?? quoted[2] ?? '').replace(/\\(?=\W)/g, '');
      const found = ABSOLUTE.test(written) ? undefined : this.#find(written, folder);
      return found ? `${start}"${found}"` : whole;
    });
  }

  /** Replaces the URLs that `anchor` gave. */
  place(css: string, urlOf: UrlOfFile): string {
    return css.replace(FILE_URL, (url) => {
      const path = this.#paths.get(url);
      return path ? unquotable(urlOf(path)) : url;
    });
  }

  #find(written: string, folder: string): string | undefined {
    try {
      const url = new URL(written, pathToFileURL(join(folder, '/')));
      const path = fileURLToPath(url);
      this.#onDependency?.(path);
      // A name that starts with a dot may be a secret's.
      if (!statSync(path).isFile() || parse(path).base.startsWith('.')) return undefined;
      const href = unquotable(pathToFileURL(path).href);
      this.#paths.set(href, path);
      // `font.eot?#iefix` has a query, though an empty one.
      return href + (/[?#].*/.exec(url.href)?.[0] ?? '');
    } catch {
      return undefined;
    }
  }
}

function unquotable(url: string): string {
  return url.replace(/[ "'()]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
}

/** The name for a copy of a file in the output, which changes with its content: `hero-1a2b3c4d.png`. */
export function assetNameOf(path: string): string {
  const { name, ext } = parse(path);
  const hash = createHash('sha256').update(readFileSync(path)).digest('hex').slice(0, 8);
  return `${name}-${hash}${ext}`.replace(/[^\w.-]/g, '-');
}
