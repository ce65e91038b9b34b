import { defineConfig } from 'tsup';
import { entriesOf } from './scripts/entries.ts';
import { pureDefinitions } from './scripts/pure-definitions.ts';

// One build over every entry, so that all of them share one copy of core.
export default defineConfig({
  entry: entriesOf('measurand'),
  format: ['esm'],
  platform: 'neutral',
  splitting: true,
  dts: true,
  clean: true,
  silent: true,
  esbuildPlugins: [pureDefinitions],
  esbuildOptions(options) {
    options.charset = 'utf8';
  },
});
