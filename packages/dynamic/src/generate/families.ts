/** The properties that can set the same value though their first words differ. */
const RELATIVES: readonly (readonly [family: string, members: RegExp])[] = [
  ['inset', /^(top|right|bottom|left)$/],
  ['size', /^(width|height|(inline|block)-size)$/],
  ['gap', /(^|-)gap$/],
  ['font/line-height', /^line-height$/],
  ['place', /^(align|justify)-/],
  ['column', /^columns$/],
  ['break', /^page-break-/],
  ['overflow', /^word-wrap$/],
  ['white', /^text-wrap/],
  ['radius', /^border-.*radius$/],
];

/** The large families, whose branches override one another only through the shorthand. */
const BRANCH =
  /^(background|font|mask|outline|transition)-(\w+)|^(border)-(?:.*-)?(color|style|width)$/;

/** Tells whether properties may override any of those that it was given. It errs towards yes. */
export class Families {
  readonly #taken = new Set<string>();
  readonly #trunks = new Set<string>();

  add(properties: readonly string[]): void {
    for (const family of properties.map(familyOf)) {
      this.#taken.add(family);
      this.#trunks.add(trunkOf(family));
    }
  }

  overlaps(properties: readonly string[]): boolean {
    if (this.#taken.has('all') || properties.includes('all')) return true;
    return properties
      .map(familyOf)
      .some(
        (each) => this.#trunks.has(each) || this.#taken.has(each) || this.#taken.has(trunkOf(each)),
      );
  }
}

/** `padding-inline` → `padding`, `border-top-color` → `border/color`. */
function familyOf(property: string): string {
  if (property.startsWith('--')) return property;
  const name = property.toLowerCase().replace(/^-\w+-/, '');
  const relative = RELATIVES.find(([, members]) => members.test(name));
  const branch = BRANCH.exec(name)?.slice(1).filter(Boolean).join('/');
  return relative?.[0] ?? branch ?? /^(text-)?\w*/.exec(name)?.[0] ?? name;
}

function trunkOf(family: string): string {
  return family.replace(/\/.*/, '');
}
