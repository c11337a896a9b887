import { nameOfKey, transform, VOCABULARY, type KeyRow } from '@csszyx/core';
import type { ClassParts } from './class-parts';
import type { DesignSystem } from './design-system';
import { rowsByKey } from './keys';
import { nearest, nearestSteps } from './nearest';
import {
  didYouMean,
  otherKey,
  quote,
  verdict,
  type Advice,
  type Use,
  type Verdict,
} from './verdict';

/** For a known key whose class has no CSS. */
export function unknownValue(use: Use, parts: ClassParts, system: DesignSystem): Verdict {
  const key = use.keys.at(-1) ?? '';
  const message = `Tailwind has no CSS for ${quote(parts.utility)}, from this value of ${quote(key)}.`;
  return verdict('unknown-value', { message, ...adviceFor(use, parts, system) });
}

function adviceFor({ keys, value: given }: Use, parts: ClassParts, system: DesignSystem): Advice {
  const key = keys.at(-1) ?? '';
  const row = rowsByKey().get(key);
  const works = (value: string | number | true): boolean => {
    const utility = transform({ [key]: value }).className;
    if (!system.hasCss(parts.prefix + utility)) return false;
    return !siblingFor(key, { ...parts, utility }, system);
  };
  const value = isColorObject(given) ? given.color : given;

  if (typeof value === 'number') {
    const rounded = [Math.round(value * 4) / 4, Math.round(value)].find(works);
    if (rounded !== undefined) {
      const help = `Did you mean \`${rounded}\`? For an exact length, give a unit: \`'${value}px'\`.`;
      return { help, correction: { kind: 'value', value: rounded } };
    }
  }
  const root = `${row?.root ?? nameOfKey(key)}-`;
  const keywords = Object.keys(row?.keywords ?? {});
  if (typeof value === 'string') {
    // What follows the word is kept: `bleu-500/20!`.
    const [, word = '', rest = ''] = /^([^/!]*)(.*)$/s.exec(value) ?? [];
    const listed = system
      .listClasses()
      .flatMap((name) => (name.startsWith(root) ? name.slice(root.length) : []));
    const guesses = [
      `${word}-500`,
      ...nearestSteps(word, listed),
      ...nearest(word, [...keywords, ...listed]),
    ];
    const suggestion = [...guesses.map((guess) => guess + rest), word].find(
      (guess) => guess !== value && works(guess),
    );
    const help = didYouMean(suggestion);
    if (help && suggestion) return { help, correction: { kind: 'value', value: suggestion } };
  }

  if (row?.key.startsWith('prose') && !system.hasUtility('prose')) {
    return { help: "Add `@plugin '@tailwindcss/typography';` to the stylesheet." };
  }
  const namespace = row?.namespaces[0];
  if (namespace && typeof value === 'string' && /^[\w-]+$/.test(value)) {
    const variable = quote(`--${namespace}-${value}`);
    return { help: `Declare ${variable} in \`@theme\`, or use one of the theme's values.` };
  }
  const choices = [...keywords.filter(works), ...(value !== true && works(true) ? ['true'] : [])];
  if (choices.length === 0)
    return { help: 'Use a value from the theme, or plain CSS with its unit.' };
  return { help: `Use a value such as ${choices.slice(0, 12).map(quote).join(', ')}.` };
}

function isColorObject(value: unknown): value is { color: unknown } {
  return typeof value === 'object' && value !== null && 'color' in value;
}

/** For a class that has CSS, but not for the property that its key names. */
export function misplacedValue(
  { keys, value }: Use,
  parts: ClassParts,
  system: DesignSystem,
): Verdict | undefined {
  const key = keys.at(-1) ?? '';
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const sibling = siblingFor(key, parts, system);
  if (!sibling) return undefined;
  return verdict('misplaced-value', {
    message: `${quote(String(value))} is a value of ${quote(sibling.key)}, not of ${quote(key)}.`,
    help: `Write it under ${quote(sibling.key)}, or give ${quote(key)} a value of its own.`,
    correction: otherKey(keys.length - 1, sibling.key),
  });
}

/** The key that a utility belongs to, if that is not `key`. */
function siblingFor(
  key: string,
  { prefix, utility }: ClassParts,
  system: DesignSystem,
): KeyRow | undefined {
  const row = rowsByKey().get(key);
  // A key that is Tailwind's own root, such as `text` or `border`, takes all that follows the root.
  if (!row || nameOfKey(key) === row.root || row.properties.length === 0) return undefined;
  const bare = utility.replace(/^!?-?|!$/g, '');
  if (Object.values({ ...row.keywords, ...row.synonyms }).includes(bare)) return undefined;
  if (row.root !== undefined && !bare.startsWith(`${row.root}-`)) return undefined;

  const css = system.cssOf(prefix + utility) ?? '';
  const sets = new Set(css.match(/(?<=^\s+)[\w-]+(?=: .*;$)/gm));
  if (row.properties.some((property) => sets.has(property))) return undefined;
  const siblings = VOCABULARY.filter(
    ({ root, keywords, properties, legacy }) =>
      !legacy &&
      (Object.values(keywords).includes(bare) || `${bare}-`.startsWith(`${root}-`)) &&
      properties.some((property) => sets.has(property)),
  );
  // `border-2` also sets a default style, but a key that only has keywords cannot be meant.
  return (
    siblings.find(({ keywords }) => Object.values(keywords).includes(bare)) ??
    siblings.find(({ accepts }) => accepts.length > 0)
  );
}
