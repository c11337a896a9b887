import { SIDES } from '../css/longhands';
import { Unsupported } from '../css/unsupported';
import { foldMath, toPixels, toSrgb } from '../css/values';
import type { Property } from './native-properties';
import { stepsOf, TRANSFORM_PROPERTIES, type Step } from './native-transform';
import { factor, pixels, round, shadowsOf, type Shadow } from './native-values';
import type { Lookup, Style, StyleValue, Target } from './target';

/** What differs between React Native and React Strict DOM on top of it. */
export interface Dialect {
  readonly properties: ReadonlyMap<string, Property>;
  /** Whether it works out `em`, line heights and the direction of `flex` as CSS does. */
  readonly followsCss: boolean;
  writeTransform(steps: readonly Step[]): StyleValue;
  writeTextShadow(shadow: Shadow): Style;
}

const CURRENT_COLOR = /\bcurrentcolor\b/gi;

export function groupOf(property: string): string {
  if (TRANSFORM_PROPERTIES.includes(property)) return 'transform';
  return (
    /^(border|outline)-(.*width|style)$|^(overflow)-[xy]$/.exec(property)?.[0].split('-')[0] ??
    property
  );
}

export const readsOf: Target['readsOf'] = (_property, value) =>
  value.search(CURRENT_COLOR) >= 0 ? ['color'] : [];

function refusal(property: string, message: string, help?: string): Unsupported {
  return new Unsupported(message, help, property);
}

/** In pixels and sRGB, with no arithmetic left that the build can do. */
function resolve(property: string, value: string, lookup: Lookup, dialect: Dialect): string {
  const ownColor = property === 'color' ? 'inherit' : lookup('color');
  const colored = toSrgb(value.replace(CURRENT_COLOR, ownColor ?? 'currentcolor'));
  const plain = foldMath(toPixels(colored));
  const times = property === 'line-height' ? factor(plain) : undefined;
  if (dialect.followsCss || (times === undefined && !/\dem\b/.test(plain))) return plain;
  if (times === 0 || /^0em$/.test(plain)) return '0';

  const written = property === 'font-size' ? undefined : lookup('font-size');
  const fontSize = written === undefined ? undefined : pixels(foldMath(toPixels(written)));
  if (fontSize === undefined) {
    const help = 'Add a text size to the same call, such as `text-base`, or give a length.';
    throw refusal(property, `cannot take \`${property}\` relative to an inherited font size`, help);
  }
  return times === undefined
    ? foldMath(toPixels(plain, fontSize))
    : `${round(times * fontSize, 3)}px`;
}

/** Puts what native says in another way in its terms. */
function restate(given: ReadonlyMap<string, string>, lookup: Lookup): Map<string, string> {
  const declarations = new Map(given);
  for (const line of ['border', 'outline']) {
    if (!/^(none|hidden)$/.test(given.get(`${line}-style`) ?? '')) continue;
    const widths =
      line === 'border' ? SIDES.map((side) => `border-${side}-width`) : ['outline-width'];
    return new Map(
      [...given.keys(), ...widths].filter((p) => p.endsWith('width')).map((p) => [p, '0']),
    );
  }
  const [x, y] = [given.get('overflow-x'), given.get('overflow-y')];
  if (x !== y) {
    const property =
      y === undefined || (x !== undefined && x !== 'hidden') ? 'overflow-x' : 'overflow-y';
    throw refusal(property, 'has one `overflow` for both axes', 'To scroll, use a `ScrollView`.');
  }
  if (x !== undefined) return new Map([['overflow', x]]);
  // A view is a column unless it is told otherwise, and Tailwind's `flex` is a row.
  if (given.get('display') === 'flex' && !lookup('flex-direction')) {
    declarations.set('flex-direction', 'row');
  }
  return declarations;
}

export function convert(
  given: ReadonlyMap<string, string>,
  lookup: Lookup,
  dialect: Dialect,
): Style {
  const style: Record<string, StyleValue> = {};
  const steps = new Map<string, Step[]>();
  const ask: Lookup = (name) =>
    dialect.followsCss && name === 'flex-direction' ? 'row' : lookup(name);
  for (const [property, written] of restate(given, ask)) {
    const value = resolve(property, written, lookup, dialect);
    const accept = <Result>(result: Result | undefined): Result => {
      if (result === undefined) throw refusal(property, `has no \`${property}: ${value}\``);
      return result;
    };
    if (TRANSFORM_PROPERTIES.includes(property)) {
      steps.set(property, accept(stepsOf(property, value)));
    } else if (property === 'text-shadow') {
      const [shadow = NO_SHADOW, second] = accept(shadowsOf(value));
      if (second) throw refusal(property, 'draws only one shadow behind a text');
      Object.assign(style, dialect.writeTextShadow(shadow));
    } else {
      const row = dialect.properties.get(property);
      // Where nothing draws an outline, there is none to hide.
      if (!row && property === 'outline-width' && value === '0') continue;
      if (!row) throw refusal(property, `has no \`${property}\``);
      style[row.key] = accept(row.read(value));
    }
  }
  if (steps.size === 0) return style;
  const inOrder = TRANSFORM_PROPERTIES.flatMap((property) => steps.get(property) ?? []);
  return { transform: dialect.writeTransform(inOrder) };
}

const NO_SHADOW: Shadow = { isInset: false, lengths: [0, 0, 0], color: 'transparent' };
