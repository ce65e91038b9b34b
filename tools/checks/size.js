// Bundles small programs as a user's esbuild would, and holds their gzipped sizes under a ceiling.
// With `--why`, it also lists the minified bytes that each built file adds.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from './shell.js';

const programs = [
  {
    name: 'km → mi',
    ceiling: 11_000,
    unused: ['furlong', 'hectare', 'QuantityPoint', 'thermodynamic', 'NO_TRAIT'],
    source: `import { quantity } from 'measurand';
      import { km, mi } from 'measurand/symbols';
      console.log(quantity(5, km).to(mi).value);`,
  },
  {
    name: 'A hub with the Temporal and Luxon adapters',
    ceiling: 34_000,
    unused: ['furlong', 'thermodynamic', 'protobuf', 'hrtime'],
    source: `import { createHub } from 'measurand';
      import { luxonAdapter } from 'measurand/luxon';
      import { temporalAdapter } from 'measurand/temporal';
      export const make = (Temporal, luxon) => createHub(temporalAdapter(Temporal), luxonAdapter(luxon));`,
  },
  {
    name: '`measurand/duration`',
    ceiling: 5000,
    unused: ['radian', 'kelvin', 'QuantityPoint'],
    source: `export * from 'measurand/duration';`,
  },
];

async function measure(source) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    tsconfigRaw: '{}',
    logLevel: 'error',
  });
  const [{ contents, text }] = outputFiles;
  const [{ inputs }] = Object.values(metafile.outputs);
  return { text, inputs, size: gzipSync(contents, { level: 9 }).length };
}

const faults = [];
console.log('| Program | Bytes |\n|---|--:|');
for (const { name, ceiling, unused, source } of programs) {
  const { text, inputs, size } = await measure(source);
  console.log(`| ${name} | ${size.toLocaleString('en')} |`);
  if (process.argv.includes('--why')) console.table(inputs);
  if (size > ceiling) faults.push(`${name} is ${size - ceiling} bytes past its ceiling of ${ceiling}`);
  for (const word of unused) if (text.includes(word)) faults.push(`${name} keeps the unused "${word}"`);
}
assert.deepEqual(faults, []);
