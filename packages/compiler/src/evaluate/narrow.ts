import { literalsOf } from '../source/declared-type';
import { choice, literal, mapLeaves, missing, type Value } from './value';
import { equals } from './test';

/**
 * Turns a runtime value whose declared type has few values into a choice between them.
 * Anything else that arrives, against the type, counts as `undefined`.
 */
export function narrow(value: Value): Value {
  return mapLeaves(value, (leaf) => {
    if (leaf.kind !== 'runtime' || !leaf.type) return leaf;
    const { ref, place } = leaf;
    const narrowed = literalsOf(leaf.type)?.reduceRight<Value>(
      (rest, each) => choice(ref && equals(ref, each), literal(each, place), rest),
      missing(place),
    );
    return narrowed ?? leaf;
  });
}
