// Compiles and runs every @example of the doc comments, each as a program of its own with the claims of claims.js.
// An example leaves out its imports from measurand, and `Temporal`, which are added here. It shows any other import.
// Give parts of paths to check only those files, and not whether each function has an example.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { claimsChecked, claimsIn, runWithClaims } from './claims.js';
import { checker, entries } from './declarations.js';
import { folderBesideLibraries, typeCheck } from './pages.js';
import { root } from './shell.js';

const named = process.argv.slice(2);

function sourceFiles() {
  return readdirSync(join(root, 'packages'))
    .flatMap((name) => {
      const folder = `packages/${name}/src`;
      return readdirSync(join(root, folder), { recursive: true }).map((file) => `${folder}/${file}`);
    })
    .filter((file) => file.endsWith('.ts') && (!named.length || named.some((part) => file.includes(part))));
}

function examplesIn(file) {
  const text = readFileSync(join(root, file), 'utf8');
  return [...text.matchAll(/@example\b(.*?)(?=\n\s*\* @[a-z]+\b|\*\/)/gs)].map(({ 1: body, index }) => ({
    place: `${file}:${text.slice(0, index).split('\n').length}`,
    source: body.replace(/^\s*\* ?/gm, ''),
  }));
}

/** The statement that imports each name which an example may use freely. The first entry to export it has it. */
const importOf = new Map([
  ['isq', "import * as isq from 'measurand/isq';"],
  ['Temporal', "import { Temporal } from 'temporal-polyfill';"],
]);
for (const [entry, symbols] of entries) {
  if (entry === 'measurand/isq') continue;
  for (const name of symbols.keys()) {
    if (!importOf.has(name)) importOf.set(name, `import { ${name} } from '${entry}';`);
  }
}

function withImports(source) {
  const file = ts.createSourceFile('example.ts', source, ts.ScriptTarget.Latest, true);
  const used = new Set();
  const declared = new Set();
  (function visit(node) {
    const isMember = node.parent && ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
    if (ts.isIdentifier(node) && !isMember) used.add(node.text);
    node.forEachChild(visit);
  })(file);
  (function declare(node) {
    if (node.name && ts.isIdentifier(node.name) && !ts.isExpression(node)) declared.add(node.name.text);
    const isScope =
      ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isExpression(node) || ts.isTypeNode(node);
    if (!isScope) node.forEachChild(declare);
  })(file);
  const missing = [...used].filter((name) => importOf.has(name) && !declared.has(name));
  return [...missing.map((name) => importOf.get(name)), source, 'export {};'].join('\n');
}

/** The functions that are exported, and the methods of the classes that are. */
function functionsOf(name, symbol) {
  const isCallable = (each) => checker.getTypeOfSymbol(each).getCallSignatures().length > 0;
  if (!(symbol.flags & ts.SymbolFlags.Class))
    return symbol.flags & ts.SymbolFlags.Value && isCallable(symbol) ? [[name, symbol]] : [];
  const methods = [...symbol.members.values()].filter(({ flags }) => flags & ts.SymbolFlags.Method);
  return methods.map((method) => [`${name}.${method.name}`, method]);
}

const lacksExample = (symbol) =>
  !symbol.getJsDocTags(checker).some(({ name }) => /^(example|hidden)$/.test(name));

const folder = folderBesideLibraries('doc-examples');
const examples = sourceFiles().flatMap(examplesIn);
assert.ok(examples.length, 'There is no example to check.');

const claimsBefore = claimsChecked;
const faults = [];
const files = [];
for (const { place, source } of examples) {
  const file = join(folder, place.replace(/\W/g, '-'));
  files.push(`${file}.ts`);
  if (!claimsIn(source)) faults.push(`${place} claims no result`);
  await runWithClaims(withImports(source), file, place).catch(({ message }) =>
    faults.push(message.includes(place) ? message : `${place}: ${message}`),
  );
}
if (!named.length) {
  const functions = [...entries.values()].flatMap((symbols) =>
    [...symbols].flatMap((each) => functionsOf(...each)),
  );
  for (const [name, symbol] of functions) if (lacksExample(symbol)) faults.push(`${name} has no example`);
}
assert.ok(!faults.length, `\n${faults.join('\n')}`);
typeCheck(files);
console.log(
  `ok: ${examples.length} examples in doc comments compile, and ${claimsChecked - claimsBefore} results hold`,
);
