/** A build that notes which of its exports are used, and can say what was never reached. */
export function watched(build) {
  const reached = new Set();
  const watch = (entry, exports) =>
    new Proxy(
      { ...exports },
      {
        get(target, name) {
          reached.add(exports[name]);
          reached.add(entry);
          return target[name];
        },
      },
    );
  const entries = Object.entries(build);
  return {
    build: Object.fromEntries(entries.map(([entry, exports]) => [entry, watch(entry, exports)])),
    /** The entries, functions and traits that no case has used. */
    unreached: () =>
      entries.flatMap(([entry, exports]) => {
        if (!reached.has(entry)) return [entry];
        return Object.entries(exports)
          .filter(([, value]) => (typeof value === 'function' || value.role) && !reached.has(value))
          .map(([name]) => `${name} of ${entry}`);
      }),
  };
}
