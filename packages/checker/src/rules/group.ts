import type { Fix } from '../result';
import type { Written } from './context';

/** The classes of one element, in the order in which they are written, and how they relate. */
export interface Group<Item> {
  readonly items: readonly Item[];
  readonly nameOf: (item: Item) => string;
  readonly writtenOf: (item: Item) => Written;
  readonly together: (a: Item, b: Item) => boolean;
  /** Whether `a` never applies without `b`. */
  readonly implies: (a: Item, b: Item) => boolean;
  /** Whether a merger, and not the stylesheet, may pick the winner. */
  readonly isMerged: (item: Item) => boolean;
  readonly removalOf: (item: Item) => Fix | undefined;
  /** Removes one of two that are the same, if the look surely stays. */
  readonly removalOfRepeat: (first: Item, second: Item) => Fix | undefined;
  /** Whether it can go, given that the stylesheet lets `winner` override all of it. */
  readonly isIdle: (loser: Item, winner: Item) => boolean;
}

/** A class is compared with this many others for the same property. Real elements have a few. */
export const MAX_RIVALS = 64;
