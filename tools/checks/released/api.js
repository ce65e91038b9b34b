// A program written against the released commit must still find every name, and still compile.
import assert from 'node:assert/strict';
import { copyFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { folderBesideLibraries, programsOfPages, typeCheck } from '../pages.js';
import { root, step } from '../shell.js';
import { loadBuild, releasedEntries, releasedFolder } from './build.js';

/** Every name that a build's declarations export, and every member of those that are classes or interfaces. */
function declaredNames(folder) {
  const fileOf = (entry) => join(folder, 'dist', `${entry}.d.ts`);
  const program = ts.createProgram(releasedEntries.map(fileOf), {
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const checker = program.getTypeChecker();
  return releasedEntries.flatMap((entry) =>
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

await step('every released export and member still exists, in the types and at run time', async () => {
  for (const namesOf of [declaredNames, valueNames]) {
    const current = new Set(await namesOf(root));
    const released = await namesOf(releasedFolder);
    assert.ok(released.length > 500);
    assert.deepEqual(
      released.filter((name) => !current.has(name)),
      [],
    );
  }
});

await step("the released commit's programs, examples and manual compile against the current types", () => {
  const folder = folderBesideLibraries('released');
  for (const from of ['tools/checks/consumer', 'examples'].map((path) => join(releasedFolder, path))) {
    for (const name of readdirSync(from).filter((file) => file.endsWith('.ts'))) {
      copyFileSync(join(from, name), join(folder, name));
    }
  }
  for (const { page, source } of programsOfPages(releasedFolder)) {
    writeFileSync(join(folder, `${basename(page)}.ts`), source);
  }
  typeCheck(readdirSync(folder).map((name) => join(folder, name)));
});
