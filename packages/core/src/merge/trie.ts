import { memoize } from './memoize';

/** A node in a trie of calls: the keys on the path from the root spell one call. */
export interface Trie<Key, Value> {
  readonly key?: Key;
  readonly parent?: Trie<Key, Value>;
  /** The child that was taken last, which is faster to compare with than to look up. */
  last?: Trie<Key, Value>;
  /** Looks a child up. */
  get?: (key: unknown) => Trie<Key, Value>;
  value?: Value;
}

/** The child under a key, which is made if there is none. */
export const follow = <Node extends Trie<unknown, unknown>>(parent: Node, key: Node['key']): Node =>
  (parent.last && parent.last.key === key
    ? parent.last
    : (parent.last = (parent.get ??= memoize((key) => ({ key, parent })))(key))) as Node;
