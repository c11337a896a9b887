import type { SourceFile } from '@csszyx/core';
import { isObjectText } from '@csszyx/templates';
import { isGroup, readPieces, type Piece } from './loose-syntax';

/** A stretch of a file that holds styles. */
export interface Site {
  /**
   * - `sz`, `classes`: an expression, or a call's arguments, whose objects are sz or as clsx's
   * - `members`: an sz object without its braces
   * - `variants`: the argument of `szv`
   */
  readonly form: 'sz' | 'classes' | 'members' | 'variants';
  readonly pieces: readonly Piece[];
  /** The quote of the attribute that the code stands in. */
  readonly within?: string;
}

const SCRIPT = /\.[cm]?[jt]sx?$/i;
const PAGE = /\.html?$/i;

const OPENING = new RegExp(
  [
    // Comments are matched only so that what they hold is passed over.
    String.raw`(?<!['\x22\x60])<!--[^]*?(?:-->|(?![^]))|^[ \t]*(?://.*|\{?/\*[^]*?(?:\*/|(?![^])))`,
    String.raw`(?<=\s)(?<bind>(?:v-bind)?:)?(?<attribute>sz|SZ|class(?:Name|List|:list)?)(?:=(?=\{)|(?<gap>\s*=\s*)(?<quote>["']))`,
    String.raw`(?<![\w$])(?<helper>szv|szr|szcn|_sz|_szMerge|clsx|cn|cx|class[nN]ames|twMerge|twJoin)\(`,
    String.raw`:\s*Sz(?:Object|Value|Input)(?:\[\])?\s*(?<typed>=)(?![=>])`,
    String.raw`\b(?:const|let|var)\s+(?<variable>[\w$]+)\s*=(?=\s*[{[])`,
  ].join('|'),
  'gm',
);

/** A site within a site is read again, and one that is not closed runs to the end of the file. */
const MOST_REREADS = 8;

export interface Sites {
  readonly sites: Site[];
  /** The objects and arrays that variables hold, which are styles if an sz value names them. */
  readonly variables: Map<string, () => Piece[]>;
}

export function findSites({ filename, source }: SourceFile): Sites {
  const found: Sites = { sites: [], variables: new Map() };
  let allowance = MOST_REREADS * source.length;

  function readFrom(start: number, limit?: number): Piece[] {
    const pieces = allowance > 0 ? readPieces(source.slice(start), start, limit) : [];
    allowance -= (pieces.at(-1)?.end ?? start) - start;
    return pieces;
  }

  for (const { 0: opening, index, groups = {} } of source.matchAll(OPENING)) {
    const { bind, attribute, gap, quote, helper, typed, variable } = groups;
    const start = index + opening.length;
    const form = /sz/i.test(attribute ?? helper ?? '') ? 'sz' : 'classes';
    if (attribute && quote) {
      // In a script, `sz = "…"` is an assignment.
      if (gap !== '=' && SCRIPT.test(filename)) continue;
      const span = { start, end: endOfAttribute(source, start, quote) };
      const written = source.slice(span.start, span.end);
      // In a page a first word is a key in the making, since sz there is always an object.
      const isObject = form === 'sz' && (PAGE.test(filename) || isObjectText(written));
      if (bind || isObject) {
        const pieces = readPieces(withPlainQuotes(written), start);
        const isBare = !bind && !isGroup(pieces[0], '{');
        found.sites.push({ form: isBare ? 'members' : form, pieces, within: quote });
      } else {
        found.sites.push({ form, pieces: [{ kind: 'string', text: written, quote, ...span }] });
      }
    } else if (attribute) {
      found.sites.push({ form, pieces: readFrom(start + 1) });
    } else if (helper) {
      const pieces = readFrom(start);
      found.sites.push({ form: helper === 'szv' ? 'variants' : form, pieces });
    } else if (typed) {
      found.sites.push({ form: 'sz', pieces: readFrom(start, 1) });
    } else if (variable) {
      found.variables.set(variable, () => readFrom(start, 1));
    }
  }
  for (const [name, read] of /\b(?:as|satisfies)\s+Sz/.test(source) ? found.variables : []) {
    const pieces = read();
    const after = source.slice(pieces[0]?.end, (pieces[0]?.end ?? 0) + 60);
    if (!/^\s*(as\s+const\s+)?(as|satisfies)\s+Sz(Object|Value|Input)\b/.test(after)) continue;
    found.sites.push({ form: 'sz', pieces });
    found.variables.delete(name);
  }
  return found;
}

/** A value with no closing quote yet would run on to the next attribute's opening one. */
function endOfAttribute(source: string, start: number, quote: string): number {
  const end = source.indexOf(quote, start);
  if (end >= 0 && source[end - 1] !== '=') return end;
  const lineEnd = source.slice(start, end < 0 ? undefined : end).search(/[\r\n]|\/?>(?![^[]*\])/);
  return lineEnd >= 0 ? start + lineEnd : end < 0 ? source.length : end;
}

/** `&quot;a&quot;` becomes `"a"`, padded on the outside so that no offset moves. */
function withPlainQuotes(code: string): string {
  let isOpen = false;
  return code.replace(/&(?:quot|#34|(apos|#39));/g, (reference, single) => {
    const quote = single ? "'" : '"';
    isOpen = !isOpen;
    return isOpen ? quote.padStart(reference.length) : quote.padEnd(reference.length);
  });
}
