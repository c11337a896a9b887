import { runtimeValueOf, type Finding, type Place } from '@csszyx/core';
import type { Reason, Runtime } from '../evaluate/value';
import { textOf } from '../source/module';

export interface PlacedFinding {
  readonly finding: Finding;
  readonly place: Place;
}

/** Ends the work on one attribute or call. */
export class LimitExceeded extends Error {
  constructor(readonly finding: Finding) {
    super(finding.message);
  }
}

export const ATTRIBUTE_TOO_LARGE: Finding = {
  code: 'attribute-too-large',
  message: 'This sz value is larger than the limit of 100 KB.',
  help: 'Split it over several elements, or move large values such as data URLs into CSS.',
};

const PASS_ON =
  'Choose between literal styles with a condition or a lookup (`sizes[size]`). ' +
  'To take styles from a caller, write `sz={[base, className]}`. For data, use `dynamic()`.';

const EXPLANATIONS: Record<Reason, readonly [fact: string, help: string]> = {
  parameter: ['is a parameter', PASS_ON],
  reassigned: [
    'can be assigned again',
    'Make it a `const`, and choose its value with a condition: `const look = on ? a : b`.',
  ],
  mutated: [
    'is changed after it is made',
    'Leave it as it is, and add to it where it is used: `sz={[look, on && { p: 2 }]}`.',
  ],
  'handed-out': [
    'is passed to a function that could change it',
    'If nothing changes it, say so with `as const`, `Object.freeze()` or the type `SzObject`.',
  ],
  import: [
    'is imported from a module where the build cannot find it',
    'Check the path and the name, and export it as a `const`.',
  ],
  call: ['calls a function that the build cannot read', PASS_ON],
  'computed-key': [
    'is a key that is computed at run time',
    'Write out each key, and choose between the objects with a condition or a lookup.',
  ],
  'partial-class': [
    'builds a class at run time',
    'Write each class whole, or use an object, where a value may be a variable: `{ p: n }`.',
  ],
  'sz-prop': [
    "never arrives as a prop: a caller's `sz` is compiled to `className`",
    'Read `className` instead: `sz={[base, className]}`.',
  ],
  circular: ['is defined in terms of itself', 'Write out the styles that it can give.'],
  expression: ['is known only at run time', PASS_ON],
};

export function unresolved({ place, unknown }: Runtime): PlacedFinding {
  const reason = unknown?.reason ?? 'expression';
  const [fact, help] = EXPLANATIONS[reason];
  const subject = excerpt(unknown?.subject ?? place);
  const message = `${subject} ${fact}, so its classes are unknown and may have no CSS.`;
  // Most functions change nothing, and what it holds until then has CSS.
  const code = reason === 'handed-out' ? 'uncertain-value' : 'unresolved-value';
  return { place, finding: { code, message, help } };
}

/** An unknown item of an array is no error, but some are signs of a mistake. */
export function doubtsAbout(item: Runtime): PlacedFinding[] {
  if (!/^(mutated|partial-class|sz-prop)$/.test(item.unknown?.reason ?? '')) return [];
  const { place, finding } = unresolved(item);
  return [{ place, finding: { ...finding, code: 'uncertain-value' } }];
}

export function unsupportedRuntimeValue(key: string, value: Runtime): PlacedFinding {
  if (value.unknown?.reason === 'handed-out') return unresolved(value);
  const { place } = value;
  const choose = 'Choose between literals with a condition or a lookup, or give it a union type.';
  const finding: Finding = {
    code: 'unsupported-runtime-value',
    message: `${excerpt(place)} is known only at run time, and \`${key}\` cannot take it here.`,
    help: runtimeValueOf(key)
      ? `Move it to an element's own \`sz\`, where it can become a CSS variable. Or: ${choose}`
      : `${choose} For any CSS value, write \`css: { property: value }\`.`,
  };
  return { place, finding };
}

export function invalidValue(place: Place, help: string): PlacedFinding {
  const message = `${excerpt(place)} has no meaning here.`;
  return { place, finding: { code: 'invalid-value', message, help } };
}

function excerpt(place: Place): string {
  const text = textOf({ ...place, end: Math.min(place.end, place.start + 200) }).replace(
    /\s+/g,
    ' ',
  );
  return `\`${text.length > 48 ? `${text.slice(0, 47)}…` : text}\``;
}
