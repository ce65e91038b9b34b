import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './shell.js';

/** The pages of a checkout's manual that have code, each with its blocks joined into one program. */
export function programsOfPages(checkout) {
  const pages = ['README.md', ...readdirSync(join(checkout, 'docs')).map((name) => `docs/${name}`)];
  return pages
    .map((page) => {
      const markdown = readFileSync(join(checkout, page), 'utf8');
      const blocks = markdown.matchAll(/^```[jt]s\n(.*?)^```/gms);
      return { page, markdown, source: [...blocks].map(([, block]) => block).join('\n') };
    })
    .filter(({ source }) => source);
}

/** An empty folder whose files can import the built package, and every library of the tests and the recipes. */
export function folderBesideLibraries(name) {
  const folder = join(root, 'test/dist', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  // An import looks in each folder above its file, so it finds these libraries and then those of the tests.
  const libraries = join(root, 'test/dist/node_modules');
  rmSync(libraries, { force: true });
  symlinkSync(join(root, 'tools/recipes/node_modules'), libraries, 'junction');
  return folder;
}

/** Type-checks files as a user's strict project would, and throws the compiler's messages. */
export function typeCheck(files) {
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ESNext,
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
  };
  const faults = ts.getPreEmitDiagnostics(ts.createProgram(files, options));
  if (faults.length) throw new Error(`\n${ts.formatDiagnostics(faults, ts.createCompilerHost(options))}`);
}
