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
export function hrefOf(page: Page, { from, to }: Names): string {
  const folders = baseOf(page, from).pathname.split('/').slice(1, -1);
  const parts = urlOf(to).split('/').slice(1);
  while (parts.length > 1 && folders[0] === parts[0]) {
    folders.shift();
    parts.shift();
  }
  return [...folders.fill('..'), ...parts].join('/').replace(/[&:]/g, encodeURIComponent);
}

type Names = Readonly<Record<'from' | 'to', string>>;

/** A base such as `/docs/` or `https://example.com/docs/` is taken to name the site's own root. */
function baseOf({ base = '' }: Page, name: string): URL {
  const own = SITE + urlOf(name);
  return /^\s*([/\\]|[a-z][\w+.-]*:)/i.test(base) ? new URL(SITE) : new URL(base, own);
}
