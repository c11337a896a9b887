/** How many items have an offset below `limit`, in a list that ascends by it. A binary search. */
export function countBelow<Item>(
  items: readonly Item[],
  limit: number,
  offsetOf: (item: Item) => number = Number,
): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (offsetOf(items[middle] as Item) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
