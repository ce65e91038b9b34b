import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { here, root, run } from './shell.js';

/** A folder outside the checkout, removed at exit. */
export const scratch = mkdtempSync(join(tmpdir(), 'measurand-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
export const pinned = (...names) => names.map((name) => `${name}@${devDependencies[name]}`);

/** Rewrites a program for the five separate packages. */
const toScoped = (source) =>
  source
    .replace(/'measurand\/(temporal|luxon|mathjs)'/g, "'@measurand/adapter-$1'")
    .replace(/'measurand\/traits'/g, "'@measurand/traits'")
    .replace(/'measurand\/laws'/g, "'@measurand/traits/laws'")
    .replace(/'measurand(\/\w+)?'/g, "'@measurand/core$1'");

const compilers = [
  join(root, 'node_modules/typescript'),
  join(here, 'node_modules/typescript-6'),
  join(here, 'node_modules/typescript-7'),
];

/** A user's project, with the given packages installed by npm. */
export function project(packages, { scoped = false } = {}) {
  const folder = mkdtempSync(join(scratch, 'project-'));
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages]);
  return {
    folder,
    /** Copies a program of `consumer/` in, runs it, and checks what it prints. */
    runs(name, expected) {
      const text = readFileSync(join(here, 'consumer', `${name}.ts`), 'utf8');
      const source = scoped ? toScoped(text) : text;
      writeFileSync(join(folder, `${name}.ts`), source);
      writeFileSync(join(folder, `${name}.js`), transformSync(source, { loader: 'ts' }).code);
      assert.match(
        run(folder, [process.execPath, `${name}.js`], { NO_COLOR: '1', FORCE_COLOR: '0' }).trim(),
        expected,
      );
    },
    /** Checks programs that have been run, and every declaration file that they load, on each TypeScript. */
    typeChecks(...names) {
      const compilerOptions = {
        strict: true,
        module: 'nodenext',
        target: 'es2022',
        types: [],
        declaration: true,
        outDir: 'out',
      };
      writeFileSync(
        join(folder, 'tsconfig.json'),
        JSON.stringify({ compilerOptions, files: names.map((name) => `${name}.ts`) }),
      );
      for (const compiler of compilers) run(folder, [process.execPath, join(compiler, 'bin/tsc')]);
    },
  };
}
