import { camelCase } from '@csszyx/core';
import { longhandsOf, type Longhands } from '../css/longhands';
import type { Sheet } from '../css/sheet';
import { Unsupported } from '../css/unsupported';
import { foldMath, split } from '../css/values';
import { isInternal, isVariable, substitute } from '../css/variables';
import { branchForWeb } from './branches';
import type { Style, StyleValue, Target } from './target';

/** Marks the value that is printed as a call to `css.keyframes`. */
export const KEYFRAMES = '$keyframes';

/** Tailwind's tests for colour features that every browser it supports has. */
export const MODERN_COLOR =
  /^@supports \((color: ?(color-mix|lab|rgb\(from)|background-image: ?linear-gradient\(in lab)/;

/** StyleX drops these without a word. */
const REFUSED = new Set(['all', 'background']);

const ANIMATION_PARTS: readonly (readonly [part: string, pattern: RegExp, initial: string])[] = [
  ['duration', /^[\d.]+m?s$/, '0s'],
  ['delay', /^-?[\d.]+m?s$/, '0s'],
  ['timing-function', /^(linear|ease|step|cubic-bezier)([(-]|s\(|$)/, 'ease'],
  ['iteration-count', /^([\d.]+|infinite)$/, '1'],
  ['direction', /^(normal|reverse|alternate(-reverse)?)$/, 'normal'],
  ['fill-mode', /^(forwards|backwards|both)$/, 'none'],
  ['play-state', /^(running|paused)$/, 'running'],
  ['name', /^[\w-]+$/, 'none'],
];

/** React Strict DOM in a browser, where StyleX makes CSS of it again. */
export const STRICT_WEB: Target = {
  name: 'React Strict DOM',
  hasVariables: true,

  conditionOf(condition) {
    if (MODERN_COLOR.test(condition)) return true;
    if (/^(:|@(media|supports|container) )/.test(condition)) return condition;
    throw new Unsupported(`has no \`${condition}\``);
  },

  checkPseudoElement(_element, _declaration, conditions) {
    // StyleX would write the state after the pseudo-element, where it means another thing.
    if (conditions.some((condition) => condition.startsWith(':'))) {
      throw new Unsupported("has no condition for the state of a pseudo-element's owner");
    }
  },

  longhandsOf(property, value, sheet) {
    if (REFUSED.has(property)) {
      throw new Unsupported(`has no \`${property}\``, 'Set its longhands, such as with `bg-*`.');
    }
    return property === 'animation' ? animationParts(value, sheet) : longhandsOf(property, value);
  },

  groupOf: (property) => (/^border-.*(style|width)$/.test(property) ? 'border' : property),
  readsOf: () => [],

  convert(declarations, _lookup, sheet) {
    const style: Record<string, StyleValue> = {};
    for (const [property, value] of declarations) {
      const frames = property === 'animation-name' ? framesOf(value, sheet) : undefined;
      style[keyOf(property)] = frames ? { [KEYFRAMES]: frames } : fold(property, value);
    }
    // In `border-t border-dashed`, Tailwind counts on its reset to keep the other sides away.
    const keys = Object.keys(style);
    const hasWidth = keys.some((key) => /^border.*Width$/.test(key));
    for (const key of keys.filter((each) => hasWidth && /^border.*Style$/.test(each))) {
      style[key.replace(/Style$/, 'Width')] ??= '0px';
    }
    return style;
  },

  branch: branchForWeb,
};

/** Browsers round a line's height down, so `text-sm` needs 1.42858 and not 1.42857 to be 20px. */
function fold(property: string, value: string): string {
  const folded = foldMath(value);
  const isRounded = property === 'line-height' && folded !== value && /^\d\.\d{5}$/.test(folded);
  return isRounded ? (Number(folded) + 1e-5).toFixed(5) : folded;
}

function keyOf(property: string): string {
  return isVariable(property) ? property : camelCase(property);
}

/** An animation has no conditions, so each of its variables must have one value. */
function fromTheme(value: string, { variables, rethemed }: Sheet): string {
  const valueOf = (name: string): string | undefined => {
    const values = variables.get(name) ?? [];
    if (values.some(({ conditions }) => conditions.length > 0 || rethemed.has(name))) {
      throw new Unsupported(`cannot switch between the values of \`${name}\` in an animation`);
    }
    return values.at(-1)?.value;
  };
  return substitute(value, { valueOf, staysOpen: (name) => !isInternal(name) }) ?? value;
}

function animationParts(value: string, sheet: Sheet): Longhands {
  const resolved = fromTheme(value, sheet);
  const rest = split(resolved);
  const longhands = ANIMATION_PARTS.map(([part, pattern, initial]) => {
    const at = rest.findIndex((word) => pattern.test(word));
    return [`animation-${part}`, (at < 0 ? undefined : rest.splice(at, 1)[0]) ?? initial] as const;
  });
  if (split(resolved, ',').length > 1 || rest.some((word) => word !== 'none')) {
    throw new Unsupported('takes one animation, whose parts are known at build time');
  }
  return longhands;
}

function framesOf(name: string, sheet: Sheet): Style | undefined {
  const frames = sheet.keyframes.get(name);
  if (!frames) return undefined;
  if (JSON.stringify(frames).includes('var(--tw-')) {
    throw new Unsupported(`cannot pass the variables of other classes to \`@keyframes ${name}\``);
  }
  return Object.fromEntries(
    Object.entries(frames).map(([offset, frame]) => [
      offset,
      Object.fromEntries(Object.entries(frame).map(([p, v]) => [keyOf(p), fromTheme(v, sheet)])),
    ]),
  );
}
