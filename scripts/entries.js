import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../', import.meta.url));
export const tsconfigPath = join(root, 'tsconfig.json');
const { paths } = JSON.parse(readFileSync(tsconfigPath, 'utf8')).compilerOptions;

/** The source file behind each import specifier. `tsconfig.json` is the one list of entries. */
export const sourceOf = new Map(
  Object.entries(paths).map(([specifier, [path]]) => [specifier, join(root, path)]),
);

/** The entries of one package, by the name of their built file. */
export function entriesOf(packageName) {
  return Object.fromEntries(
    [...sourceOf]
      .filter(([specifier]) => `${specifier}/`.startsWith(`${packageName}/`))
      .map(([specifier, path]) => [specifier.slice(packageName.length + 1) || 'index', path]),
  );
}
