import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../', import.meta.url));
export const here = fileURLToPath(new URL('.', import.meta.url));
export const pnpm = ['npx', '--yes', 'pnpm@10.34.10'];

/** Runs a program, and gives its `status`, `stdout` and `stderr` whether or not it fails. */
export const attempt = (cwd, [program, ...args], env = {}) =>
  spawnSync(program, args, { cwd, encoding: 'utf8', env: { ...process.env, ...env }, maxBuffer: 1e8 });

/** Runs a program and gives its output. A failure shows that output, and throws. */
export function run(cwd, command, env) {
  const { status, stdout, stderr, error } = attempt(cwd, command, env);
  if (status === 0) return stdout;
  console.error(stdout, stderr);
  throw new Error(`${command.join(' ')} failed in ${cwd}`, { cause: error });
}

/** Runs one step of a check, and goes on if it fails. With `ONLY=text`, it skips those not named by that text. */
export async function step(name, action) {
  if (!name.includes(process.env.ONLY ?? '')) return;
  const start = Date.now();
  try {
    await action();
    console.log(`ok: ${name} (${Math.round((Date.now() - start) / 1000)} s)`);
  } catch (error) {
    console.error(`FAILED: ${name}\n`, error);
    process.exitCode = 1;
  }
}

/** A function that makes its result when first asked, so that a skipped step costs nothing. */
export function lazily(make) {
  let result;
  return () => (result ??= make());
}
