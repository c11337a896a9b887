import { decodeHTMLAttribute } from 'entities/decode';

// The second character of what opens or closes template syntax: `{{`, `{%`, `{#`, `{!`, `${`, `#{`,
// `}}`, `%}`, `#}`, `<%`, `<?`, `%>` and `?>`.
const TEMPLATE_SYNTAX = /(?<=\{)[{%#!]|(?<=[$#])\{|(?<=[}%#])\}|(?<=<)[%?]|(?<=[%?])>/g;

const NAMED: Partial<Record<string, string>> = { '"': '&quot;', '<': '&lt;', '>': '&gt;' };

function reference(char: string): string {
  return NAMED[char] ?? `&#${char.codePointAt(0)};`;
}

/**
 * Text that a browser decodes back exactly, and that no template engine takes for its own.
 *
 * @param original The source that the text comes from. An `@` or a character beyond ASCII that it
 * avoids is avoided here too, since the file may be Razor, or in an encoding that lacks it.
 */
function escapeText(text: string, original: string): string {
  return text
    .replace(/&[#\w]+[;=]?/g, (run) =>
      decodeHTMLAttribute(run) === run ? run : `&amp;${run.slice(1)}`,
    )
    .replace(TEMPLATE_SYNTAX, reference)
    .replace(/[@\xa0-\u{10ffff}]/gu, (char) => (original.includes(char) ? char : reference(char)));
}

export function escapeAttribute(text: string, quote: string, original = text): string {
  return escapeText(text, original).replaceAll(quote, reference(quote));
}

/** With no `<` or `>`, nothing can end the comment or open another. */
export function escapeComment(text: string, original: string): string {
  return escapeText(text, original).replace(/[<>]/g, reference);
}
