/** Entries in one cache. A large project has a few thousand distinct classes. */
const LIMIT = 20_000;

/** A map that starts afresh when it is full, so that memory stays flat over any number of files. */
export class Cache<Value> extends Map<string, Value> {
  override set(key: string, value: Value): this {
    if (this.size >= LIMIT) this.clear();
    return super.set(key, value);
  }
}

/** V8 keeps a whole file alive for as long as a slice of it is. */
export function detach(text: string): string {
  return ` ${text}`.slice(1);
}

export function remember<Value extends object>(
  compute: (text: string) => Value,
): (text: string) => Value {
  const cache = new Cache<Value>();
  return (text) => {
    let value = cache.get(text);
    if (!value) {
      const key = detach(text);
      cache.set(key, (value = compute(key)));
    }
    return value;
  };
}
