// The examples are held to the product's standard: they type-check, and the whole programs run once installed.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { isPinned, pinned, project, rootTarball } from './project.js';
import { root, step } from './shell.js';

const filesIn = (folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.ts'))
    .map((name) => ({ name: basename(name, '.ts'), source: readFileSync(join(root, folder, name), 'utf8') }));

/** The packages that some files import, and their types where those come apart. */
function librariesOf(files) {
  const imported = files.flatMap(({ source }) => ts.preProcessFile(source).importedFiles);
  const names = imported
    .map(({ fileName }) => /^(@[^/]+\/)?[^/]+/.exec(fileName)[0])
    .filter((name) => !/^(\.|node:|measurand$)/.test(name));
  const types = names.map((name) => `@types/${name}`).filter(isPinned);
  return pinned(...new Set([...names, ...types, '@types/node']));
}

await step('the examples type-check on the installed package, and each program prints what it should', () => {
  const programs = filesIn('examples/programs');
  const files = [...filesIn('examples'), ...programs];
  const user = project([rootTarball(), ...librariesOf(files)]);
  for (const { name, source } of files) {
    user.write(`${name}.ts`, source);
    user.write(`${name}.js`, transformSync(source, { loader: 'ts' }).code);
  }
  user.typeChecks(
    files.map(({ name }) => `${name}.ts`),
    { types: ['node'], skipLibCheck: true },
  );
  assert.ok(programs.length);
  for (const { name } of programs) {
    const expected = readFileSync(join(root, 'examples/programs', `${name}.txt`), 'utf8');
    assert.equal(user.node(`${name}.js`), expected.trim());
  }
});
