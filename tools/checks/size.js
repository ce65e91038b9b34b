// Bundles small programs as a user's esbuild would, and holds their gzipped sizes under a ceiling. The
// ceilings are just above today's sizes, and the targets are still to be met: see docs/performance.md.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from './shell.js';

const programs = [
  {
    name: 'km → mi',
    target: 8000,
    ceiling: 10_600,
    unused: ['furlong', 'hectare', 'QuantityPoint', 'thermodynamic', 'NO_TRAIT'],
    source: `import { quantity } from 'measurand';
      import { km, mi } from 'measurand/symbols';
      console.log(quantity(5, km).to(mi).value);`,
  },
  {
    name: 'a hub with the Temporal and Luxon adapters',
    target: 14_000,
    ceiling: 20_200,
    unused: ['furlong', 'thermodynamic', 'protobuf', 'hrtime'],
    source: `import { createHub } from 'measurand';
      import { luxonAdapter } from 'measurand/luxon';
      import { temporalAdapter } from 'measurand/temporal';
      export const make = (Temporal, luxon) => createHub(temporalAdapter(Temporal), luxonAdapter(luxon));`,
  },
];

for (const { name, target, ceiling, unused, source } of programs) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: '{}',
    logLevel: 'error',
  });
  const [{ contents, text }] = outputFiles;
  const size = gzipSync(contents, { level: 9 }).length;
  assert.ok(size <= ceiling, `${name} has grown to ${size} bytes, past its ceiling of ${ceiling}`);
  console.log(`${name}: ${size} bytes (ceiling ${ceiling}, target ${target})`);
  assert.deepEqual(
    unused.filter((word) => text.includes(word)),
    [],
    'unused definitions must be shaken out',
  );
}
