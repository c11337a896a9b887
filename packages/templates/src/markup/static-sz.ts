import type { Finding } from '@csszyx/core';
import type { TemplateAttribute, TemplateProblem, TextPart } from '../template';

// `p: 4`, `p:4` and `hover:{`, but not the class `hover:p-4` or `md:2xl:flex`.
const OBJECT = /^\s*([{'"]|\/[*/]|[\w$]+\s*:(\s|['"{]|(-?[\d.]+|true|false)\s*(,|$)))/;

/** Whether the text of `sz="…"` is an object, and not a class string. */
export function isObjectText(text: string): boolean {
  return OBJECT.test(text);
}

/** `withObjectText`, for a host that reads no character references in code. */
export function withRawObjectText(attribute: TemplateAttribute): TemplateAttribute {
  const read = withObjectText(attribute);
  return read === attribute
    ? read
    : { ...read, parts: read.parts.map((part) => ({ ...part, isEncoded: false })) };
}

/** Makes `sz="{ p: 4 }"` and `sz="p: 4"` code. Any other text is a class string, as in JSX. */
export function withObjectText(attribute: TemplateAttribute): TemplateAttribute {
  const [only, other] = attribute.parts;
  if (attribute.name !== 'sz' || only?.kind !== 'text' || other || !isObjectText(only.text)) {
    return attribute;
  }
  const { start, end } = only;
  return { ...attribute, parts: [{ kind: 'code', form: 'members', isEncoded: true, start, end }] };
}

const STARTS_WITH_KEY = /^\s*(\{\s*)?([\w$]+|'[^']*'|"[^"]*")\s*:/;

/** The object in the quotes of `sz="…"`, as it is written. A host may take its braces for code. */
export function quotedObjectOf(source: string, attribute: TemplateAttribute): TextPart | undefined {
  if (attribute.name !== 'sz' || !attribute.quote) return undefined;
  const [start, end] = [source.indexOf(attribute.quote, attribute.start) + 1, attribute.end - 1];
  const text = source.slice(start, end);
  return STARTS_WITH_KEY.test(text) && isObjectText(text)
    ? { kind: 'text', start, end, text }
    : undefined;
}

/** For the text of an object, with or without its braces, where a string is always classes. */
export function objectInString(written: string): Finding {
  const line = written.trim().replace(/\s+/g, ' ');
  const text = line.length > 80 ? `${line.slice(0, 79)}…` : line;
  const object = text.startsWith('{') ? text : `{ ${text} }`;
  return {
    code: 'unknown-class',
    message: `\`${text}\` is a string, so it is read as classes.`,
    help: `Write an object: \`sz={${object}}\`.`,
  };
}

/** For a host whose own tools read `sz="p: 4"` as a string. Once reported, it sets nothing. */
export function refuseObjectText(
  source: string,
  attribute: TemplateAttribute,
  problems: TemplateProblem[],
): TemplateAttribute {
  const object = quotedObjectOf(source, attribute);
  if (!object) return attribute;
  const finding = objectInString(object.text);
  problems.push({ start: object.start, end: object.end, finding });
  return { ...attribute, name: '', parts: [] };
}
