/** A table that answers the key last asked for with no lookup, since a loop asks for one again and again. */
export class RecentMap<Key, Value> {
  private readonly values: ReadonlyMap<Key, Value>;
  private key: Key | undefined = undefined;
  private value: Value | undefined = undefined;

  constructor(values: ReadonlyMap<Key, Value>) {
    this.values = values;
  }

  get(key: Key): Value | undefined {
    if (key !== this.key) {
      this.key = key;
      this.value = this.values.get(key);
    }
    return this.value;
  }
}
