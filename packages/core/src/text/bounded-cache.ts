/** A cache keyed by users' text. It empties itself when full, so that memory stays flat whatever they send. */
export function boundedCache<Value>(capacity: number): (key: string, make: (key: string) => Value) => Value {
  const entries = new Map<string, Value>();
  return (key, make) => {
    let value = entries.get(key);
    if (value === undefined) {
      value = make(key);
      if (entries.size >= capacity) entries.clear();
      entries.set(key, value);
    }
    return value;
  };
}
