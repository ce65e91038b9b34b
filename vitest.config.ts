import { defineConfig } from 'vitest/config';
import { sourceOf } from './scripts/entries.ts';

export default defineConfig({
  resolve: {
    alias: [...sourceOf].map(([specifier, path]) => ({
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
