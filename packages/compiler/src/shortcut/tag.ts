import { PLAIN_STRING, skip } from '../lower/literal';

const TAG_NAME = /<[A-Za-z_$][\w$.:-]*/y;
/** One attribute or spread, up to its opening brace if it has one. The group is its name. */
const ATTRIBUTE = /\s+(?:([\w$:-]+)(?:="[^"]*"|='[^']*'|=\{|(?=[\s/>]))|\{)/y;
const TAG_END = /\s*\/?>/y;

// Not `/` or `<`: they may start a comment, a pattern or JSX, in which a brace is mere text.
const PLAIN_CODE = '[^{}\'"`/<]';
const PLAIN_TEMPLATE = String.raw`\`(?:[^\`\\$]|\$(?!\{)|\$\{${PLAIN_CODE}*\})*\``;
const UP_TO_BRACE = new RegExp(`(?:${PLAIN_CODE}|${PLAIN_STRING}|${PLAIN_TEMPLATE})*[{}]`, 'y');

/**
 * Reads the tag whose only style attribute is the `sz={` at `offset`, and gives the end of its name.
 * `readValue` is given the start of the value, and gives the end of the attribute, or -1 like this
 * function. What looks like a tag may yet stand in a string or a comment.
 */
export function readStyledTag(
  source: string,
  offset: number,
  readValue: (start: number) => number,
): number {
  const nameEnd = skip(TAG_NAME, source, source.lastIndexOf('<', offset));
  let at = nameEnd;
  let isRead = false;
  while (at >= 0) {
    ATTRIBUTE.lastIndex = at;
    const attribute = ATTRIBUTE.exec(source);
    if (!attribute) return isRead && skip(TAG_END, source, at) >= 0 ? nameEnd : -1;
    const name = attribute[1];
    const end = ATTRIBUTE.lastIndex;
    if (name === 'className' || name === 'class') return -1;
    const hasCode = source[end - 1] === '{';
    if (name === 'sz') {
      isRead = hasCode && end === offset + 'sz={'.length;
      at = isRead ? readValue(end) : -1;
    } else at = hasCode ? skipCode(source, end) : end;
  }
  return -1;
}

/** Past the brace that closes the one before `start`, or -1 if the code between is not plain. */
function skipCode(source: string, start: number): number {
  let at = start;
  for (let depth = 1; depth > 0; depth += source[at - 1] === '{' ? 1 : -1) {
    at = skip(UP_TO_BRACE, source, at);
    if (at < 0) break;
  }
  return at;
}
