import type { Definition } from '@csszyx/core/outline/variant-definition';
import { quote } from '../evaluate/test';

// The table is filled as it is used, so this bounds its memory and not the bundle.
const MAX_SELECTIONS = 10_000;
// Each choice costs a comparison and about 5 bytes gzipped. More are faster to look up by name.
const MAX_CHOICES = 64;

const NO_INDEX = '() => 0';

/** A function that gives the definition, whose data is thus not made before it is needed. */
export function definitionCode([rules, defaults, hasSlots]: Definition): string {
  const styled = rules.filter(([layers]) => layers);
  return `() => ${literalCode([styled, defaults, Boolean(hasSlots)])}`;
}

/**
 * A function that gives each plain selection a number of its own, and any other 0. A variant is one
 * digit of that number. Its comparisons are added up, as branches would often be mispredicted.
 *
 * `({ "size": v0 }) => (v0 = v0 === void 0 ? 1 : (v0 === "sm") * 2 + (v0 === "lg") * 3) && v0`
 */
export function indexCode(definition: Definition | undefined): string {
  if (!definition) return NO_INDEX;
  const variants = [...choicesOf(definition)];
  const fields: string[] = [];
  const digits: string[] = [];
  const terms: string[] = [];
  let selections = 1;
  for (const [at, [name, choices]] of variants.entries()) {
    const digit = `v${at}`;
    const tests = [...choices].map((choice, place) => `(${digit} === ${choice}) * ${place + 2}`);
    fields.push(`${quote(name)}: ${digit}`);
    digits.push(`(${digit} = ${digit} === void 0 ? 1 : ${tests.join(' + ') || 0})`);
    terms.push(selections > 1 ? `${digit} * ${selections}` : digit);
    selections *= choices.size + 1;
  }
  const count = variants.reduce((sum, [, choices]) => sum + choices.size, 0);
  if (selections > MAX_SELECTIONS || count > MAX_CHOICES) return NO_INDEX;
  return `({ ${fields.join(', ')} }) => ${[...digits, terms.join(' + ') || 1].join(' && ')}`;
}

/** For each variant that a rule depends on, the code of the values that callers usually pass. */
function choicesOf([rules]: Definition): Map<string, Set<string>> {
  const variants = new Map<string, Set<string>>();
  for (const [name, wanted] of rules.flatMap(([, conditions]) => Object.entries(conditions))) {
    const choices = variants.get(name) ?? new Set();
    variants.set(name, choices);
    for (const option of [wanted].flat().map(String)) {
      if (/^(true|false)$/.test(option)) choices.add('true').add('false');
      else choices.add(/^(0|[1-9]\d{0,8})$/.test(option) ? option : quote(option));
    }
  }
  return variants;
}

/** Unlike JSON, it keeps `undefined`, and `__proto__` as a key. */
function literalCode(data: unknown): string {
  if (Array.isArray(data)) return `[${data.map(literalCode).join(',')}]`;
  if (typeof data === 'string') return quote(data);
  if (data === undefined) return 'void 0';
  if (typeof data === 'number' || typeof data === 'boolean') return String(data);
  if (data === null) return 'null';
  const entries = Object.entries(data).map(
    ([key, value]) => `${key === '__proto__' ? '["__proto__"]' : quote(key)}:${literalCode(value)}`,
  );
  return `{${entries.join(',')}}`;
}
