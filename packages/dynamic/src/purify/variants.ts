import { VARIANTS } from '@csszyx/core';

const NAME = String.raw`[a-zA-Z][\w-]*`;
/** In a selector, Tailwind reads `_` as a space, which is a combinator. */
const SELECTOR_NAME = '[a-zA-Z][a-zA-Z\\d-]*';
const SIZE = String.raw`(\d*x[sl]|sm|md|lg|\[\d+(\.\d+)?(px|r?em)\])`;

/** The variants with an argument, as Tailwind spells them. None has room for a combinator. */
const WITH_ARGUMENT = new RegExp(
  `^(${[
    String.raw`(data|aria)-(${NAME}|\[${NAME}([~|^$*]?=([\w-]+|'[\w-]*'))?\])`,
    String.raw`(has|not|in|group|peer)-\[[.#:]?${SELECTOR_NAME}([.#:]${SELECTOR_NAME})*\]`,
    String.raw`has-\[\[${NAME}(=[\w-]+)?\]\]`,
    String.raw`nth-(last-)?(of-type-)?(\d+|\[(odd|even|[\dn+_-]+)\])`,
    String.raw`supports-(${NAME}|\[${NAME}(:[\w-]+)?\])`,
    String.raw`(min|max)-${SIZE}`,
    String.raw`@((min|max)-)?${SIZE}(/[\w-]+)?`,
  ].join('|')})$`,
);

/** These read another element, or turn a condition round. They still style the element itself. */
const COMPOUND = /^(?:(?:group|peer)-(.+?)(?:\/[\w-]+)?|(?:not|in|has)-(.+))$/;

let plain: ReadonlySet<string> | undefined;

/** Whether a variant, as Tailwind spells it, styles nothing but the element and what is in it. */
export function isSafeVariant(variant: string, allowed: ReadonlySet<string>): boolean {
  plain ??= new Set(VARIANTS.flatMap(({ kind, name }) => (kind === 'parametric' ? [] : name)));
  if (plain.has(variant) || allowed.has(variant) || WITH_ARGUMENT.test(variant)) return true;
  const [, ofMarker, ofOther] = COMPOUND.exec(variant) ?? [];
  const inner = ofMarker ?? ofOther;
  return inner !== undefined && isSafeVariant(inner, allowed);
}
