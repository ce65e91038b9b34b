import { dirname, resolve } from 'node:path';
import { sourceOf } from './entries.ts';
import type { Plugin } from './plugin.ts';

/**
 * The parser and the mathjs adapter walk whole catalogues with `import * as`. Bundled, such a namespace becomes
 * an object in a shared chunk, which keeps every definition alive in every user's bundle. So they import the
 * built entry instead.
 */
export const realNamespaces = (entries: Record<string, string>): Plugin => ({
  name: 'real-namespaces',
  setup(build) {
    build.onResolve({ filter: /(units|isq|constants)(\/index)?$/ }, ({ path, importer }) => {
      const source = sourceOf.get(path) ?? `${resolve(dirname(importer), path)}.ts`;
      const [name] = Object.entries(entries).find(([, entry]) => entry === source) ?? [];
      return name && /[\\/](text|adapter-mathjs)[\\/]/.test(importer)
        ? { path: `./${name}.js`, external: true }
        : undefined;
    });
  },
});
