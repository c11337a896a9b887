/** Sorts what `getClassOrder` gives, in either version, and leaves out the classes with no CSS. */
export function sortByOrder(orders: readonly (readonly [string, bigint | null])[]): string[] {
  return orders
    .flatMap(([className, order]) => (order === null ? [] : [{ className, order }]))
    .sort((a, b) => Number(a.order - b.order))
    .map(({ className }) => className);
}
