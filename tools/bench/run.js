// Prints every row of the benchmark. With `--write` it also refreshes those that stand in docs/performance.md.
//   run.js [--write] [table] [text]    only that table, and only its rows whose names hold that text
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { run } from '../checks/shell.js';

const here = fileURLToPath(new URL('.', import.meta.url));
const page = new URL('../../docs/performance.md', import.meta.url);
const writes = process.argv.includes('--write');
const [only, filter = ''] = process.argv.slice(2).filter((word) => word !== '--write');

const node = (...args) => run(here, [process.execPath, '--expose-gc', ...args]).trim();
const time = (ns) => (ns >= 1e6 ? `${(ns / 1e6).toFixed(0)} ms` : `${ns.toFixed(ns < 20 ? 1 : 0)} ns`);
const shown = (ratio) => (ratio < 0.01 ? ratio.toPrecision(1) : ratio.toFixed(2));

/** Each case gets a process of its own, so that what the engine learnt from one does not slow another. */
function* timings(file) {
  yield '| Work | Beside | Ours | Theirs | Ratio |\n|---|---|--:|--:|--:|';
  const ratios = [];
  for (const [index, [name, peer]] of JSON.parse(node('time-case.js', file)).entries()) {
    if (!name.includes(filter)) continue;
    const [ours, theirs] = JSON.parse(node('time-case.js', file, `${index}`));
    ratios.push(ours / theirs);
    yield `| ${name} | ${peer} | ${time(ours)} | ${time(theirs)} | ${shown(ours / theirs)} |`;
  }
  return ratios;
}

function* withSummary(file) {
  const ratios = yield* timings(file);
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  yield `\nOver all ${ratios.length} rows of this part of the benchmark, the geometric mean is ${mean.toFixed(2)}, and the largest ratio is ${Math.max(...ratios).toFixed(2)}.`;
}

function machine() {
  const { devDependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));
  const root = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  const versions = { ...root.devDependencies, ...devDependencies };
  const peers = [
    'convert',
    'safe-units',
    'js-quantities',
    'ms',
    'mathjs',
    'luxon',
    'temporal-polyfill',
    'typescript',
  ];
  return [
    `Measured on Node ${process.version} and ${cpus().length} cores of ${cpus()[0].model}, with`,
    `${peers.map((name) => `${name} ${versions[name]}`).join(', ')}.`,
  ];
}

/** The page keeps only the timings that help a reader to decide. To add one there, write its first two cells. */
function isOnPage(line, block) {
  const cells = line.split('\n')[0].split(' | ');
  const isTiming = cells.length === 5;
  return !isTiming || block.includes(`${cells[0]} | ${cells[1]} |`);
}

const tables = {
  machine,
  model: () => timings('model-cases.js'),
  columns: () => timings('column-cases.js'),
  text: () => timings('text-cases.js'),
  ucum: () => timings('ucum-cases.js'),
  locale: () => timings('locale-cases.js'),
  adapters: () => withSummary('adapter-cases.js'),
  release: () => withSummary('release-cases.js'),
  codecs: () => timings('codec-cases.js'),
  hub: () => timings('hub-cases.js'),
  compiler: () => timings('compiler-cases.js'),
  accuracy: () => [node('accuracy.js')],
  memory: () => [node('memory.js')],
  size: () => [node('../checks/size.js')],
};
assert.ok(!only || only in tables, `The tables are ${Object.keys(tables).join(', ')}.`);
assert.ok(!(writes && filter), 'Only whole tables can be written.');

for (const name of only ? [only] : Object.keys(tables)) {
  const lines = [];
  for (const line of tables[name]()) {
    console.log(line);
    lines.push(line);
  }
  console.log();
  if (!writes) continue;
  const place = new RegExp(`(?<=<!-- ${name} -->\\n).*?(?=<!-- end -->)`, 's');
  const text = readFileSync(page, 'utf8');
  assert.match(text, place);
  const refreshed = (block) =>
    lines
      .filter((line) => isOnPage(line, block))
      .join('\n')
      .trim();
  writeFileSync(
    page,
    text.replace(place, (block) => `\n${refreshed(block)}\n\n`),
  );
}
