import type { ClassAuthority } from '@csszyx/tailwind';
import { oncePer } from '../memoize';
import { bestMatches, MOST_ITEMS } from './best-matches';
import type { Completion, Completions } from './results';
import { colorOf, OPACITIES, setsColor, summaryOf } from './theme-values';

export interface ClassPlace {
  /** The class up to the cursor. */
  readonly typed: string;
  readonly offset: number;
  /** Under a variant of sz, the compiler writes the prefix. */
  readonly gainsPrefix: boolean;
  readonly plainClasses: Iterable<string>;
}

const variantsOf = oncePer((tailwind: ClassAuthority) =>
  [...new Set(tailwind.listVariants())]
    .filter((variant) => tailwind.hasVariant(variant))
    .map((variant) => variant + tailwind.separator),
);

const utilitiesOf = oncePer((tailwind: ClassAuthority) => [
  ...['group', 'peer'].map((marker) => tailwind.split(tailwind.withPrefix(marker)).utility),
  ...tailwind.listClasses(),
]);

/** Completes the last part of a class, which may become a variant or the utility. */
export function completeClass(place: ClassPlace, tailwind: ClassAuthority): Completions {
  const { typed, offset, gainsPrefix } = place;
  const { prefix, variants, utility } = tailwind.split(typed);
  const lacksPrefix = !gainsPrefix && !typed.startsWith(prefix);
  const isAtPrefix = lacksPrefix && prefix.startsWith(typed);
  const part = isAtPrefix ? '' : utility.replace(/^!/, '');
  // A missing prefix goes before all that is typed.
  const lead = lacksPrefix
    ? prefix + (isAtPrefix ? '' : typed.slice(0, -part.length || undefined))
    : '';

  const isBare = variants.length === 0 && (lacksPrefix || prefix === '');
  const plain = new Set(isBare && !gainsPrefix ? place.plainClasses : []);
  const offered = new Set(
    variantsOf(tailwind).filter(
      (name) => !variants.includes(name.slice(0, -tailwind.separator.length)),
    ),
  );
  const names = [...offered, ...plain, ...utilitiesOf(tailwind), ...unlisted(part, tailwind)];
  const matches = [...new Set(bestMatches(names, part))];

  const items = matches.slice(0, MOST_ITEMS).map((name): Completion => {
    const text = plain.has(name) ? name : lead + name;
    if (offered.has(name)) return { kind: 'variant', label: text, text };
    const className = tailwind.join([], name);
    const [detail, color] = [summaryOf(className, tailwind), colorOf(className, tailwind)];
    return { kind: 'class', label: text, text, detail, color };
  });
  const start = offset - (lacksPrefix ? typed : part).length;
  // Even a whole list may gain an item, as it does from `p-1` to `p-13`.
  return { start, end: offset, items, isIncomplete: true };
}

/** Tailwind lists neither every number nor the opacities of a colour. */
function unlisted(part: string, tailwind: ClassAuthority): string[] {
  const base = part.replace(/\/\d*$/, '');
  const isColor = base !== part && setsColor(tailwind.join([], base), tailwind);
  const names = isColor ? OPACITIES.map((opacity) => `${base}/${opacity}`) : [];
  return tailwind.hasCss(tailwind.join([], part)) ? [...names, part] : names;
}
