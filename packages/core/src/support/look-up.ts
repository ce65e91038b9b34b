/** Looks keys up in a table, but answers the last one with no lookup, since a loop asks for one again and again. */
export function lookUpIn<Key, Value>(table: ReadonlyMap<Key, Value>): (key: Key) => Value | undefined {
  let lastKey: Key | undefined;
  let lastValue: Value | undefined;
  return (key) => {
    if (key !== lastKey) {
      lastKey = key;
      lastValue = table.get(key);
    }
    return lastValue;
  };
}
