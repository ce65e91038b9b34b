import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../', import.meta.url));
export const here = fileURLToPath(new URL('.', import.meta.url));
export const pnpm = ['npx', '--yes', 'pnpm@10.34.10'];

/** Runs a program and gives its output. A failure shows that output, and throws. */
export function run(cwd, [program, ...args], env = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, ...env },
    maxBuffer: 1e8,
  });
  if (status === 0) return stdout;
  console.error(stdout, stderr);
  throw new Error(`${[program, ...args].join(' ')} failed in ${cwd}`, { cause: error });
}

export async function step(name, action) {
  await action();
  console.log(`ok: ${name}`);
}
