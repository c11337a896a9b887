import { camelCase } from '@csszyx/core';
import { CORNERS, SIDES } from '../css/longhands';
import type { Style, StyleValue } from './target';

const SHORTHANDS = Object.entries({
  padding: SIDES.map((side) => `padding-${side}`),
  margin: SIDES.map((side) => `margin-${side}`),
  borderWidth: SIDES.map((side) => `border-${side}-width`),
  borderStyle: SIDES.map((side) => `border-${side}-style`),
  borderColor: SIDES.map((side) => `border-${side}-color`),
  borderRadius: CORNERS.map((corner) => `border-${corner}-radius`),
  gap: ['row-gap', 'column-gap'],
  overflow: ['overflow-x', 'overflow-y'],
}).map(([shorthand, longhands]) => ({ shorthand, keys: longhands.map(camelCase) }));

/** Writes equal longhands as their shorthand, which a caller's own style can then override. */
export function withShorthands(style: Style): Style {
  const entries = new Map(Object.entries(style));
  for (const { shorthand, keys } of SHORTHANDS) {
    const [value, ...others] = keys.map((key) => entries.get(key));
    const text = JSON.stringify(value);
    if (value === undefined || others.some((other) => JSON.stringify(other) !== text)) continue;
    // It would replace React Strict DOM's own reset, such as `margin: 0`, with nothing.
    if (lacksDefault(value)) continue;
    for (const key of keys) entries.delete(key);
    entries.set(shorthand, value);
  }
  return Object.fromEntries(entries);
}

function lacksDefault(value: StyleValue): boolean {
  return (
    typeof value === 'object' && value !== null && 'default' in value && value.default === null
  );
}
