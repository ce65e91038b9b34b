import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { defineConfig } from 'tsup';
import { entriesOf, tsconfigPath } from './scripts/entries.ts';
import { fewChunks } from './scripts/few-chunks.ts';
import { pureDefinitions } from './scripts/pure-definitions.ts';
import { realNamespaces } from './scripts/real-namespaces.ts';

// Builds the package in the current folder. The root bundles all five, so that its entries share one copy of core.
const { name } = JSON.parse(readFileSync('package.json', 'utf8'));
const entry = entriesOf(name);

export default defineConfig({
  entry,
  external: name === 'measurand' ? [] : [/^@measurand\//],
  tsconfig: tsconfigPath,
  format: ['esm'],
  platform: 'neutral',
  splitting: true,
  dts: { compilerOptions: { baseUrl: dirname(tsconfigPath) } },
  clean: true,
  silent: true,
  esbuildPlugins: [fewChunks(entry), pureDefinitions, realNamespaces(entry)],
  esbuildOptions(options) {
    options.charset = 'utf8';
    // Internal fields start with an underscore. The two exceptions are methods of mathjs.
    options.mangleProps = /^_/;
    options.reserveProps = /normalize$/;
  },
});
