import { serializeManifest, type BuildStamp } from '@csszyx/compiler';

const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|[^"'>])*`;
const COMMENTS = String.raw`(?:\s|<!--(?:(?!-->)[^])*-->)*`;
/** An XML declaration, or the tags of a server's template. */
const DIRECTIVE = String.raw`<\?(?:(?!\?>)[^])*\?>|<%(?:(?!%>)[^])*%>|\{[{%#][^}]*\}\}?`;
const DIRECTIVES = `${COMMENTS}(?:(?:(?:${DIRECTIVE})${COMMENTS})+(?=<!doctype|<html[\\s>]))?`;
/** Up to `<html>`, whose tag is optional. One before the doctype would turn on quirks mode. */
const START = new RegExp(
  `^(${DIRECTIVES}(?:<!doctype[^>]*>${DIRECTIVES})?)(?:<html(?=[\\s>])(${ATTRIBUTES})>)?`,
  'i',
);
/** Browsers look for the charset in the first 1,024 bytes, so the manifest goes after it. */
const HEAD_START = new RegExp(
  `^(?:(?:${COMMENTS}<(?:link|base)\\s${ATTRIBUTES}>)*${COMMENTS}(?:<(?:head|meta)(?=[\\s>])${ATTRIBUTES}>|<title>[^<]*</title>))*`,
  'i',
);

/** Puts the checksum on a page's `<html>`, and the manifest, if it has tokens, in its head. */
export function stampHtml(html: string, { checksum, manifest }: BuildStamp): string {
  const [start = '', prologue = '', attributes = ''] = START.exec(html) ?? [];
  if (/\sdata-sz-checksum\b/i.test(attributes)) return html;
  const rest = html.slice(start.length);
  const head = HEAD_START.exec(rest)?.[0] ?? '';
  const script =
    Object.keys(manifest.tokens).length > 0
      ? `<script id="__SZ_RECOVERY_MANIFEST__" type="application/json">${serializeManifest(manifest)}</script>`
      : '';
  const tag = `<html data-sz-checksum="${checksum}"${attributes}>`;
  return prologue + tag + head + script + rest.slice(head.length);
}
