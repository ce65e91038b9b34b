import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const packages = new URL('../packages/', import.meta.url);

function importsOf(name) {
  const source = new URL(`${name}/src/`, packages);
  const files = readdirSync(source, { recursive: true }).filter((file) =>
    /(?<!\.test|\.test-d)\.ts$/.test(file),
  );
  return files.flatMap((file) =>
    ts.preProcessFile(readFileSync(new URL(file, source), 'utf8')).importedFiles.map(({ fileName }) => {
      const path = file.replaceAll('\\', '/');
      return [path, fileName.startsWith('.') ? `./${posix.join(posix.dirname(path), fileName)}` : fileName];
    }),
  );
}

test('each folder of core imports only from those before it, and nothing from outside', () => {
  const layers =
    'support exact dimension spec origin unit reference rep quantity point bulk hub systems concepts math reps text index.ts internal.ts'.split(
      ' ',
    );
  const layerOf = (path) => layers.indexOf(path.split('/')[0]);
  const wrong = importsOf('core').filter(
    ([file, target]) =>
      !target.startsWith('./') || !layers.slice(0, layerOf(file) + 1).includes(target.split('/')[1]),
  );
  expect(wrong).toEqual([]);
});

test.each([
  ['traits', /^@measurand\/core/],
  ['adapter-temporal', /^@measurand\/(core|traits)/],
  ['adapter-luxon', /^@measurand\/(core|traits)|^luxon$/],
  ['adapter-moment', /^@measurand\/(core|traits)|^moment$/],
  ['adapter-dayjs', /^@measurand\/(core|traits)|^dayjs/],
  ['adapter-date-fns', /^@measurand\/(core|traits)/],
  ['adapter-js-joda', /^@measurand\/(core|traits)|^@js-joda\/core$/],
  ['adapter-postgres', /^@measurand\/(core|traits)/],
  ['adapter-mathjs', /^@measurand\/(core|traits)|^mathjs$/],
])('%s uses public entries only', (name, allowed) => {
  const imports = importsOf(name);
  expect(imports.filter(([, target]) => !/^\.\/\w/.test(target) && !allowed.test(target))).toEqual([]);
  expect(imports.some(([, target]) => allowed.test(target))).toBe(true);
});
