/** An editor meets each half-typed class once, for days on end. */
const MAX_KEPT = 50_000;

export function memoize<Value>(
  compute: (key: string) => Value,
  limit = MAX_KEPT,
): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => {
    const known = values.get(key);
    if (known !== undefined || values.has(key)) return known as Value;
    if (values.size >= limit) values.clear();
    const value = compute(key);
    values.set(key, value);
    return value;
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
