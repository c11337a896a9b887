import { indentationAt, lineEndOf } from '@csszyx/templates';
import { decodeHTMLAttribute } from 'entities/decode';
import type { Sz } from '../classes/assemble';
import { LINE_WIDTH, type Style } from '../print/layout';
import { printSz } from '../print/print-sz';

const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;

/** Code that needs no character reference between double quotes: Vue's type checker reads none. */
function forVueAttribute(code: string): string {
  const escapes: Partial<Record<string, string>> = { "'": "\\'", '"': '\\x22', '\\"': '\\x22' };
  return code.replace(STRING, (string) => {
    const text = string.slice(1, -1).replace(/\\.|['"]/g, (piece) => escapes[piece] ?? piece);
    return `'${text.replace(/&(?=[#a-z])/gi, '\\x26')}'`;
  });
}

function isVue(filename: string): boolean {
  return /\.vue$/i.test(filename);
}

/**
 * Whether the host prints the text of a quoted attribute unchanged. Tailwind reads the source as it
 * stands, while every host decodes `&amp;`, and Astro takes a backslash for an escape.
 */
export function reachesPageAsWritten(text: string, filename: string): boolean {
  return decodeHTMLAttribute(text) === text && !(/\.astro$/i.test(filename) && text.includes('\\'));
}

export function styleOfTemplate(source: string, filename: string): Style {
  const prefersDouble = !isVue(filename) && /\bfrom (['"])/.exec(source)?.[1] === '"';
  return {
    quote: prefersDouble ? '"' : "'",
    indent: /^(\t|(?: {2}){1,2})[\t ]*</m.exec(source)?.[1] ?? '  ',
    eol: lineEndOf(source),
    width: LINE_WIDTH,
    trailingComma: true,
  };
}

interface Place {
  readonly source: string;
  readonly filename: string;
  readonly style: Style;
  /** Where the `class` attribute starts. */
  readonly offset: number;
}

/** The attribute that the host's types check. It wraps only where it has its lines to itself. */
export function szAttribute(sz: Sz, { source, filename, style, offset }: Place): string {
  const [open, close] = isVue(filename) ? [':sz="', '"'] : ['sz={', '}'];
  const indentation = indentationAt(source, offset);
  const width = indentation === undefined ? Infinity : style.width;
  const code = printSz(
    sz,
    { ...style, width },
    { before: (indentation ?? '') + open, after: close },
  );
  return open + (isVue(filename) ? forVueAttribute(code) : code) + close;
}
