// Each row of the latest release's own adapter benchmark, in this build beside that release.
import { cpSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderOf } from '../checks/released/build.js';
import { releases } from '../checks/released/releases.js';
import { root } from '../checks/shell.js';
import { beside } from './harness.js';

const release = releases.at(-1);

/** A copy of the release's benchmark in which `measurand` is the given build, and a case is handed back untimed. */
async function casesOn(build, name) {
  const folder = join(root, 'tools/bench/dist', name);
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(folderOf(release), 'tools/bench'), folder, { recursive: true });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(build, join(folder, 'node_modules/measurand'));
  writeFileSync(
    join(folder, 'harness.js'),
    "export * from '../../harness.js';\nexport const beside = (work) => work;\n",
  );
  return (await import(pathToFileURL(join(folder, 'adapter-cases.js')))).cases;
}

const current = await casesOn(root, 'current');
const released = await casesOn(folderOf(release), release);

export const cases = released.map(([name, , releasedWork], index) => [
  name,
  release,
  () => {
    const [, , currentWork] = current[index];
    const { values, ours, check } = currentWork();
    const { values: peerValues, ours: peer } = releasedWork();
    return beside({ values, ours, peerValues, peer, check });
  },
]);
