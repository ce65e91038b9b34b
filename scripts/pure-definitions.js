import ts from 'typescript';

/**
 * A transformer that marks every call in a top-level `const` as pure, so that a user's bundler drops unused
 * definitions while the catalogues stay plain lists. It is safe because no module has a side effect on import.
 */
export const pureDefinitions = (context) => (file) => {
  function mark(node) {
    if (ts.isFunctionLike(node) || ts.isClassLike(node)) return node;
    const marked = ts.visitEachChild(node, mark, context);
    return ts.isCallExpression(node) || ts.isNewExpression(node)
      ? ts.addSyntheticLeadingComment(marked, ts.SyntaxKind.MultiLineCommentTrivia, '@__PURE__')
      : marked;
  }
  return ts.visitEachChild(file, (node) => (ts.isVariableStatement(node) ? mark(node) : node), context);
};
