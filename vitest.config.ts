import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { entriesOf, sourceOf } from './scripts/entries.js';
import { oldestPeers } from './tools/checks/oldest-peers.js';

const inRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const targets = new Map<string, string>(sourceOf);

// CI runs the same tests on the built files, and on the oldest peers that the package allows.
if (process.env.TEST_BUILT) {
  for (const name of Object.keys(entriesOf('measurand'))) {
    targets.set(`measurand/${name}`.replace('/index', ''), inRoot(`dist/${name}.js`));
  }
}
const usesOldestPeers = Boolean(process.env.TEST_OLDEST_PEERS);

// These libraries keep plugins, zones and settings in their modules, so each such file needs a process of its own.
// So does a test that needs caches which no other has flooded. The other files share theirs, and so load
// the model and the large libraries once.
const isolated = [
  'packages/adapter-{dayjs,js-joda,luxon,moment}/src/**/*.test.ts',
  'test/values-are-data.test.ts',
  'test/time/{no-plugins,old-host-zone}.test.ts',
];
const ofCompiler = ['test/{compiler-messages,types-match-run-time}.test.ts'];

export default defineConfig({
  resolve: {
    alias: [
      ...[...targets].map(([specifier, path]) => ({ find: new RegExp(`^${specifier}$`), replacement: path })),
      ...(usesOldestPeers ? oldestPeers : []),
    ],
  },
  test: {
    setupFiles: [
      'test/support/seed.ts',
      ...(usesOldestPeers ? ['tools/checks/require-oldest-peers.js'] : []),
    ],
    testTimeout: 120_000,
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'isolated', include: isolated } },
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['packages/*/src/**/*.test.ts', 'test/**/*.test.ts'],
          exclude: ['**/node_modules/**', ...isolated, ...ofCompiler],
          isolate: false,
        },
      },
      {
        extends: true,
        test: {
          name: 'compiler',
          include: ofCompiler,
          isolate: false,
          typecheck: {
            enabled: true,
            include: ['packages/*/src/**/*.test-d.ts', 'test/**/*.test-d.ts'],
            tsconfig: 'tsconfig.type-tests.json',
          },
        },
      },
    ],
  },
});
