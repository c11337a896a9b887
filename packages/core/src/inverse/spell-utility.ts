import type { Theme } from '../theme';
import { classesOf } from '../transform/classes-of';
import { camelCase } from '../vocabulary/camel-case';
import { findRows, type Match } from './find-rows';
import { readArbitrary, splitOutside, unescapeCss } from './syntax';

type Scalar = string | number | true;
export type Leaf = Scalar | Readonly<Record<string, Scalar>>;

/** One way to write a utility: a value, and the keys that lead to it. */
export interface Spelling {
  readonly path: readonly string[];
  readonly value: Leaf;
  /** Whether it needs Tailwind's own syntax. */
  readonly raw: boolean;
}

/** A utility in pieces: `-mt-2!`, `bg-black/20`. */
interface Utility {
  readonly sign: string;
  readonly base: string;
  readonly modifier: string | undefined;
  readonly mark: string;
}

/** Older names that Tailwind still reads, for utilities that have a key under today's name. */
const LEGACY: readonly (readonly [RegExp, string])[] = [
  [/^flex-(?=(grow|shrink)(-[\d[(]|!?$))/, ''],
  [/^overflow(?=-ellipsis!?$)/, 'text'],
  [/^(?=decoration-(slice|clone)!?$)/, 'box-'],
  [/^!(.*[^!])$/s, '$1!'],
];

export function nest(path: readonly string[], value: Leaf): object {
  return path.reduceRight<unknown>((inner, key) => ({ [key]: inner }), value) as object;
}

export function gives(sz: object, className: string): boolean {
  const classes = classesOf(sz);
  return classes.length === 1 && classes[0] === className;
}

function isRaw(value: Leaf): boolean {
  if (typeof value === 'object') return Object.values(value).some(isRaw);
  return typeof value === 'string' && /^-?[[(]\S*$|^[\w.-]+\/[[(]/.test(value);
}

/** What a person might have written for a value, the plainest first. */
function readings(value: string, { sign = '', modifier, mark = '' }: Partial<Utility>): Scalar[] {
  if (value === '') return [(modifier ?? '') + mark || true];
  const inner = readArbitrary(value)?.text;
  const texts = inner === undefined ? [value] : [unescapeCss(inner), inner, value];
  const rest = (modifier === undefined ? '' : `/${modifier}`) + mark;
  return texts.flatMap((text): Scalar[] => {
    // `from-30%` is `fromPos: 30`.
    const number = Number(sign + text.replace(/(%|ms)$/, ''));
    return [...(Number.isFinite(number) && !rest ? [number] : []), sign + text + rest];
  });
}

function valuesFor({ row, owner, value }: Match, utility: Utility): Leaf[] {
  const { modifier } = utility;
  const unmodified = readings(value, { ...utility, modifier: undefined });
  if (owner?.accepts.includes('gradient')) {
    return unmodified.map((dir) => ({
      gradient: row.key,
      ...(dir !== true && { dir }),
      ...(modifier && { in: modifier }),
    }));
  }
  if (!row.accepts.includes('color')) return readings(value, utility);
  const objects = unmodified.flatMap((color) =>
    modifier ? readings(modifier, {}).map((op) => ({ color, op })) : [],
  );
  const strings = readings(value, utility);
  // In a mask's stop, a colour is always a field.
  return [...objects, ...(owner ? strings.map((color) => ({ color })) : strings)];
}

function* spellMatch(match: Match, utility: Utility): Generator<Spelling> {
  const { row, owner, respelled = utility.base } = match;
  const { sign, modifier, mark } = utility;
  const className = sign + respelled + (modifier === undefined ? '' : `/${modifier}`) + mark;
  const fields = owner?.accepts.includes('mask')
    ? row.key.replace(/\.(at|color)$/, '').split('.')
    : [];
  const { key, aliases, shorthands } = owner ?? row;
  const value = valuesFor(match, utility).find((candidate) =>
    gives(nest([key, ...fields], candidate), className),
  );
  if (value === undefined) return;

  const raw = isRaw(value);
  yield { path: [key, ...fields], value, raw };
  // The rest are for when another class has taken the key.
  for (const [name, keyword] of Object.entries(shorthands)) {
    if (value === keyword + mark) yield { path: [name], value: mark || true, raw };
  }
  for (const alias of aliases) yield { path: [alias], value, raw };
}

function* spellDeclaration(className: string): Generator<Spelling> {
  const [, property, css = '', mark] = /^\[([^:]+):(.+)\](!?)$/s.exec(className) ?? [];
  if (!property) return;
  const name = camelCase(property);
  const paths = property.startsWith('--') ? [[property], ['css', property]] : [['css', name]];
  if (name === 'animationDelay') paths.unshift([name]);
  const values = [unescapeCss(css), css].flatMap((text) => [
    ...(Number.isFinite(parseFloat(text)) ? [parseFloat(text)] : []),
    `${text}${mark}`,
  ]);
  for (const path of paths) {
    const value = values.find((candidate) => gives(nest(path, candidate), className));
    if (value !== undefined) yield { path, value, raw: false };
  }
}

/** The spellings of a class that has no variants, the best first. Each is checked by lowering it. */
export function* spellUtility(written: string, theme: Theme): Generator<Spelling> {
  const className = LEGACY.reduceRight((text, [old, now]) => text.replace(old, now), written);
  yield* spellDeclaration(className);

  const [, sign = '', body = '', mark = ''] = /^(-?)(.*?)(!?)$/s.exec(className) ?? [];
  const [base = '', modifier, ...others] = splitOutside(body, '/');
  if (others.length === 0) {
    for (const match of findRows(base, theme)) {
      yield* spellMatch(match, { sign, base, modifier, mark });
    }
  }

  if (gives({ [written]: true }, written)) {
    yield { path: [written], value: true, raw: true };
  }
}
