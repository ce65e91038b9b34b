// Everything exported is promised for good. This holds it to a snapshot, and checks that it is documented.
import assert from 'node:assert/strict';
import ts from 'typescript';
import { checker, docOf, entries, resolve } from './declarations.js';
import { matchFile } from './snapshot.js';

const printer = ts.createPrinter({ removeComments: true });
const print = (node) =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^declare /, '');

function signatureOf(name, symbol) {
  const type = checker.getTypeOfSymbol(symbol);
  const isValue = symbol.flags & ts.SymbolFlags.Variable && !type.getCallSignatures().length;
  if (isValue)
    return `const ${name}: ${checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)}`;
  return symbol.declarations.map(print).join('\n');
}

const sections = [];
const undocumented = [];
for (const [entry, symbols] of entries) {
  const values = await import(entry);
  sections.push(`// ${entry}`);
  for (const [name, symbol] of symbols) {
    const signature = signatureOf(name, symbol);
    assert.doesNotMatch(
      signature,
      /\bany\b|[ (]_[a-z]/,
      `${name} of ${entry} shows any, or an internal field`,
    );
    sections.push(name in values ? signature : `(type only) ${signature}`);
    const members = [...(symbol.members?.values() ?? [])].filter(
      ({ flags }) => flags & ts.SymbolFlags.ClassMember,
    );
    undocumented.push(
      ...[symbol, ...members].filter((each) => !docOf(each)).map((each) => `${entry}: ${name} ${each.name}`),
    );
  }
  sections.push('');
}

// The types that exports are written in are not exported themselves, but a change in them is a change of the API.
const exported = new Set([...entries.values()].flatMap((symbols) => [...symbols.values()]));
const reached = new Set(exported);
function follow(node) {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  const target = symbol && resolve(symbol);
  const isOurs =
    target?.declarations && !target.declarations[0].getSourceFile().fileName.includes('node_modules');
  if (isOurs && target.flags & (ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Interface | ts.SymbolFlags.Class))
    reached.add(target);
  node.forEachChild(follow);
}
for (const symbol of reached) symbol.declarations.forEach(follow);
const supporting = [...reached]
  .filter((symbol) => !exported.has(symbol))
  .flatMap(({ declarations }) => declarations.map(print));
sections.push('// Supporting types', ...supporting.sort(), '');

assert.deepEqual(undocumented, [], 'every export needs TSDoc');
matchFile('tools/checks/public-api.txt', sections.join('\n'));
