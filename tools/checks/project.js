// A user's project outside the checkout, and the tarballs that it installs.
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { sourceOf } from '../../scripts/entries.js';
import { here, lazily, pnpm, root, run } from './shell.js';

const scratch = mkdtempSync(join(tmpdir(), 'measurand-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const manifestIn = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
const versions = { ...manifestIn('test').devDependencies, ...manifestIn('.').devDependencies };

export const isPinned = (name) => name in versions;

/** Libraries at the versions that the tests use. */
export const pinned = (...names) => names.map((name) => `${name}@${versions[name]}`);

const packing = (folder, client) =>
  lazily(() => {
    const destination = mkdtempSync(join(scratch, 'tarball-'));
    run(join(root, folder), [...client, 'pack', '--pack-destination', destination]);
    return join(destination, readdirSync(destination)[0]);
  });

export const rootTarball = packing('.', ['npm']);

/** The folders under `packages/`. */
export const parts = readdirSync(join(root, 'packages'));
const packers = new Map(parts.map((part) => [part, packing(`packages/${part}`, pnpm)]));
export const tarballsOf = (...names) => names.map((part) => packers.get(part)());

/** Every entry of the root, as a user imports it. */
export const specifiers = [...sourceOf.keys()].filter((specifier) => !specifier.startsWith('@'));

const scopedNameOf = (specifier) =>
  [...sourceOf].find(([name, source]) => name.startsWith('@') && source === sourceOf.get(specifier))[0];

/** Rewrites a program for the scoped packages. */
const toScoped = (source) => source.replace(/(?<=['"])measurand(\/[\w-]+)?(?=['"])/g, scopedNameOf);

export const compilers = {
  5.9: join(root, 'node_modules/typescript/bin/tsc'),
  6: join(here, 'node_modules/typescript-6/bin/tsc'),
  7: join(here, 'node_modules/typescript-7/bin/tsc'),
};

export const consumerSource = (file) => readFileSync(join(here, 'consumer', file), 'utf8');

/** A project with the given packages installed by npm. Programs written into a `scoped` one import those names. */
export function project(packages, { scoped = false, type = 'module' } = {}) {
  const folder = mkdtempSync(join(scratch, 'project-'));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type }));
  run(folder, ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages]);

  const write = (file, source) => writeFileSync(join(folder, file), scoped ? toScoped(source) : source);
  const node = (...args) =>
    run(folder, [process.execPath, ...args], { NO_COLOR: '1', FORCE_COLOR: '0' }).trim();
  return {
    folder,
    write,
    node,
    /** Copies a program of `consumer/` in, runs it, and checks what it prints. */
    runs(name, expected) {
      const source = consumerSource(`${name}.ts`);
      write(`${name}.ts`, source);
      write(`${name}.js`, transformSync(source, { loader: 'ts' }).code);
      assert.match(node(`${name}.js`), expected);
    },
    /** Checks files, and every declaration file that they load, on each of the given compilers. */
    typeChecks(files, options = {}, on = Object.values(compilers)) {
      const usual = {
        strict: true,
        module: 'nodenext',
        target: 'es2022',
        types: [],
        declaration: true,
        outDir: 'out',
      };
      write('tsconfig.json', JSON.stringify({ compilerOptions: { ...usual, ...options }, files }));
      for (const compiler of on) node(compiler);
    },
  };
}
