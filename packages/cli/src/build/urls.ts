import { posix } from 'node:path';

const SITE = 'https://site.invalid';

/** The path at which a file of the site is served. */
export function urlOf(name: string): string {
  const escaped = name.replace(/[%?#\\]/g, encodeURIComponent);
  return new URL(`/${escaped}`, SITE).pathname;
}

/** A relative URL, so that the site works under any path, and from disk. */
export function hrefOf(target: string, page: { name: string; base: string | undefined }): string {
  const own = SITE + urlOf(page.name);
  const { pathname } = new URL(page.base && URL.canParse(page.base, own) ? page.base : own, own);
  // A base such as `/docs/` or `https://example.com/docs/` is taken to name the site's own root.
  const isRooted = /^(\/|[a-z]+:)/i.test(page.base ?? '');
  const href = posix.relative(isRooted ? '/' : pathname.replace(/[^/]*$/, ''), urlOf(target));
  return href.replace(/[&:]/g, encodeURIComponent);
}

/** As in `bg-[url(img/a.png)]`, which counts from the page under Tailwind's browser script. */
export function hasRelativeUrl(className: string): boolean {
  return /url\((?!['"]?(\/|#|[a-z]+:|var\(|--))/i.test(className);
}
