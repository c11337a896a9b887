import { MAX_DEPTH } from '../limits';
import { camelCase } from '../vocabulary/camel-case';
import { VARIANTS } from '../vocabulary/variants';
import { gives, nest } from './spell-utility';
import { splitOutside, unescapeCss } from './syntax';

/** One way to write a class's variants: the keys that its utility goes under. */
export interface VariantPath {
  readonly keys: readonly string[];
  /** Whether it needs Tailwind's own syntax. Arbitrary variants do not count. */
  readonly raw: boolean;
}

function spells(keys: readonly string[], variants: string): boolean {
  // The object itself and the deepest value, a mask's stop, take four levels.
  if (keys.length > MAX_DEPTH - 4) return false;
  // `color` is the hardest key to stand under a variant: `fill: { color }` is a value.
  return gives(nest([...keys, 'color'], 'x'), `${variants}:text-x`);
}

function unbracketed(argument: string): string[] {
  const inner = argument.slice(1, -1);
  const pseudoClass = /^:([a-z-]+)$/.exec(inner)?.[1];
  return [...(pseudoClass ? [camelCase(pseudoClass)] : []), unescapeCss(inner), inner, argument];
}

/** Nested spellings of one variant, the best first. Not all of them give it back. */
function guesses(variant: string, depth = 0): string[][] {
  const [base = '', label] = splitOutside(variant, '/');
  if (depth > MAX_DEPTH) return [];
  if (label && base.startsWith('@')) return guesses(base).map((keys) => [...keys, label]);
  if (/^@?\[/.test(variant)) return [[unescapeCss(variant)], [variant]];

  const name = camelCase(variant);
  const identifier = /^(@?[a-z\d]+|\*+)$/i.test(name) ? [[name]] : [];
  // The last that fits is the longest: `nth-last-3` is not `nth`.
  const row = VARIANTS.findLast((row) => row.takes && variant.startsWith(`${row.name}-`));
  if (!row?.takes || VARIANTS.some((row) => row.name === variant)) return identifier;

  const head = row.named && label ? [row.key, label] : [row.key];
  const argument = (row.named ? base : variant).slice(row.name.length + 1);
  let tails: string[][] = [];
  if (argument.startsWith('[')) tails = unbracketed(argument).map((key) => [key]);
  else if (row.takes === 'variant' || row.takes === 'selector')
    tails = guesses(argument, depth + 1);
  else if (row.takes !== 'size') tails = [[argument]];
  return [...tails.map((tail) => [...head, ...tail]), ...identifier];
}

function spellVariant(variant: string, taken: readonly string[]): VariantPath {
  const keys = guesses(variant).find(
    (guess) => !taken.includes(guess[0] ?? '') && spells(guess, variant),
  );
  return keys ? { keys, raw: false } : { keys: [variant], raw: true };
}

/**
 * The spellings of a class's variants, the best first. Each is checked by lowering it.
 *
 * @param taken Keys of the outermost object that hold a value, and so cannot be variants.
 */
export function* spellVariants(
  variants: readonly string[],
  taken: readonly string[],
): Generator<VariantPath> {
  if (variants.length === 0) {
    yield { keys: [], raw: false };
    return;
  }
  const whole = variants.join(':');
  const paths = variants.map((variant, at) => spellVariant(variant, at === 0 ? taken : []));
  const candidates = [
    { keys: paths.flatMap(({ keys }) => keys), raw: paths.some(({ raw }) => raw) },
    { keys: variants, raw: true },
    { keys: [whole], raw: true },
  ];
  for (const candidate of candidates) if (spells(candidate.keys, whole)) yield candidate;
}
