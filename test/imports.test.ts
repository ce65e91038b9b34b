import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const packages = new URL('../packages/', import.meta.url);
const names = readdirSync(packages);
const manifestOf = (name) => JSON.parse(readFileSync(new URL(`${name}/package.json`, packages), 'utf8'));

/** Each import of a package's source, types included. A relative one is given from `src`, as `./hub/call`. */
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

const isRelative = ([, target]) => target.startsWith('./');
const packageOf = (specifier) => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0];

/** The nodes that lie on a circle, or lead to one: all that are left once those with no edges are taken away. */
function inCircles(edges) {
  const starts = new Set(edges.map(([from]) => from));
  const rest = edges.filter(([, to]) => starts.has(to));
  return rest.length === edges.length ? [...starts] : inCircles(rest);
}

test('a circle is found', () => {
  const chain = [
    ['a', 'b'],
    ['b', 'c'],
  ];
  expect([inCircles(chain), inCircles([...chain, ['c', 'b']])]).toEqual([[], ['a', 'b', 'c']]);
});

test('each folder of core imports only from those before it, and nothing from outside', () => {
  const layers =
    'support exact dimension spec origin unit reference rep quantity point bulk hub systems concepts math reps text locale index.ts internal.ts'.split(
      ' ',
    );
  const layerOf = (path) => layers.indexOf(path.split('/')[0]);
  const wrong = importsOf('core').filter(
    ([file, target]) =>
      !target.startsWith('./') || !layers.slice(0, layerOf(file) + 1).includes(target.split('/')[1]),
  );
  expect(wrong).toEqual([]);
});

test('the packages import each other in one direction', () => {
  const edges = names.flatMap((name) =>
    importsOf(name)
      .filter((each) => !isRelative(each))
      .map(([, target]) => [manifestOf(name).name, packageOf(target)]),
  );
  expect(inCircles(edges)).toEqual([]);
});

/** An adapter uses public entries only, so a user's can do all that ours do. */
const allowed = new Map([
  ['time', /^@measurand\/core\/internal$/],
  ['traits', /^@measurand\/(core|time)/],
  ['ucum', /^@measurand\/(core|traits$)/],
  ['duration', /^@measurand\/core|^@measurand\/(time|adapter-[\w-]+)\/internal$/],
]);
const ofAdapters = /^@measurand\/(core|traits)(?!\/internal)|^(?!@measurand|measurand)/;

describe.each(names.filter((name) => name !== 'core'))('%s', (name) => {
  const imports = importsOf(name);
  const outside = imports.filter((each) => !isRelative(each));

  test('has no relative import that leaves it', () => {
    const isOwn = (path) =>
      ['.ts', '/index.ts'].some((end) => existsSync(new URL(`${name}/src/${path}${end}`, packages)));
    const leaving = imports
      .filter(isRelative)
      .filter(([, target]) => target.startsWith('./..') || !isOwn(target));
    expect(leaving).toEqual([]);
  });

  test('imports only the entries that it may', () => {
    expect(outside.length).toBeGreaterThan(0);
    expect(outside.filter(([, target]) => !(allowed.get(name) ?? ofAdapters).test(target))).toEqual([]);
  });

  test('declares what it imports', () => {
    const { dependencies, peerDependencies, devDependencies } = manifestOf(name);
    const declared = Object.keys({ ...dependencies, ...peerDependencies, ...devDependencies });
    expect(outside.filter(([, target]) => !declared.includes(packageOf(target)))).toEqual([]);
  });
});

// The model's own types refer to each other, as a unit does to its origin, so only its hub is held to this.
test.each([...names.filter((name) => name !== 'core'), 'core/src/hub'])(
  '%s has no circle of imports',
  (place) => {
    const [name, , folder = ''] = place.split('/');
    const edges = importsOf(name)
      .filter((each) => isRelative(each) && each[0].startsWith(folder))
      .flatMap(([file, target]) => ['.ts', '/index.ts'].map((end) => [file, `${target.slice(2)}${end}`]));
    expect(inCircles(edges)).toEqual([]);
  },
);
