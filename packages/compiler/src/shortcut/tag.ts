import { skip } from '../lower/literal';
import { PLAIN_STRING } from '../lower/literal-entry';

// Not `/` or `<`: they may start a comment, a pattern or JSX, in which a brace is mere text.
const PLAIN_CODE = '[^{}\'"`/<]';
const PLAIN_TEMPLATE = String.raw`\`(?:[^\`\\$]|\$(?!\{)|\$\{${PLAIN_CODE}*\})*\``;

function plainCodeInBraces(depth: number): string {
  const nested = depth > 1 ? `|${plainCodeInBraces(depth - 1)}` : '';
  return String.raw`\{(?:${PLAIN_CODE}|${PLAIN_STRING}|${PLAIN_TEMPLATE}${nested})*\}`;
}

const CODE = plainCodeInBraces(3);
const OTHER_NAME = String.raw`(?!(?:sz|class|className)[\s=/>])[\w$-]+(?::[\w$-]+)?`;
/** Attributes and spreads that do not style, and the space after them. */
const OTHER_ATTRIBUTES = new RegExp(
  String.raw`(?:\s+(?:(?:${OTHER_NAME}=)?${CODE}|${OTHER_NAME}(?:="[^"]*"|='[^']*'|(?=[\s/>]))))*\s*`,
  'y',
);
const TAG_NAME = /<[A-Za-z_$][\w$.:-]*/y;
const TAG_END = /\/?>/y;

/**
 * If `sz={` stands at `offset`, in a tag with no style attribute before it: where the tag's name
 * ends. Else -1. What looks like a tag may yet be part of a string or a comment.
 */
export function tagNameBefore(source: string, offset: number): number {
  const start = source.startsWith('sz={', offset) ? source.lastIndexOf('<', offset) : -1;
  const nameEnd = skip(TAG_NAME, source, start);
  return skip(OTHER_ATTRIBUTES, source, nameEnd) === offset ? nameEnd : -1;
}

/** Whether the tag goes on from `offset` to its end with no style attribute. */
export function endsUnstyled(source: string, offset: number): boolean {
  return skip(TAG_END, source, skip(OTHER_ATTRIBUTES, source, offset)) >= 0;
}
