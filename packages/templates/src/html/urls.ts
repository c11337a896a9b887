import type { Page } from './page';

const SITE = 'https://site.invalid';

/** The path at which a file is served, given its name from the site's root. */
export function urlOf(name: string): string {
  return new URL(`/${name.replace(/[%?#\\]/g, encodeURIComponent)}`, SITE).pathname;
}

/** Whether a page links a file. `from` and `to` are their names from the site's root. */
export function isLinked(page: Page, { from, to }: Names): boolean {
  const base = baseOf(page, from);
  return page.links.some((href) => {
    const url = URL.canParse(href, base.href) ? new URL(href, base) : undefined;
    return url?.origin === base.origin && url.pathname === urlOf(to);
  });
}

/** A relative URL, so that the site works under any path, and from disk. */
export function hrefOf({ from, to }: Names, page?: Page): string {
  const folders = baseOf(page, from).pathname.split('/').slice(1, -1);
  const parts = urlOf(to).split('/').slice(1);
  while (parts.length > 1 && folders[0] === parts[0]) {
    folders.shift();
    parts.shift();
  }
  return [...folders.fill('..'), ...parts].join('/').replace(/[&:]/g, encodeURIComponent);
}

/** As in `bg-[url(img/a.png)]`, which counts from the page under Tailwind's browser script. */
export function hasRelativeUrl(css: string): boolean {
  return /url\((?!\s*['"]?(\/|#|[a-z]+:|var\(|--))/i.test(css);
}

type Names = Readonly<Record<'from' | 'to', string>>;

/** A base such as `/docs/` or `https://example.com/docs/` is taken to name the site's own root. */
function baseOf(page: Page | undefined, name: string): URL {
  const base = page?.base ?? '';
  const own = SITE + urlOf(name);
  return /^\s*([/\\]|[a-z][\w+.-]*:)/i.test(base) ? new URL(SITE) : new URL(base, own);
}
