// Runs the tests again where they could behave differently.
import assert from 'node:assert/strict';
import { root, run, step } from './shell.js';

// The compiler's tests read the source, and do not depend on the environment.
const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--project=shared', '--project=isolated'];
const ofTime = [
  'packages/adapter-',
  'packages/duration',
  'packages/traits',
  'test/time',
  'test/duration',
  'test/cases',
  'test/all-pairs',
  'test/shipped-laws',
  'test/codecs',
  'test/formats',
  'test/numbers',
];

await step('the tests pass on the built files, in America/New_York and ar-EG', () => {
  const env = { TEST_BUILT: '1', TZ: 'America/New_York', LC_ALL: 'ar_EG.UTF-8' };
  const settings = 'const { locale, timeZone } = Intl.DateTimeFormat().resolvedOptions(); locale + timeZone';
  assert.match(run(root, [process.execPath, '-p', settings], env), /ar-EG.*America\/New_York/);
  run(root, [process.execPath, ...vitest], env);
});

await step("the tests of time pass on Node 26's native Temporal, in Australia/Lord_Howe", () => {
  const env = { REQUIRE_NATIVE_TEMPORAL: '1', TZ: 'Australia/Lord_Howe' };
  run(root, ['npx', '--yes', 'node@26.10.0', ...vitest, ...ofTime], env);
});

await step('the tests of time and of mathjs pass on the oldest libraries that the package allows', () => {
  run(root, [process.execPath, ...vitest, ...ofTime], { TEST_OLDEST_PEERS: '1' });
});
