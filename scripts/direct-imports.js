import ts from 'typescript';

const exportsOf = (node, checker) => checker.getExportsOfModule(checker.getSymbolAtLocation(node));
const definitionOf = (symbol, checker) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** `{ name as alias } from 'path';` for the file that defines a value. */
function fromHome(symbol, alias, checker) {
  const definition = definitionOf(symbol, checker);
  const home = definition.valueDeclaration?.getSourceFile();
  if (!home) throw new Error(`Cannot find the value behind the import of ${alias}. Run npm run typecheck.`);
  const { name } = exportsOf(home, checker).find((each) => definitionOf(each, checker) === definition);
  return `{ ${name} as ${alias} } from ${JSON.stringify(home.fileName)};`;
}

/** Whether a name is used other than before a dot, as in `Object.entries(units)`. */
function isUsedWhole(name) {
  const usesWhole = (node) =>
    ts.isIdentifier(node)
      ? node !== name && node.text === name.text && !ts.isPropertyAccessExpression(node.parent)
      : node.forEachChild(usesWhole);
  return usesWhole(name.getSourceFile());
}

/** A namespace as a plain object, in the same order. A user's bundler can drop that, but not esbuild's own version. */
function asPlainObject(namespace, specifier, checker) {
  const values = exportsOf(specifier, checker)
    .filter((symbol) => definitionOf(symbol, checker).valueDeclaration)
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const aliasOf = ({ name }) => `${namespace}$${name}`;
  return [
    ...values.map((symbol) => `import ${fromHome(symbol, aliasOf(symbol), checker)}`),
    `const ${namespace} = { ${values.map((symbol) => `${symbol.name}: ${aliasOf(symbol)}`).join(', ')} };`,
  ];
}

/**
 * Takes each import or re-export straight from the file that defines it. esbuild makes an entry load every file
 * behind an index that it passes through, so one error class from core would bring the whole model.
 */
export function importDirectly(file, text, { checker, isBundled }) {
  for (const statement of file.statements) {
    const { moduleSpecifier, importClause, exportClause } = statement;
    const names = importClause?.namedBindings ?? exportClause;
    if (!names || !moduleSpecifier || !isBundled(moduleSpecifier.text)) continue;
    const replace = (lines) => text.update(statement.getStart(), statement.end, lines.join(' '));
    if (names.elements) {
      const keyword = importClause ? 'import' : 'export';
      replace(
        names.elements
          .filter((element) => !ts.isTypeOnlyImportOrExportDeclaration(element))
          .map(({ name }) => `${keyword} ${fromHome(checker.getSymbolAtLocation(name), name.text, checker)}`),
      );
    } else if (importClause && !importClause.isTypeOnly && isUsedWhole(names.name)) {
      replace(asPlainObject(names.name.text, moduleSpecifier, checker));
    }
  }
}
