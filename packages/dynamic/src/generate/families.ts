/** The properties that can set the same value though their first words differ. */
const RELATIVES: readonly (readonly [family: string, members: RegExp])[] = [
  ['inset', /^(top|right|bottom|left)$/],
  ['size', /^(width|height|(inline|block)-size)$/],
  ['gap', /(^|-)gap$/],
  ['font', /^line-height$/],
  ['place', /^(align|justify)-/],
  ['column', /^columns$/],
  ['break', /^page-break-/],
  ['overflow', /^word-wrap$/],
  ['white', /^text-wrap/],
  ['radius', /^border-.*radius$/],
];

/**
 * A name that two properties share if one can override the other, as `padding` and `padding-inline`
 * do. Unrelated ones may share it too, which costs a few bytes and changes no style.
 */
export function familyOf(property: string): string {
  if (property.startsWith('--')) return property;
  const name = property.toLowerCase().replace(/^-\w+-/, '');
  const relative = RELATIVES.find(([, members]) => members.test(name));
  return relative?.[0] ?? /^(text-)?\w*/.exec(name)?.[0] ?? name;
}
