import type { Span } from '@csszyx/core';
import { Tokenizer, TokenizerMode, type Token } from 'parse5';
import { readAttributes, type Attribute } from './attributes';
import { findIslands, type Island } from './islands';

export interface StartTag extends Span {
  /** In lower case. */
  readonly name: string;
  readonly attributes: readonly Attribute[];
  /** The template syntax that stands between the attributes. */
  readonly islands: readonly Island[];
  /** Which of `template`, `noscript`, `svg` and `math` are open around it. */
  readonly within: readonly string[];
  /** For `<script>`, `<style>` and other raw text: the text, and where its end tag ends. */
  readonly rawText?: Span & { readonly elementEnd: number };
}

export interface EndTag extends Span {
  readonly name: string;
}

export interface HtmlPage {
  readonly tags: readonly StartTag[];
  readonly endTags: readonly EndTag[];
  readonly comments: readonly Span[];
  readonly islands: readonly Island[];
}

const RAW_TEXT = new Map<string, Tokenizer['state']>([
  ['script', TokenizerMode.SCRIPT_DATA],
  ['plaintext', TokenizerMode.PLAINTEXT],
  ...['textarea', 'title'].map((name) => [name, TokenizerMode.RCDATA] as const),
  ...['style', 'xmp', 'iframe', 'noembed', 'noframes'].map(
    (name) => [name, TokenizerMode.RAWTEXT] as const,
  ),
]);

const CONTAINERS = ['template', 'noscript', 'svg', 'math'];

/**
 * Finds the tags of a page or a part of one, as they are written. It builds no tree, since a tree
 * drops what a partial is made of, such as a `<td>` with no table.
 *
 * @param islands Stretches that are not HTML, in order.
 */
export function scanHtml(
  source: string,
  islands: readonly Island[] = findIslands(source),
): HtmlPage {
  const masked = mask(source, islands);
  const islandsIn = createCursor(islands);
  const tags: StartTag[] = [];
  const endTags: EndTag[] = [];
  const comments: Span[] = [];
  const depths = new Map<string, number>();
  let within: readonly string[] = [];
  let rawTag: StartTag | undefined;

  function nest(name: string, step: number): void {
    if (!CONTAINERS.includes(name)) return;
    depths.set(name, Math.max(0, (depths.get(name) ?? 0) + step));
    within = CONTAINERS.filter((each) => depths.get(each));
    tokenizer.inForeignNode = within.includes('svg') || within.includes('math');
  }

  function onStartTag(token: Token.TagToken): void {
    const span = spanOf(token);
    const name = token.tagName;
    const inside = islandsIn(span);
    const attributes = readAttributes({ source, masked, islands: inside }, span);
    const taken = new Set(attributes.flatMap((attribute) => attribute.islands));
    const between = inside.filter((island) => !taken.has(island));
    const tag = { name, ...span, attributes, islands: between, within };
    tags.push(tag);

    // Only in SVG and MathML does `/>` close an element.
    if (token.selfClosing && (tokenizer.inForeignNode || name === 'svg' || name === 'math')) return;
    nest(name, 1);
    const mode = RAW_TEXT.get(name);
    if (mode === undefined) return;
    tokenizer.state = mode;
    rawTag = tag;
  }

  function onEndTag(token: Token.TagToken): void {
    const { start, end } = spanOf(token);
    endTags.push({ name: token.tagName, start, end });
    nest(token.tagName, -1);
    if (!rawTag) return;
    tags[tags.length - 1] = {
      ...rawTag,
      rawText: { start: rawTag.end, end: start, elementEnd: end },
    };
    rawTag = undefined;
  }

  const ignore = (): void => {};
  const tokenizer: Tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag,
      onEndTag,
      onComment: (token) => comments.push(spanOf(token)),
      onDoctype: ignore,
      onEof: ignore,
      onCharacter: ignore,
      onNullCharacter: ignore,
      onWhitespaceCharacter: ignore,
    },
  );
  tokenizer.write(masked, true);
  return { tags, endTags, comments, islands };
}

function spanOf({ location }: Token.Token): Span {
  return { start: location?.startOffset ?? 0, end: location?.endOffset ?? 0 };
}

/** What prints a value becomes letters, since it may be part of a name. The rest becomes spaces. */
function mask(source: string, islands: readonly Island[]): string {
  let masked = '';
  for (const { start, end, role } of islands) {
    masked +=
      source.slice(masked.length, start) + (role === 'output' ? 'x' : ' ').repeat(end - start);
  }
  return masked + source.slice(masked.length);
}

/** Gives the islands in each of a series of ascending spans. */
function createCursor(islands: readonly Island[]): (span: Span) => Island[] {
  let next = 0;
  return ({ start, end }) => {
    const found: Island[] = [];
    for (let island = islands[next]; island && island.start < end; island = islands[++next]) {
      if (island.start >= start) found.push(island);
    }
    return found;
  };
}
