import { MAX_SOURCE_BYTES } from '@csszyx/core';
import { textOrEmpty } from '@csszyx/tailwind';

/** A file that is only read for context says nothing if it is missing, or over the limit. */
export function sourceAt(path: string): string {
  return textOrEmpty(path, MAX_SOURCE_BYTES);
}
