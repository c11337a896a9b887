/** A node in a trie of calls: the keys on the path from the root spell one call. */
export interface Trie<Value, Item = never> {
  readonly key: string;
  readonly parent: Trie<Value, Item> | undefined;
  /** The children by key. A `Map` takes V8 longer to read. */
  next: Record<string, Trie<Value, Item>> | undefined;
  /** The child that was taken last, which is faster to compare with than to look up. */
  last: Trie<Value, Item> | undefined;
  /** What the key is made of. */
  list: readonly Item[] | undefined;
  /** The result of the call that ends here. */
  value: Value | undefined;
}

/** With every field from the start, so that all nodes have one shape. */
export const createNode = <Value, Item>(
  key: string,
  parent?: Trie<Value, Item>,
): Trie<Value, Item> => ({
  key,
  parent,
  next: undefined,
  last: undefined,
  list: undefined,
  value: undefined,
});

/** The child under a key, which is made if there is none. */
export const follow = <Value, Item>(parent: Trie<Value, Item>, key: string): Trie<Value, Item> =>
  ((parent.next ??= Object.create(null) as Record<string, Trie<Value, Item>>)[key] ??= createNode(
    key,
    parent,
  ));
