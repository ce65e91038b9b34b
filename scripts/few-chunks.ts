import type { Plugin } from './plugin.ts';

/**
 * esbuild makes a chunk for each set of entries that share code, and Node pays over a millisecond for each file
 * that it loads. So every entry is made to reach all of the model, and one that uses a catalogue all of those, which
 * leaves one chunk for each. A user's bundler still drops what is unused, since no definition has a side effect.
 */
export const fewChunks = (entries: Record<string, string>): Plugin => ({
  name: 'few-chunks',
  setup(build) {
    const { index, isq, units, concepts, laws } = entries;
    if (!isq || !units) return;
    build.initialOptions.logOverride = { 'ignored-bare-import': 'silent' };
    const others = Object.values(entries).filter((path) => path !== index);
    const sharedBy = (path: string): (string | undefined)[] =>
      path === concepts || path === laws ? [index] : [index, isq, units];
    build.onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'entry-point' && others.includes(path) ? { path, namespace: 'entry' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => ({
      contents: sharedBy(path)
        .map((shared) => `import ${JSON.stringify(shared)};`)
        .concat(`export * from ${JSON.stringify(path)};`)
        .join('\n'),
      resolveDir: '.',
    }));
  },
});
