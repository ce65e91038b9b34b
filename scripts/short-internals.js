import ts from 'typescript';

// The fields of a quantity or a point, which people read in the diff of a failed test.
const SHOWN_FIELDS = ['_value', '_reference', '_rep', '_frame'];

const isInCore = (file) => file.fileName.includes('/packages/core/src/');
const isInternalMember = (node) =>
  (ts.isClassElement(node) || ts.isTypeElement(node) || ts.isParameter(node)) &&
  node.name?.text?.startsWith('_') &&
  !SHOWN_FIELDS.includes(node.name.text) &&
  ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal');

/**
 * A transformer that shortens core's internal fields, which a user's minifier cannot. It renames only what core
 * declares as `@internal` with a leading underscore, and only in core's files, so it cannot touch the field of an
 * outside library.
 */
export function shortInternals(program) {
  return (context) => {
    const shortNames = new Map();
    function collect(node) {
      if (isInternalMember(node) && !shortNames.has(node.name.text)) {
        shortNames.set(node.name.text, `$${shortNames.size.toString(36)}`);
      }
      node.forEachChild(collect);
    }
    program.getSourceFiles().filter(isInCore).forEach(collect);

    const rename = (node) =>
      ts.isIdentifier(node) && shortNames.has(node.text)
        ? context.factory.createIdentifier(shortNames.get(node.text))
        : ts.visitEachChild(node, rename, context);
    return (file) => (isInCore(file) ? rename(file) : file);
  };
}
