import { classesOf } from '../transform/classes-of';
import { wordsOf } from '../transform/escape';
import { takesObjectValue } from '../transform/key-facts';

/**
 * A part of an `szv` config without its keys. An object is the list of its values, in key order and
 * without those that are `undefined`. A leaf is its classes, with spaces between them.
 *
 * `{ p: 4, hover: { bg: 'black' } }` → `['p-4', ['hover:bg-black']]`
 */
export type Outline = string | readonly Outline[];

export type VariantsOutline = readonly [
  base: Outline,
  variants: Outline,
  compoundVariants: Outline,
  slots: Outline,
  compoundSlots: Outline,
];

function isFields(value: unknown): value is object {
  return typeof value === 'object' && !!value && !Array.isArray(value);
}

function outlineValues(node: unknown, outline: (value: unknown, key: string) => Outline): Outline {
  return Object.entries(node || {})
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => outline(value, key));
}

function outlineLayer(layer: unknown, prefix?: string): Outline {
  if (!layer || typeof layer === 'string') return wordsOf((layer || '') as string).join(' ');
  if (!isFields(layer)) throw new TypeError('An szv layer must be an sz object or a string.');
  // One key can cancel another, so a leaf has only the classes that the whole layer keeps.
  const kept = classesOf(layer, prefix);

  const outlineBranch = (branch: object, wrap: (inner: object) => object): Outline =>
    outlineValues(branch, (value, key) =>
      isFields(value) && !takesObjectValue(key)
        ? outlineBranch(value, (inner) => wrap({ [key]: inner }))
        : classesOf(wrap({ [key]: value }), prefix)
            .filter((name) => kept.includes(name))
            .join(' '),
    );
  return outlineBranch(layer, (whole) => whole);
}

/**
 * The classes of every layer of an `szv` config, as plain JSON. With it, the runtime merges layers
 * and needs no code to lower them. `prefix` goes before each class of an object: `'tw:'`.
 *
 * @throws If a layer cannot be lowered.
 */
export function outlineVariants(config: object, prefix?: string): VariantsOutline {
  const { base, variants, compoundVariants, slots, compoundSlots } = config as Readonly<
    Record<string, unknown>
  >;
  const layer = (value: unknown): Outline => outlineLayer(value, prefix);
  const bySlot = (value: unknown): Outline => {
    if (value && !isFields(value)) {
      throw new TypeError('With slots, szv takes { slotName: layer } for an option or a compound.');
    }
    return outlineValues(value, layer);
  };
  const option = slots ? bySlot : layer;
  const compounds = (list: unknown, outline: typeof layer): Outline =>
    outlineValues(list, (compound) => outline((compound as { sz?: unknown }).sz));

  return [
    layer(base),
    outlineValues(variants, (options) => outlineValues(options, option)),
    compounds(compoundVariants, option),
    bySlot(slots),
    compounds(compoundSlots, layer),
  ];
}
