import { nameOfKey, VARIANTS } from '@csszyx/core';
import type { ClassParts } from './class-parts';
import type { DesignSystem } from './design-system';
import { rowsByKey, spellingsOf } from './keys';
import { nearest } from './nearest';
import { didYouMean, otherKey, quote, verdict, type Use, type Verdict } from './verdict';

/** Names the first variant of a class that Tailwind does not know, if there is one. */
export function unknownVariant(
  { keys }: Use,
  { prefix, variants }: ClassParts,
  system: DesignSystem,
): Verdict | undefined {
  const isValid = (variant: string): boolean => system.hasCss(`${prefix}${variant}:[--x:1]`);
  const variant = variants.find((name) => !isValid(name));
  if (variant === undefined) return undefined;

  // One variant may come from several keys, as `group-hover` does. The innermost is the suspect.
  const words = `-${variant.replace(/\/.*/, '')}-`;
  let index = keys.findIndex((key) => key === variant || nameOfKey(key) === variant);
  if (index < 0) {
    index = keys.slice(0, -1).findLastIndex((key) => words.includes(`-${nameOfKey(key)}-`));
  }
  const key = keys[index] ?? variant;
  const name = nameOfKey(key);

  const names = [...VARIANTS.map((row) => row.name), ...system.listVariants()];
  const spellings = [...names, ...VARIANTS.flatMap((row) => row.keywords)].flatMap(spellingsOf);
  const suggestion = nearest(key, spellings).find((other) =>
    isValid(variant.replace(name, () => nameOfKey(other))),
  );
  const message = `${quote(name === variant ? key : variant)} is not a variant of this project.`;
  const advice =
    index >= 0 && rowsByKey().has(key) && !names.includes(name)
      ? {
          help: `Give ${quote(key)} a value, and put variants outside it: ${quote(`md: { ${key}: … }`)}.`,
        }
      : {
          help:
            didYouMean(suggestion) ??
            'Declare it with `@custom-variant`, or write a selector in brackets.',
          correction: otherKey(index, suggestion),
        };
  return verdict('unknown-variant', { message, ...advice }, index < 0 ? undefined : index);
}

/** `'@md': { myVariant: … }` lowers with no knowledge of the project, and so as a name. */
export function variantAsName(
  { keys }: Use,
  { variants }: ClassParts,
  system: DesignSystem,
): Verdict | undefined {
  for (const [index, key] of keys.entries()) {
    const name = nameOfKey(key);
    const named = variants.find((v) => v.endsWith(`/${key}`) || v.endsWith(`/${name}`));
    if (named === undefined || !system.ownVariants.includes(name)) continue;
    const outer = quote(keys[index - 1] ?? named);
    const message = `${quote(key)} is a variant of this project, but under ${outer} it is read as a name.`;
    const help = `For the variant, put ${quote(key)} outside ${outer}; for the name, write the key ${quote(named)}.`;
    return verdict('variant-as-name', { message, help }, index);
  }
  return undefined;
}
