import type { SzValue } from '@csszyx/core';
import { notCompiled } from './not-compiled';

export type { SzValue };

/** What `css.create` makes of one style. Only React Strict DOM can read it. */
export type StrictStyle = Readonly<Record<string, never>>;

/**
 * A value for the `style` prop of React Strict DOM's `html.*` elements. The build replaces each
 * call with a constant. Of several arguments, the later wins for each CSS property.
 */
export const tw: (...styles: SzValue[]) => StrictStyle = notCompiled;
