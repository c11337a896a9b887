// Reads CSS, Sass, Less and Stylus alike, by their punctuation: no parser takes all four.
import type { Span } from '@csszyx/core';
import type { Site } from './sites';
import { concatenation, textPart, UNKNOWN, type Part } from './term';
import { writtenText } from './written-text';

export interface Stylesheet extends Span {
  /** A line end closes a statement, as in Stylus and Sass. */
  readonly isIndented: boolean;
}

const COMMENT_OR_STRING =
  /\\[^]|\/\*[^]*?(?:\*\/|$)|(?<![^\s;{}])\/\/.*|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'/g;

/** Comments become spaces and strings underscores, with every offset kept. */
function mask(css: string): string {
  return css.replace(COMMENT_OR_STRING, (text) =>
    text.startsWith('\\') ? text : (text.startsWith('/') ? ' ' : '_').repeat(text.length),
  );
}

const APPLY = /(?<![\w\\-])@apply(?=\s)((?:[#@]\{[^{}]*\}|\[[^\s[\]]*\]|[^;{}])*)/g;
const APPLY_ON_A_LINE = /(?<![\w\\-])@apply(?=\s)((?:#\{[^{}]*\}|[^;\r\n])*)/g;
const WORD = /(?:[#@]\{[^{}]*\}|\S)+/g;
const INTERPOLATION = /[#@]\{[^{}]*\}|^\$.*/g;

/** One site for each `@apply`. */
export function applySites(source: string, { start, end, isIndented }: Stylesheet): Site[] {
  const css = source.slice(start, end);
  if (!css.includes('@apply')) return [];
  return Array.from(mask(css).matchAll(isIndented ? APPLY_ON_A_LINE : APPLY), (match) => {
    const [whole, masked = ''] = match;
    const from = start + match.index + '@apply'.length;
    const parts = partsOf(source, masked, from);
    const span = { start: start + match.index, end: start + match.index + whole.length };
    return { kind: 'apply', ...span, read: () => concatenation(parts) };
  });
}

/** The texts between comments and all else that is no class. */
function partsOf(source: string, masked: string, from: number): Part[] {
  const gaps: Part[] = [];
  const gap = (index: number, length: number, term: Part['term'] = UNKNOWN): void => {
    gaps.push({ start: from + index, end: from + index + length, term });
  };
  for (const { 0: word, index } of masked.matchAll(new RegExp(`${WORD.source}|\\s+`, 'g'))) {
    if (/^\s/.test(word)) {
      const hasComment = source.slice(from + index, from + index + word.length) !== word;
      if (hasComment) gap(index, word.length, SPACE);
    }
    // `--name` is a mixin of CSS's own.
    else if (/^(!important$|--)/.test(word)) gap(index, word.length);
    else for (const each of word.matchAll(INTERPOLATION)) gap(index + each.index, each[0].length);
  }
  let start = from;
  return [...gaps, undefined].flatMap((next) => {
    const span = { start, end: next?.start ?? from + masked.length };
    start = next?.end ?? span.end;
    return [textPart(writtenText(source, span, { reserved: /[;{}]/ })), ...(next ? [next] : [])];
  });
}

const SPACE = textPart(writtenText(' ', { start: 0, end: 1 }, {})).term;

const STYLE_BLOCK = /<!--[^]*?(?:-->|$)|(<style(?:\s[^<>]*)?(?<!\/)>)([^]*?)(?=<\/style|$)/gi;

/** The text of each `<style>` element that starts outside `scripts`. */
export function styleBlocks(source: string, scripts: readonly Span[] = []): Stylesheet[] {
  const blocks: Stylesheet[] = [];
  const pattern = new RegExp(STYLE_BLOCK);
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    const { 1: tag, 2: text = '', index } = match;
    const script = scripts.find(({ start, end }) => start <= index && index < end);
    if (script) pattern.lastIndex = script.end;
    if (script || !tag) continue;
    const start = index + tag.length;
    const isIndented = /\slang=["']?(sass|styl)/.test(tag);
    blocks.push({ start, end: start + text.length, isIndented });
  }
  return blocks;
}
