/** Remembers the values that were last used, up to a number. */
export class RecentCache<V> {
  private readonly values = new Map<string, V>();

  constructor(private readonly capacity: number) {}

  get(key: string, compute: () => V): V {
    const value = this.values.has(key) ? (this.values.get(key) as V) : compute();
    this.values.delete(key);
    this.values.set(key, value);
    if (this.values.size > this.capacity)
      this.values.delete(this.values.keys().next().value as string);
    return value;
  }
}
