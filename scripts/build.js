// Builds the package in the current folder. The root bundles every package, so that its entries share one core.
//   dist/       ES modules, which Node and bundlers load for both `import` and `require`
//   dist/cjs/   CommonJS for loaders such as Jest's, and the declarations
// `--no-types` leaves out the declarations, for a quicker build.
import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { compile } from './compile.js';
import { entriesOf, sourceOf } from './entries.js';

const { name } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = entriesOf(name);
const declaration = !process.argv.includes('--no-types');
const compiled = compile(Object.values(entries), { declaration });

/** The entries of the other scoped packages, which a scoped package imports and does not bundle. */
const otherPackages = new Map(
  [...sourceOf]
    .filter(([specifier]) => name !== 'measurand' && specifier.startsWith('@'))
    .filter(([, source]) => !Object.values(entries).includes(source))
    .map(([specifier, source]) => [source, specifier]),
);

const outputOf = (source, extension) => source.replace(/\.ts$/, extension);

/** A plugin that serves the compiled files of one extension in place of their sources. */
function compiledFiles(extension) {
  function sourceFor(specifier, importer) {
    if (!specifier.startsWith('.')) return sourceOf.get(specifier);
    const path = resolve(dirname(importer), specifier.replace(/\.js$/, ''));
    return compiled.has(path + extension) ? `${path}.ts` : resolve(path, 'index.ts');
  }
  return {
    name: 'compiled-files',
    resolveId(specifier, importer) {
      if (!importer) return specifier;
      const source = sourceFor(specifier, importer);
      if (!source) return { id: specifier, external: true };
      return otherPackages.has(source)
        ? { id: otherPackages.get(source), external: true }
        : outputOf(source, extension);
    },
    load: (path) => compiled.get(path),
  };
}

const bundle = (extension, ...plugins) =>
  rollup({
    input: Object.fromEntries(
      Object.entries(entries).map(([entry, source]) => [entry, outputOf(source, extension)]),
    ),
    plugins: [compiledFiles(extension), ...plugins],
    // An entry then loads only the files that it uses, and not all that an index re-exports.
    treeshake: { moduleSideEffects: false },
    onwarn({ code, message }) {
      if (code !== 'EMPTY_BUNDLE' && code !== 'CIRCULAR_DEPENDENCY') throw new Error(message);
    },
  });

async function writeCode() {
  const code = await bundle('.js');
  const layout = {
    chunkFileNames: 'chunks/[name].js',
    generatedCode: 'es2015',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  };
  await code.write({ ...layout, dir: 'dist', format: 'es' });
  await code.write({ ...layout, dir: 'dist/cjs', format: 'cjs', esModule: true });
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
}

/** CommonJS declarations may name the types of a library that is ESM only, such as mathjs, only in this way. */
const outsideTypesAsEsm = {
  name: 'outside-types-as-esm',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      file.code = file.code.replace(
        /^import (\{.*\}|\* as \w+) from ('(?!\.|@measurand).*');$/gm,
        "import type $1 from $2 with { 'resolution-mode': 'import' };",
      );
    }
  },
};

/**
 * A user's compiler can write out an inferred type only through an entry that it has loaded. So an entry loads
 * those that export the types in which its own are written: core's root and, for an adapter, the traits.
 */
function importsForNaming(source) {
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
async function writeDeclarations() {
  const types = await bundle('.d.ts', dts(), outsideTypesAsEsm);
  await types.write({ dir: 'dist/cjs', entryFileNames: '[name].d.ts', chunkFileNames: 'chunks/[name].ts' });
  for (const [entry, source] of Object.entries(entries)) {
    appendFileSync(`dist/cjs/${entry}.d.ts`, importsForNaming(source));
    writeFileSync(`dist/${entry}.d.ts`, `${importsForNaming(source)}export * from './cjs/${entry}.js';\n`);
  }
}

rmSync('dist', { recursive: true, force: true });
await writeCode();
if (declaration) await writeDeclarations();
