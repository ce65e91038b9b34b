// Compiles and runs the TypeScript in the README and the manual against the built package. The blocks of a page
// form one program. A comment after a statement, on its line or the next, is checked:
//   // → text           what it gives
//   // throws CODE      and, after a colon, how the message starts
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import ts from 'typescript';
import { here, root, run } from './shell.js';

const CLAIM = /\/\/ (→|throws) (.*)/g;
const folder = join(here, 'dist/snippets');
mkdirSync(folder, { recursive: true });

function show(value) {
  if (value instanceof Date) return value.toISOString();
  const isData = typeof value === 'bigint' || Array.isArray(value) || value?.constructor === Object;
  return isData ? inspect(value, { breakLength: Infinity, compact: true }) : String(value);
}

let claims = 0;
globalThis.checkClaim = (evaluate, kind, text, where) => {
  claims++;
  if (kind === '→')
    return assert.equal(show(evaluate()), text, `${where} gave ${show(evaluate())}, not ${text}`);
  assert.throws(
    evaluate,
    (error) => {
      assert.ok(
        `${error.code}: ${error.message}`.startsWith(text),
        `${where} threw ${error.code}: ${error.message}`,
      );
      return true;
    },
    where,
  );
};

function instrument(page, source) {
  const { statements } = ts.createSourceFile('page.ts', source, ts.ScriptTarget.Latest, true);
  const parts = statements.map((statement) => {
    const [, kind, text] = new RegExp(`^\\s*${CLAIM.source}`).exec(source.slice(statement.end)) ?? [];
    if (!kind || !ts.isExpressionStatement(statement)) return statement.getText();
    const code = statement.expression.getText();
    return `checkClaim(() => (${code}), ...${JSON.stringify([kind, text, `${page}: ${code}`])});`;
  });
  return ts.transpile(parts.join('\n'), { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 });
}

const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)];
const files = [];
for (const page of pages) {
  const source = [...readFileSync(join(root, page), 'utf8').matchAll(/^```[jt]s\n(.*?)^```/gms)]
    .map(([, block]) => block)
    .join('\n');
  if (!source) continue;
  const file = join(folder, basename(page, '.md'));
  writeFileSync(`${file}.ts`, source);
  writeFileSync(`${file}.js`, instrument(page, source));
  files.push(`${file}.ts`);
  const before = claims;
  await import(pathToFileURL(`${file}.js`));
  assert.equal(
    claims - before,
    source.match(CLAIM)?.length ?? 0,
    `${page} has a claim that follows no top-level expression`,
  );
}
run(folder, [
  process.execPath,
  join(root, 'node_modules/typescript/bin/tsc'),
  '--noEmit',
  '--strict',
  '--skipLibCheck',
  '--module',
  'nodenext',
  ...files,
]);
console.log(`ok: the snippets of ${files.length} pages compile, and ${claims} results hold`);
