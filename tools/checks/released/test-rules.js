// Runs the tests which show that each rule rejects a wrong answer.
import { root, run, step } from '../shell.js';

const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--config=tools/checks/released/vitest.config.js'];

await step('each rule for a changed answer rejects a wrong one', () =>
  run(root, [process.execPath, ...vitest]),
);
