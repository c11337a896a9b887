import type { TemplateAttribute } from '../template';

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
