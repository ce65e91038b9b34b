// A program written against a release must still find every name, and still compile. Name releases to run only those.
import assert from 'node:assert/strict';
import { copyFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { folderBesideLibraries, programsOfPages, typeCheck } from '../pages.js';
import { lazily, root, step } from '../shell.js';
import { entriesOf, folderOf, loadBuild } from './build.js';
import { releasesNamedIn } from './releases.js';

/** Every name that a build's declarations export, and every member of those that are classes or interfaces. */
function declaredNames(folder) {
  const entries = entriesOf(folder);
  const fileOf = (entry) => join(folder, 'dist', `${entry}.d.ts`);
  const program = ts.createProgram(entries.map(fileOf), {
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const checker = program.getTypeChecker();
  return entries.flatMap((entry) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry))))
      .flatMap((symbol) => {
        const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
        const hasMembers = target.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
        const members = hasMembers ? checker.getDeclaredTypeOfSymbol(target).getProperties() : [];
        // The name of a member keyed by a symbol holds a number that differs from one program to the next.
        const names = members.map(({ name }) => `.${name.replace(/@\d+$/, '')}`);
        return ['', ...names].map((member) => `${entry}: ${symbol.name}${member}`);
      }),
  );
}

const valueNames = async (folder) =>
  Object.entries(await loadBuild(folder)).flatMap(([entry, values]) =>
    Object.entries(values).map(([name, value]) => `${entry}: ${typeof value} ${name}`),
  );

const currentNames = lazily(async () => new Set([...declaredNames(root), ...(await valueNames(root))]));

for (const release of releasesNamedIn(process.argv)) {
  await step(`every export and member of ${release} still exists, in the types and at run time`, async () => {
    const current = await currentNames();
    for (const namesOf of [declaredNames, valueNames]) {
      const released = await namesOf(folderOf(release));
      assert.ok(released.length > 500);
      assert.deepEqual(
        released.filter((name) => !current.has(name)),
        [],
      );
    }
  });

  await step(`the programs, examples and manual of ${release} compile against the current types`, () => {
    const folder = folderBesideLibraries(`released-${release}`);
    for (const from of ['tools/checks/consumer', 'examples'].map((path) => join(folderOf(release), path))) {
      for (const name of readdirSync(from).filter((file) => file.endsWith('.ts'))) {
        copyFileSync(join(from, name), join(folder, name));
      }
    }
    for (const { page, source } of programsOfPages(folderOf(release))) {
      writeFileSync(join(folder, `${basename(page)}.ts`), source);
    }
    typeCheck(readdirSync(folder).map((name) => join(folder, name)));
  });
}
