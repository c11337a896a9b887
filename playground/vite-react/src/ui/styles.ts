import type { SzObject } from 'csszyx';

export const control = {
  h: 7,
  rounded: 'md',
  border: true,
  borderColor: 'line',
  bg: 'panel',
  px: 2,
  text: 'xs',
  weight: 'medium',
  color: 'ink',
  cursor: 'pointer',
  hover: { bg: 'sunken' },
} as const satisfies SzObject;

export const label = {
  display: 'flex',
  items: 'center',
  gap: 2,
  text: 'xs',
  color: 'muted',
} as const satisfies SzObject;

/** Two sides that fill the window, and stack on a narrow screen. */
export const sides = {
  display: 'grid',
  gridCols: 1,
  gap: 3,
  lg: { h: 'full', gridCols: 'minmax(0,9fr) minmax(0,11fr)', gridRows: 1 },
} as const satisfies SzObject;
