import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { here, pnpm, root, run } from '../shell.js';

/** The folder of a release, which is built once by its own toolchain and then kept. */
export function folderOf(release) {
  const folder = join(here, 'dist', release);
  const finished = join(folder, 'built');
  if (existsSync(finished)) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  run(root, ['git', 'archive', '--output', join(folder, 'source.tar'), release]);
  run(folder, ['tar', '-xf', 'source.tar']);
  run(folder, [...pnpm, 'install', '--frozen-lockfile', '--filter', 'measurand', '--ignore-scripts']);
  run(folder, ['npm', 'run', 'build']);
  writeFileSync(finished, '');
  return folder;
}

/** The names of the entries of the package in a folder: `index`, `isq` and so on. */
export const entriesOf = (folder) =>
  Object.keys(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).exports)
    .filter((path) => !path.endsWith('.json'))
    .map((path) => path.slice(2) || 'index');

/** The entries of the build in a folder, as `{ index, isq, … }`. */
export async function loadBuild(folder) {
  const load = async (entry) => [entry, await import(pathToFileURL(join(folder, 'dist', `${entry}.js`)))];
  return Object.fromEntries(await Promise.all(entriesOf(folder).map(load)));
}
