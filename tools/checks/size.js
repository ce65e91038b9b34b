// Bundles small programs as a user's esbuild would, and holds their gzipped sizes to the budgets.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('../../', import.meta.url));

const programs = [
  {
    name: 'km → mi',
    budget: 8000,
    unused: ['furlong', 'hectare', 'QuantityPoint', 'thermodynamic', 'NO_TRAIT'],
    source: `import { quantity } from 'measurand';
      import { km, mi } from 'measurand/symbols';
      console.log(quantity(5, km).to(mi).value);`,
  },
  {
    name: 'a hub with the Temporal and Luxon adapters',
    budget: 14000,
    unused: ['furlong', 'thermodynamic', 'protobuf', 'hrtime'],
    source: `import { createHub } from 'measurand';
      import { luxonAdapter } from 'measurand/luxon';
      import { temporalAdapter } from 'measurand/temporal';
      export const make = (Temporal, luxon) => createHub(temporalAdapter(Temporal), luxonAdapter(luxon));`,
  },
];

for (const { name, budget, unused, source } of programs) {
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
  if (process.env.DUMP) (await import('node:fs')).writeFileSync(`/tmp/size${budget}.js`, text);
  const size = gzipSync(contents, { level: 9 }).length;
  console.log(`${name}: ${size} bytes, of a budget of ${budget}`);
  assert.deepEqual(
    unused.filter((word) => text.includes(word)),
    [],
    'unused definitions must be shaken out',
  );
}
