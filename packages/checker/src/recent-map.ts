/** A map that holds the `limit` keys that were set last. Set a key again to keep it. */
export class RecentMap<Value> extends Map<string, Value> {
  constructor(private readonly limit: number) {
    super();
  }

  override set(key: string, value: Value): this {
    this.delete(key);
    const [oldest = ''] = this.keys();
    if (this.size >= this.limit) this.delete(oldest);
    return super.set(key, value);
  }
}
