import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { build } from 'tsup';
import ts from 'typescript';
import { root, sourceOf, tsconfigPath } from './entries.js';

const scratch = resolve('dist/unbundled');
const inScratch = (path) => join(scratch, relative(root, path));

/**
 * Writes a declaration file for each source, for tsup to bundle. Given the sources themselves, tsup would start a
 * compiler for each entry, and take several times as long.
 */
function emit(program) {
  const { diagnostics } = program.emit(undefined, (path, text) => ts.sys.writeFile(inScratch(path), text));
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

const bundle = (entries) =>
  build({
    entry: Object.fromEntries(
      Object.entries(entries).map(([entry, source]) => [entry, inScratch(source).replace(/ts$/, 'd.ts')]),
    ),
    tsconfig: tsconfigPath,
    dts: { only: true, compilerOptions: { baseUrl: scratch } },
    // The format chooses only the extension, which is `.d.ts`.
    format: 'esm',
    outDir: 'dist/cjs',
    silent: true,
  });

/** CommonJS declarations may name the types of a library that is ESM only, such as mathjs, only in this way. */
const withOutsideTypesAsEsm = (declarations) =>
  declarations.replace(
    /^import (\{.*\}|\* as \w+) from ('(?!\.|@measurand).*');$/gm,
    "import type $1 from $2 with { 'resolution-mode': 'import' };",
  );

/**
 * A user's compiler can write out an inferred type only through an entry that it has loaded. So an entry loads
 * those that export the types in which its own are written: core's root and, for an adapter, the traits.
 */
function importsForNaming(source, entries) {
  const homes = /packages[\\/]adapter-/.test(source)
    ? ['@measurand/core', '@measurand/traits']
    : ['@measurand/core'];
  return homes
    .filter((home) => sourceOf.get(home) !== source)
    .map((home) => {
      const own = Object.keys(entries).find((entry) => entries[entry] === sourceOf.get(home));
      return `import '${own ? `./${own}.js` : home}';\n`;
    })
    .join('');
}

/** Both formats share one set of declarations, so a value has one type in a project that mixes them. */
export async function buildDeclarations(program, entries) {
  emit(program);
  // A type that the public entries shared with `internal` would move to a file that a user's compiler cannot name.
  const { internal, ...promised } = entries;
  if (internal) await bundle({ internal });
  if (Object.keys(promised).length) await bundle(promised);
  rmSync(scratch, { recursive: true });

  for (const name of readdirSync('dist/cjs').filter((file) => file.endsWith('.d.ts'))) {
    writeFileSync(`dist/cjs/${name}`, withOutsideTypesAsEsm(readFileSync(`dist/cjs/${name}`, 'utf8')));
  }
  for (const [entry, source] of Object.entries(entries)) {
    const imports = importsForNaming(source, entries);
    appendFileSync(`dist/cjs/${entry}.d.ts`, imports);
    writeFileSync(`dist/${entry}.d.ts`, `${imports}export * from './cjs/${entry}.js';\n`);
  }
}
