import { nameOfKey, VOCABULARY } from '@csszyx/core';
import type { DesignSystem } from './design-system';
import { rowsByKey, spellingsOf } from './keys';
import { nearest } from './nearest';
import {
  didYouMean,
  otherKey,
  quote,
  verdict,
  type Advice,
  type Use,
  type Verdict,
} from './verdict';

/** Whether the last key is sound, so that the fault is in its value. */
export function isKnownKey({ keys }: Use, system: DesignSystem): boolean {
  const key = keys.at(-1) ?? '';
  // `css: { … }` and `bg: { color, op }` hold keys that are not the language's.
  const isField = keys.slice(0, -1).some((outer) => holdsFields(outer));
  return (
    isField || rowsByKey().has(key) || key.startsWith('--') || system.hasUtility(nameOfKey(key))
  );
}

function holdsFields(key: string): boolean {
  const kinds = rowsByKey().get(key)?.accepts ?? [];
  return kinds.some((kind) => ['declarations', 'color', 'gradient', 'mask'].includes(kind));
}

export function unknownKey(use: Use, system: DesignSystem): Verdict {
  const key = use.keys.at(-1) ?? '';
  const message = `${quote(key)} is not an sz key or a utility of this project.`;
  return verdict('unknown-key', { message, ...adviceFor(use, system) }, use.keys.length - 1);
}

function adviceFor({ keys, value }: Use, system: DesignSystem): Advice {
  const key = keys.at(-1) ?? '';
  const advice = (help: string, other?: string): Advice => ({
    help,
    correction: otherKey(keys.length - 1, other),
  });
  const name = nameOfKey(key);
  if (system.listVariants().includes(name)) {
    return advice(`It is a variant, so give it an object: ${quote(`${key}: { … }`)}.`);
  }
  const forProperty = VOCABULARY.find(
    ({ properties, target }) => !target && properties.join() === name,
  );
  if (forProperty) {
    return advice(`Use ${quote(forProperty.key)} for ${quote(name)}.`, forProperty.key);
  }

  const own = Object.keys(system.theme.utilities ?? {}).flatMap((utility) =>
    spellingsOf(utility.replace(/-\*$/, '')),
  );
  const variants = typeof value === 'string' ? system.listVariants() : [];
  const [suggestion] = nearest(key, [...rowsByKey().keys(), ...own, ...variants]);
  const row = rowsByKey().get(suggestion ?? '');
  if (suggestion && row?.aliases.includes(suggestion)) {
    return advice(`Did you mean ${quote(suggestion)}, or ${quote(row.key)} for short?`, suggestion);
  }
  return advice(
    didYouMean(suggestion) ??
      (value === true
        ? 'Declare it with `@utility`, or put a plain CSS class in `className`.'
        : 'Declare it with `@utility`, or put a CSS property under the `css` key.'),
    suggestion,
  );
}
