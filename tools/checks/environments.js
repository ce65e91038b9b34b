// Runs the tests again where they could behave differently.
import assert from 'node:assert/strict';
import { root, run, step } from './shell.js';

const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--typecheck.enabled=false'];
const adapters = ['packages/adapter-', 'test/cases', 'test/all-pairs', 'test/shipped-laws'];

await step('the tests pass on the built files, in America/New_York and ar-EG', () => {
  const env = { TEST_BUILT: '1', TZ: 'America/New_York', LC_ALL: 'ar_EG.UTF-8' };
  const settings = run(
    root,
    [
      process.execPath,
      '-p',
      'const { locale, timeZone } = Intl.DateTimeFormat().resolvedOptions(); locale + timeZone',
    ],
    env,
  );
  assert.match(settings, /ar-EG.*America\/New_York/);
  // The two tests that run the compiler read the source, and do not depend on the environment.
  run(
    root,
    [process.execPath, ...vitest, '--exclude', 'test/{compiler-messages,types-match-run-time}.test.ts'],
    env,
  );
});

await step("the adapter tests pass on Node 26's native Temporal", () => {
  run(root, ['npx', '--yes', 'node@26.10.0', ...vitest, ...adapters], { REQUIRE_NATIVE_TEMPORAL: '1' });
});

await step('the adapter tests pass on the oldest Luxon and mathjs that the package allows', () => {
  run(root, [process.execPath, ...vitest, ...adapters], { TEST_OLDEST_PEERS: '1' });
});
