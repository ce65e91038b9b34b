// The built declarations of every entry, as the compiler sees them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './shell.js';

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const files = Object.entries(exports).flatMap(([path, { require }]) =>
  require ? [[path.replace('.', 'measurand'), join(root, require.replace(/js$/, 'd.ts'))]] : [],
);
const program = ts.createProgram(
  files.map(([, file]) => file),
  { strict: true, module: ts.ModuleKind.NodeNext, types: [] },
);

export const checker = program.getTypeChecker();
export const resolve = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
export const docOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));

/** For each entry, its exports by name. */
export const entries = new Map(
  files.map(([entry, file]) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    return [
      entry,
      new Map(symbols.map((symbol) => [symbol.name, resolve(symbol)]).sort(([a], [b]) => (a < b ? -1 : 1))),
    ];
  }),
);
