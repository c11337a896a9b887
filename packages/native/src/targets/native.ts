import { longhandsOf, SIDES, type Longhands } from '../css/longhands';
import { DARK_SWITCH } from '../css/sheet-variables';
import { minWidthOf } from '../css/states';
import { Unsupported } from '../css/unsupported';
import { toPixels } from '../css/values';
import { branchForNative, DARK } from './branches';
import { convert, groupOf, readsOf, type Dialect } from './native-convert';
import { REACT_NATIVE_PROPERTIES, STRICT_NATIVE_PROPERTIES } from './native-properties';
import type { Target } from './target';
import { MODERN_COLOR } from './web';

const CHOOSE = "Choose in JavaScript: `tw(['bg-white', isOn && 'bg-black'])`.";
/** `:where(.dark, .dark *)`. A device has no class to set, and its colour scheme stands for one. */
const DARK_SELECTOR = new RegExp(String.raw`^:(is|where)\((${DARK_SWITCH}( \*)?(, ?)?)+\)$`);
const NATIVE_QUERY =
  /^@media \((orientation: \w+|prefers-reduced-motion: [\w-]+|(min|max)-(width|height): [\d.]+(px|r?em))\)$/;
const SIDE_STYLE = /^border-.*-style$/;
const SIZE = /^(min-|max-)?(inline|block)-size$/;

/** What Tailwind adds for the sake of browsers. */
function isForBrowsers(condition: string): boolean | undefined {
  if (MODERN_COLOR.test(condition)) return !condition.includes('gradient');
  if (condition === '@media (forced-colors: active)') return false;
  return condition === '@media (hover: hover)' ? true : undefined;
}

function nativeLonghands(property: string, value: string): Longhands {
  if (property === '-webkit-user-select') return [];
  const [, limit = '', axis] = SIZE.exec(property) ?? [];
  if (axis) return [[limit + (axis === 'inline' ? 'width' : 'height'), value]];
  const longhands = longhandsOf(property, value);
  const styles = longhands.filter(([name]) => SIDE_STYLE.test(name));
  // Tailwind's own classes for one side only repeat the style that all sides have.
  const isOwnStyle = styles.some(([, style]) => !/^(solid|var\(--tw-border-style\))$/.test(style));
  if (isOwnStyle && styles.length < SIDES.length) {
    throw new Unsupported('has one border style for all sides');
  }
  return longhands.map(([name, part]) => [name.replace(SIDE_STYLE, 'border-style'), part]);
}

const VIEWS: Dialect = {
  properties: REACT_NATIVE_PROPERTIES,
  followsCss: false,
  writeTransform: (steps) => steps.map(([name, amount]) => ({ [name]: amount })),
  writeTextShadow: ({ lengths: [width = 0, height = 0, blur = 0], color = 'black' }) => ({
    textShadowOffset: { width, height },
    textShadowRadius: blur,
    textShadowColor: color,
  }),
};

/** React Native's own views, and those of react-native-web. */
export const REACT_NATIVE: Target = {
  name: 'React Native',
  hasVariables: false,
  conditionOf(condition) {
    const verdict = isForBrowsers(condition);
    if (verdict !== undefined) return verdict;
    throw new Unsupported('has no states, breakpoints or dark mode in a style', CHOOSE);
  },
  checkPseudoElement(pseudoElement) {
    throw new Unsupported(`has no \`${pseudoElement}\``);
  },
  longhandsOf: nativeLonghands,
  groupOf,
  readsOf,
  convert: (declarations, lookup) => convert(declarations, lookup, VIEWS),
  branch: ([only]) => only?.value ?? null,
};

const STRICT: Dialect = {
  properties: STRICT_NATIVE_PROPERTIES,
  followsCss: true,
  writeTransform: (steps) =>
    steps
      .map(([name, amount]) => {
        const isLength = typeof amount === 'number' && !name.startsWith('scale');
        return `${name}(${amount}${isLength ? 'px' : ''})`;
      })
      .join(' ') || 'scale(1)',
  writeTextShadow: ({ lengths: [x = 0, y = 0, blur = 0], color = 'black' }) => ({
    textShadow: `${x}px ${y}px ${blur}px ${color}`,
  }),
};

/** React Strict DOM on iOS and Android. */
export const STRICT_NATIVE: Target = {
  name: 'React Strict DOM on native',
  hasVariables: false,

  conditionOf(condition) {
    const verdict = isForBrowsers(condition);
    if (verdict !== undefined) return verdict;
    if (condition === DARK || DARK_SELECTOR.test(condition)) return DARK;
    const from = minWidthOf(condition);
    if (from !== undefined) return `@media (min-width: ${from}px)`;
    if (/^:(hover|focus|active)$/.test(condition) || NATIVE_QUERY.test(condition)) return condition;
    // It cannot parse range syntax, and throws when it meets it.
    const below = /^@media \(width < ([\d.]+(?:px|r?em))\)$/.exec(condition)?.[1];
    if (below) return `@media (max-width: ${parseFloat(toPixels(below, 16)) - 0.01}px)`;
    throw new Unsupported(`has no \`${condition}\``, CHOOSE);
  },

  checkPseudoElement(pseudoElement, { property, value }) {
    if (pseudoElement !== '::placeholder') throw new Unsupported(`has no \`${pseudoElement}\``);
    if (property !== 'color') throw new Unsupported('styles only the colour of a placeholder');
    if (/\b(currentcolor|inherit)\b/i.test(value)) {
      throw new Unsupported("cannot give a placeholder the text's colour", 'Name the colour.');
    }
  },

  longhandsOf(property, value) {
    // Of all that `line-clamp-2` sets, it needs only the number.
    if (property === '-webkit-box-orient' || value === '-webkit-box') return [];
    return nativeLonghands(property === '-webkit-line-clamp' ? 'line-clamp' : property, value);
  },
  groupOf,
  readsOf,
  convert: (declarations, lookup) => convert(declarations, lookup, STRICT),
  branch: branchForNative,
};
