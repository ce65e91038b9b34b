import ts from 'typescript';

function isInert(node) {
  if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node) || ts.isParenthesizedExpression(node)) {
    return isInert(node.expression);
  }
  return ts.isFunctionLike(node) || ts.isLiteralExpression(node) || ts.isIdentifier(node);
}

/**
 * Marks the value of every top-level variable as pure, so that a user's bundler drops unused definitions while the
 * catalogues stay plain lists. It is safe because no module has a side effect on import.
 */
export function markDefinitionsPure(file, text) {
  const values = file.statements
    .filter(ts.isVariableStatement)
    .flatMap((statement) => statement.declarationList.declarations)
    .flatMap(({ initializer }) => initializer ?? []);
  // Only a call can be marked, and the mark does not cover its arguments. So the whole value goes inside one.
  for (const value of values.filter((node) => !isInert(node))) {
    text.appendLeft(value.getStart(), '/* @__PURE__ */ (() => (');
    text.appendLeft(value.end, '))()');
  }
}
