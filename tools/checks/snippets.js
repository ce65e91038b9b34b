// Compiles and runs the TypeScript in the README and the manual against the built package. The blocks of a page
// form one program. A comment after a statement, on its line or the next, is checked:
//   // → text           what it gives
//   // throws CODE      and, after a colon, how the message starts
// A block may use `await`, and import any library of test/package.json or tools/recipes/package.json. A page that
// needs a server, or has more to check than it shows, is run by the file of its name in tools/recipes.
// Name pages to check only those.
import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import ts from 'typescript';
import { folderBesideLibraries, programsOfPages, typeCheck } from './pages.js';
import { root } from './shell.js';

const CLAIM = /\/\/ (→|throws) (.*)/g;
const folder = folderBesideLibraries('snippets');

function show(value) {
  if (value instanceof Date) return value.toISOString();
  const isData = typeof value === 'bigint' || Array.isArray(value) || value?.constructor === Object;
  return isData ? inspect(value, { breakLength: Infinity, compact: true }) : String(value);
}

let claims = 0;
globalThis.checkClaim = async (evaluate, kind, text, where) => {
  claims++;
  if (kind === '→') {
    const shown = show((await evaluate()).value);
    return assert.equal(shown, text, `${where} gave ${shown}, not ${text}`);
  }
  await assert.rejects(
    evaluate,
    ({ code, message }) => {
      assert.ok(`${code}: ${message}`.startsWith(text), `${where} threw ${code}: ${message}`);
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
    // The value is wrapped so that a promise which the page forgot to await is not awaited here.
    return `await checkClaim(async () => ({ value: (${code}) }), ...${JSON.stringify([kind, text, `${page}: ${code}`])});`;
  });
  return ts.transpile(parts.join('\n'), { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 });
}

const named = process.argv.slice(2).map((page) => basename(page, '.md'));
const programs = programsOfPages(root).filter(
  ({ page }) => !named.length || named.includes(basename(page, '.md')),
);
assert.ok(programs.length >= named.length, `Not all of ${named} are pages with code.`);

const files = [];

/** Runs a page and gives its exports. `aliases` maps a library that it imports to another version's name. */
async function runPage({ page, source: written }, aliases = {}) {
  const source = written.replace(/(?<= from ')[^']+(?=';)/g, (library) => aliases[library] ?? library);
  const file = join(folder, [basename(page, '.md'), ...Object.values(aliases)].join('.'));
  writeFileSync(`${file}.ts`, source);
  writeFileSync(`${file}.js`, instrument(page, source));
  files.push(`${file}.ts`);
  const before = claims;
  const exported = await import(pathToFileURL(`${file}.js`));
  assert.equal(
    claims - before,
    source.match(CLAIM)?.length ?? 0,
    `${page} has a claim that follows no top-level expression`,
  );
  return exported;
}

for (const program of programs) {
  const runner = join(root, 'tools/recipes', `${basename(program.page, '.md')}.js`);
  if (existsSync(runner)) {
    const { check } = await import(pathToFileURL(runner));
    await check({ markdown: program.markdown, run: (aliases) => runPage(program, aliases) });
  } else {
    await runPage(program);
  }
}
typeCheck(files);
console.log(`ok: the snippets of ${programs.length} pages compile, and ${claims} results hold`);
