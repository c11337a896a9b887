/** An editor meets each half-typed class once, for days on end. */
const MAX_KEPT = 50_000;

export function memoize<Value>(
  compute: (key: string) => Value,
  limit = MAX_KEPT,
): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => {
    if (!values.has(key)) {
      if (values.size >= limit) values.clear();
      values.set(key, compute(key));
    }
    return values.get(key) as Value;
  };
}

/** Computes once for each object, and lets go with it. */
export function oncePer<Owner extends object, Value>(
  compute: (owner: Owner) => Value,
): (owner: Owner) => Value {
  const values = new WeakMap<Owner, Value>();
  return (owner) => {
    if (!values.has(owner)) values.set(owner, compute(owner));
    return values.get(owner) as Value;
  };
}
