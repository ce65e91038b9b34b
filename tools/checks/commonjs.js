// CommonJS users of the installed package: Jest, each way that TypeScript resolves modules, and mixed imports.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import {
  compilers,
  consumerSource,
  parts,
  pinned,
  project,
  rootTarball,
  specifiers,
  tarballsOf,
} from './project.js';
import { attempt, here, lazily, run, step } from './shell.js';

const libraries = pinned('luxon', '@types/luxon', 'mathjs', 'moment', 'dayjs', '@js-joda/core', 'zod');
const everyEntry = (line) => specifiers.map(line).join('\n');

const forms = {
  'the root': lazily(() => project([rootTarball(), ...libraries], { type: 'commonjs' })),
  'the scoped packages': lazily(() =>
    project([...tarballsOf(...parts), ...libraries], { type: 'commonjs', scoped: true }),
  ),
};

function runJest(user, version) {
  const jest = join(here, `node_modules/jest-${version}/bin/jest.js`);
  const command = [process.execPath, jest, '--json', '--no-cache', '--maxWorkers=2'];
  const { stdout, stderr } = attempt(user.folder, command, { FORCE_COLOR: '0', JEST_MAJOR: version });
  assert.ok(stdout.startsWith('{'), stderr);
  const { testResults, numRuntimeErrorTestSuites } = JSON.parse(stdout);
  assert.equal(numRuntimeErrorTestSuites, 0, stderr);
  return testResults.flatMap(({ assertionResults }) => assertionResults);
}

for (const [form, installed] of Object.entries(forms)) {
  for (const version of [29, 30]) {
    await step(`Jest ${version} loads ${form} with no configuration, and toEqual tells values apart`, () => {
      const user = installed();
      user.write('values.test.js', consumerSource('jest-values.cjs'));
      user.write(
        'entries.test.js',
        everyEntry(
          (name) => `test('passes: ${name}', () => expect(Object.keys(require('${name}'))).not.toEqual([]));`,
        ),
      );
      const results = runJest(user, version);
      assert.ok(results.length > specifiers.length);
      for (const { title, status, failureMessages } of results) {
        const [message = ''] = failureMessages;
        assert.equal(status, title.startsWith('passes') ? 'passed' : 'failed', `${title}\n${message}`);
        if (status === 'passed') continue;
        const [diff] = message.split(/\n +at /);
        const changed = diff
          .split('\n')
          .filter((line) => /^[-+] /.test(line))
          .join('\n');
        for (const word of title.split(' ').slice(1)) assert.ok(changed.includes(word), `${title}\n${diff}`);
        assert.ok(diff.split('\n').length < 40, `${title} has a long diff\n${diff}`);
      }
    });
  }

  await step(`the types of ${form} resolve under node10, node16, nodenext and bundler`, () => {
    const user = installed();
    const entries = everyEntry((name, index) => `export * as entry${index} from '${name}';`);
    const make = consumerSource('core.ts');
    for (const extension of ['ts', 'mts']) user.write(`entries.${extension}`, entries);
    user.write('core.ts', make);
    // A value has one type, whichever kind of module made it.
    user.write(
      'mixed.mts',
      `import { quantity } from 'measurand';\nimport { price } from './core.js';\nquantity(1, price.unit).add(price);`,
    );
    const files = ['entries.ts', 'core.ts'];
    const oldest = [compilers[5.9]];
    user.typeChecks(files, { module: 'commonjs', moduleResolution: 'node10', esModuleInterop: true }, oldest);
    user.typeChecks([...files, 'entries.mts', 'mixed.mts'], { module: 'node16' }, oldest);
    user.typeChecks([...files, 'entries.mts', 'mixed.mts'], { module: 'nodenext' });
    user.typeChecks(files, { module: 'esnext', moduleResolution: 'bundler' });
  });

  await step(`Node, Bun and esbuild give import and require one copy of ${form}`, () => {
    const user = installed();
    user.write('required.cjs', `module.exports = [\n${everyEntry((name) => `require('${name}'),`)}\n];`);
    user.write(
      'one-copy.mjs',
      `import required from './required.cjs';
      ${everyEntry((name, index) => `import * as entry${index} from '${name}';`)}
      const imported = [${everyEntry((_, index) => `entry${index},`)}];
      const pairs = imported.flatMap((entry, index) => Object.keys(entry).map((name) => [entry[name], required[index][name]]));
      console.log(pairs.length > 500 && pairs.every(([a, b]) => a === b) ? 'one copy' : 'two copies');`,
    );
    assert.equal(user.node('one-copy.mjs'), 'one copy');
    assert.equal(run(user.folder, ['npx', '--yes', 'bun@1.5.0', 'one-copy.mjs']).trim(), 'one copy');
    for (const platform of ['node', 'browser']) {
      buildSync({
        absWorkingDir: user.folder,
        entryPoints: ['one-copy.mjs'],
        outfile: 'bundle.js',
        bundle: true,
        platform,
      });
      assert.equal(user.node('bundle.js'), 'one copy');
    }
  });
}
