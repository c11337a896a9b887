import type { SzValue } from '@csszyx/core';
import { notCompiled } from './not-compiled';

export type { SzValue };

type Dimension = number | 'auto' | `${number}%`;

/** A plain style that fits a `View`, a `Text` and an `Image`. It may hold more keys than these. */
export interface NativeStyle {
  readonly backgroundColor?: string;
  readonly color?: string;
  readonly fontSize?: number;
  readonly height?: Dimension;
  readonly opacity?: number;
  readonly width?: Dimension;
}

/**
 * A value for the `style` prop of React Native's views. The build replaces each call with a
 * constant. Of several arguments, the later wins for each CSS property.
 */
export const tw: (...styles: SzValue[]) => NativeStyle = notCompiled;
