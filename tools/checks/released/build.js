import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { here, pnpm, root, run } from '../shell.js';

export const RELEASED_COMMIT = '9bcdf60';

/** The released commit, built once by its own toolchain and then kept. */
export const releasedFolder = join(here, 'dist', RELEASED_COMMIT);

const finished = join(releasedFolder, 'built');
if (!existsSync(finished)) {
  rmSync(releasedFolder, { recursive: true, force: true });
  mkdirSync(releasedFolder, { recursive: true });
  run(root, ['git', 'archive', '--output', join(releasedFolder, 'source.tar'), RELEASED_COMMIT]);
  run(releasedFolder, ['tar', '-xf', 'source.tar']);
  run(releasedFolder, [...pnpm, 'install', '--frozen-lockfile', '--filter', 'measurand', '--ignore-scripts']);
  run(releasedFolder, ['npm', 'run', 'build']);
  writeFileSync(finished, '');
}

/** The names of the released entries' files: `index`, `isq` and so on. */
export const releasedEntries = Object.keys(
  JSON.parse(readFileSync(join(releasedFolder, 'package.json'), 'utf8')).exports,
)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => path.slice(2) || 'index');

/** The released entries of the build in a folder, as `{ index, isq, … }`. */
export async function loadBuild(folder) {
  const load = async (entry) => [entry, await import(pathToFileURL(join(folder, 'dist', `${entry}.js`)))];
  return Object.fromEntries(await Promise.all(releasedEntries.map(load)));
}
