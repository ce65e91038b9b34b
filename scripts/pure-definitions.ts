import { readFile } from 'node:fs/promises';
import ts from 'typescript';
import type { Plugin } from './plugin.ts';

function markTopLevelCalls(path: string, text: string): string {
  const starts = new Set<number>();
  const visit = (node: ts.Node): void => {
    if (ts.isFunctionLike(node) || ts.isClassLike(node)) return;
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) starts.add(node.getStart());
    node.forEachChild(visit);
  };
  ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isVariableStatement)
    .forEach(visit);
  return [...starts]
    .sort((a, b) => b - a)
    .reduce((marked, start) => `${marked.slice(0, start)}/* @__PURE__ */ ${marked.slice(start)}`, text);
}

/**
 * Marks every call in a top-level `const` as pure, so that a user's bundler drops unused definitions while
 * the catalogues stay plain lists. It is safe because no module here has a side effect on import.
 */
export const pureDefinitions: Plugin = {
  name: 'pure-definitions',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: markTopLevelCalls(path, await readFile(path, 'utf8')),
      loader: 'ts',
    }));
  },
};
