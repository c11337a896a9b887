import { outlineObject, type Outline } from '../transform/classes-of';
import { rulesOfVariants } from './variant-rules';

export type { Outline };

/** For each rule of an `szv` config, the outline of its layer for each slot. */
export type VariantsOutline = readonly (readonly Outline[])[];

const asObject = (fields: unknown): object => {
  if (fields && (typeof fields !== 'object' || Array.isArray(fields))) {
    throw TypeError(
      'An szv layer must be an sz object or a string. With slots: { slotName: layer }',
    );
  }
  return fields || {};
};

/**
 * The classes of every layer of an `szv` config, as plain JSON. With it, the runtime merges layers
 * and needs no code to lower them. `prefix` goes before each class of an object: `'tw:'`.
 *
 * @throws If a layer cannot be lowered.
 */
export const outlineVariants = (config: object, prefix = ''): VariantsOutline =>
  rulesOfVariants(config).map(([layers]) =>
    Object.entries(asObject(layers)).map(([, layer]) =>
      typeof layer === 'string' ? layer : outlineObject(asObject(layer), prefix, []),
    ),
  );
