// Installs the product outside the checkout in each way that a user can, and runs it there on each runtime.
import assert from 'node:assert/strict';
import { copyFileSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInChromium } from './browser.js';
import { pinned, project, scratch } from './project.js';
import { here, root, run, step } from './shell.js';

const libraries = pinned('temporal-polyfill', 'luxon', '@types/luxon', 'mathjs');
const done = /^main job done/;
const coreOutput = /^1 ft, 299792458 m, true$/;

function pack(folder, command) {
  const before = readdirSync(scratch);
  run(join(root, folder), [...command, 'pack', '--pack-destination', scratch]);
  return join(
    scratch,
    readdirSync(scratch).find((name) => !before.includes(name)),
  );
}

const whole = pack('.', ['npm']);
const parts = new Map(
  readdirSync(join(root, 'packages')).map((name) => [
    name,
    pack(`packages/${name}`, ['npx', '--yes', 'pnpm@10.34.10']),
  ]),
);

await step('publint and arethetypeswrong pass on all six tarballs', () => {
  for (const tarball of [whole, ...parts.values()]) {
    run(here, [join(here, 'node_modules/.bin/publint'), 'run', tarball, '--strict']);
    run(here, [join(here, 'node_modules/.bin/attw'), tarball, '--profile', 'esm-only']);
  }
});

await step('the committed root installs from a git URL, and runs the main job and the tour', () => {
  const user = project([`git+${pathToFileURL(root)}`, ...libraries]);
  user.runs('main-job', done);
  assert.match(
    run(user.folder, [process.execPath, 'node_modules/measurand/examples/tour.js']),
    /PT90M.*28 km \/ h.*54000000000/s,
  );
});

const user = project([whole, ...libraries]);

await step("the root's tarball runs the main job, and type-checks on TypeScript 5.9, 6 and 7", () => {
  user.runs('main-job', done);
  user.runs('core', coreOutput);
  user.typeChecks('main-job', 'core');
});

await step('require() loads every entry, as the same copy that import does', () => {
  const script = `for (const path of Object.keys(require('measurand/package.json').exports).filter((path) => !path.endsWith('.json'))) {
    const specifier = path.replace('.', 'measurand');
    const required = require(specifier);
    import(specifier).then((imported) => require('node:assert').deepStrictEqual({ ...required }, { ...imported }));
  }`;
  run(user.folder, [process.execPath, '--input-type=commonjs', '-e', script]);
});

await step('the five tarballs run the main job together, and type-check', () => {
  const scoped = project([...parts.values(), ...libraries], { scoped: true });
  scoped.runs('main-job', done);
  scoped.typeChecks('main-job');
});

await step('core works with no outside library', () => {
  for (const alone of [project([whole]), project([parts.get('core')], { scoped: true })]) {
    assert.ok(!['luxon', 'mathjs'].some((name) => existsSync(join(alone.folder, 'node_modules', name))));
    alone.runs('core', coreOutput);
    alone.typeChecks('core');
  }
});

for (const [name, own] of [
  ['temporal', pinned('temporal-polyfill')],
  ['luxon', ['luxon@3.3.0', '@types/luxon@3.4.0']],
  ['mathjs', ['mathjs@14.0.0']],
]) {
  await step(`the ${name} adapter works, types included, with only ${own.join(' and ')}`, () => {
    const tarballs = ['core', 'traits', `adapter-${name}`].map((part) => parts.get(part));
    for (const alone of [project([whole, ...own]), project([...tarballs, ...own], { scoped: true })]) {
      alone.runs(name, /^6$/);
      alone.typeChecks(name);
    }
  });
}

await step('a value from a second copy gets an error that says so', () => {
  const { folder } = project([whole, parts.get('core'), parts.get('traits')]);
  copyFileSync(join(here, 'consumer/two-copies.js'), join(folder, 'two-copies.js'));
  run(folder, [process.execPath, 'two-copies.js']);
});

for (const [runtime, ...args] of [['node@26.10.0'], ['bun@1.5.0'], ['deno@2.9.6', 'run']]) {
  await step(`${runtime} runs the main job on its native Temporal`, () => {
    assert.match(run(user.folder, ['npx', '--yes', runtime, ...args, 'main-job.js']), /done on native/);
  });
}

await step('Chromium runs the bundled main job on its native Temporal', async () => {
  assert.deepEqual(await runInChromium(join(user.folder, 'main-job.js')), [
    'main job done on native Temporal',
  ]);
});
