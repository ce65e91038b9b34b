// Builds the package in the current folder. The root bundles every package, so that its entries share one core.
//   dist/       ES modules, which Node and bundlers load for both `import` and `require`
//   dist/cjs/   CommonJS for loaders such as Jest's, and the declarations
// `--no-types` leaves out the declarations, for a quicker build.
import { readFileSync, rmSync } from 'node:fs';
import ts from 'typescript';
import { buildCode } from './code.js';
import { buildDeclarations } from './declarations.js';
import { entriesOf, root, tsconfigPath } from './entries.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = entriesOf(manifest.name);

// The compiler follows imports and writes declarations. Checking types is left to `npm run typecheck`.
const { config } = ts.readConfigFile(tsconfigPath, ts.sys.readFile);
const program = ts.createProgram(Object.values(entries), {
  ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
  noCheck: true,
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
});

rmSync('dist', { recursive: true, force: true });
await buildCode(program, entries, manifest);
if (!process.argv.includes('--no-types')) await buildDeclarations(program, entries);
