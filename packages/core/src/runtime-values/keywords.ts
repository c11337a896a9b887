import type { KeyRow } from '../vocabulary/row';

// CSS that starts with `--` names a theme variable, perhaps with a fallback.

/** What `true` gives, by the first pattern that the key's property matches. */
const BARE_VALUES: readonly (readonly [property: RegExp, css: string])[] = [
  [/^border.*width$/, '--default-border-width,1px'],
  [/^outline-width$/, '--default-outline-width,1px'],
  [/^--tw-ring-shadow$/, '--default-ring-width,1px'],
  [/^--tw-inset-ring-shadow$/, '1px'],
  [/radius$/, '0.25rem'],
  [/^flex-(grow|shrink)$/, '1'],
  [/blur$/, '8px'],
  [/(grayscale|invert|sepia)$/, '100%'],
];

/**
 * Keywords that are not their own CSS. Each pattern is matched against `property:keyword`, and the
 * first to match decides. The empty string means that the keyword's class does more than set the
 * value, so that no variable can stand for it.
 */
const KEYWORD_VALUES: readonly (readonly [pattern: RegExp, css: string])[] = [
  [/^grid-(column|row):full$/, ''],
  [/(line-clamp|gradient-via(-stops)?):none$/, ''],
  [/:(3d|initial|gradient-to-\w+)$/, ''],
  [/^mask-image:(radial|linear-.*)$/, ''],
  [/radius:full$/, 'calc(infinity * 1px)'],
  [/(radius|blur|translate(-x)?|outline-width|ring-shadow):none$/, '0px'],
  [/^order:none$/, '0'],
  [/^line-height:none$/, '1'],
  [/(height|block-size):screen$/, '100vh'],
  [/:screen$/, '100vw'],
  [/:screen-(\w+)$/, '--breakpoint-$1'],
  [/:([dls]v[wh])$/, '100$1'],
  [/:(min|max|fit)$/, '$1-content'],
  [/:px$/, '1px'],
  [/:lh$/, '1lh'],
  [/:full$/, '100%'],
  [/:prose$/, '65ch'],
  [/:fr$/, 'minmax(0, 1fr)'],
  [/:first$/, '-9999'],
  [/:last$/, '9999'],
  [/:square$/, '1 / 1'],
  [/:current$/, 'currentcolor'],
  [/^will-change:scroll$/, 'scroll-position'],
  [/:(top|bottom|left|right)-(\w+)$/, '$1 $2'],
];

/** The keywords that are no theme token, under a key whose other words are. */
const CSS_KEYWORD = /^(auto|none|linear|transparent)$/;

export function bareValueOf({ properties: [property = ''] }: KeyRow): string | undefined {
  return BARE_VALUES.find(([pattern]) => pattern.test(property))?.[1];
}

function spelledValueOf(subjects: readonly string[]): string | undefined {
  for (const [pattern, css] of KEYWORD_VALUES) {
    const match = subjects.map((subject) => pattern.exec(subject)).find(Boolean);
    if (match) return css.replace(/\$(\d)/g, (_, group: string) => match[+group] ?? '');
  }
  return undefined;
}

/** The CSS of each keyword that a converter could not guess. `true` is the empty keyword. */
export function keywordValuesOf(row: KeyRow, takesTokens: boolean): Record<string, string> {
  const values: Record<string, string> = {};
  const bare = row.accepts.includes('flag') && bareValueOf(row);
  if (bare) values[''] = bare;

  for (const keyword of Object.keys({ ...row.keywords, ...row.synonyms })) {
    const css = spelledValueOf(row.properties.map((property) => `${property}:${keyword}`));
    if (css !== undefined) values[keyword] = css;
    else if (takesTokens && CSS_KEYWORD.test(keyword)) values[keyword] = keyword;
  }
  return values;
}
