import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { entriesOf, sourceOf } from './scripts/entries.js';

const inRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const targets = new Map(sourceOf);

// CI runs the same tests on the built files, and on the oldest peers that the package allows.
if (process.env.TEST_BUILT) {
  for (const name of Object.keys(entriesOf('measurand'))) {
    targets.set(`measurand/${name}`.replace('/index', ''), inRoot(`dist/${name}.js`));
  }
}
if (process.env.TEST_OLDEST_PEERS) {
  for (const peer of ['luxon', 'mathjs'])
    targets.set(peer, inRoot(`tools/checks/node_modules/${peer}-oldest`));
}

export default defineConfig({
  resolve: {
    alias: [...targets].map(([specifier, path]) => ({
      find: new RegExp(`^${specifier}$`),
      replacement: path,
    })),
  },
  test: {
    include: ['packages/*/src/**/*.test.ts', 'test/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts'],
    testTimeout: 120_000,
    typecheck: {
      enabled: true,
      include: ['packages/*/src/**/*.test-d.ts', 'test/**/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
  },
});
