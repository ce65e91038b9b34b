import ts from 'typescript';

const has = (node, flag) => (ts.getCombinedModifierFlags(node) & flag) !== 0;

/**
 * Writes `class Quantity {}` as `const Quantity = class {}`. esbuild would otherwise call a class that mentions itself
 * `_Quantity`, which users would see in stack traces and in the diffs of their tests.
 */
export function keepClassNames(file, text) {
  for (const node of file.statements.filter(ts.isClassDeclaration)) {
    if (has(node, ts.ModifierFlags.Ambient)) continue;
    const prefix = has(node, ts.ModifierFlags.Export) ? 'export ' : '';
    text.update(node.getStart(), node.name.end, `${prefix}const ${node.name.text} = class`);
    text.appendLeft(node.end, ';');
  }
}
