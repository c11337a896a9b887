import type { SzObject, Theme, VariantsOutline } from '@csszyx/core';
import { defineVariants, type Definition } from '@csszyx/core/outline/variant-definition';
import type { Fields } from '@csszyx/core/outline/variant-rules';
import { getState } from '../state';
import { createSelect, type Select } from './szv';

/**
 * `szv`, where the build has lowered the layers.
 *
 * @param indexOf Gives a selection its place in a table of bounded size, or 0 if it has none.
 */
export const __szv = (define: () => Definition, indexOf: (selection: Fields) => number): Select => {
  const select = createSelect(define);
  let theme: Theme | undefined;
  let table: SzObject[] = [];

  const lookUp: Select = (selection) => {
    if (theme !== getState().theme) {
      theme = getState().theme;
      table = [];
    }
    const index = indexOf(selection ?? {});
    return index ? (table[index] ??= select(selection)) : select(selection);
  };
  return Object.assign(lookUp, select);
};

/** For a config that has to run, as one that extends another does. */
export const __szDefine = (config: object, outline: VariantsOutline) => (): Definition =>
  defineVariants(config, outline);
