import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('../', import.meta.url);
export const tsconfigPath = fileURLToPath(new URL('tsconfig.json', root));
const { paths } = JSON.parse(readFileSync(tsconfigPath, 'utf8')).compilerOptions;

/** The source file behind each import specifier. `tsconfig.json` is the one list of entries. */
export const sourceOf = new Map(
  Object.entries(paths).map(([specifier, [path]]) => [specifier, fileURLToPath(new URL(path, root))]),
);

/** The entries of one package, by the name of their built file. */
export function entriesOf(packageName) {
  return Object.fromEntries(
    [...sourceOf]
      .filter(([specifier]) => `${specifier}/`.startsWith(`${packageName}/`))
      .map(([specifier, path]) => [specifier.slice(packageName.length + 1) || 'index', path]),
  );
}
