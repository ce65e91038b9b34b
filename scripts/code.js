import { readFileSync, writeFileSync } from 'node:fs';
import { basename, isAbsolute } from 'node:path';
import { build } from 'tsup';
import { tsconfigPath } from './entries.js';
import { prepareSources } from './prepare-sources.js';

/** tsup puts the full path of each CommonJS file into its source map. */
const portableSourceMaps = {
  name: 'portable-source-maps',
  buildEnd({ writtenFiles }) {
    const portable = (path) => (isAbsolute(path) ? basename(path) : path);
    for (const { name } of writtenFiles.filter((file) => file.name.endsWith('.map'))) {
      const map = JSON.parse(readFileSync(name, 'utf8'));
      writeFileSync(name, JSON.stringify({ ...map, file: undefined, sources: map.sources.map(portable) }));
    }
  },
};

/** Writes both formats, with their source maps. */
export async function buildCode(program, entries, { dependencies, peerDependencies }) {
  // tsup leaves the dependencies and peers of a package as imports, and bundles all else.
  const imported = Object.keys({ ...dependencies, ...peerDependencies });
  const isBundled = (specifier) => !imported.some((other) => `${specifier}/`.startsWith(`${other}/`));
  const common = {
    entry: entries,
    tsconfig: tsconfigPath,
    platform: 'neutral',
    splitting: true,
    sourcemap: true,
    silent: true,
    outExtension: () => ({ js: '.js' }),
    esbuildPlugins: [prepareSources(program, isBundled)],
    esbuildOptions(options) {
      options.chunkNames = 'chunks/[hash]';
    },
  };
  await Promise.all([
    build({ ...common, format: 'esm', outDir: 'dist' }),
    build({ ...common, format: 'cjs', outDir: 'dist/cjs', plugins: [portableSourceMaps] }),
  ]);
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
}
