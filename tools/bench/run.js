// Prints the tables of docs/performance.md. An argument keeps only the timings whose names contain it.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { coreCases } from './core-cases.js';
import { hubCases } from './hub-cases.js';
import { processCases } from './process-cases.js';

const cases = [...coreCases, ...hubCases, ...processCases];
const [filter = '', only] = process.argv.slice(2);

const node = (file, ...args) =>
  execFileSync(process.execPath, ['--expose-gc', fileURLToPath(new URL(file, import.meta.url)), ...args], {
    encoding: 'utf8',
  });

const time = (ns) => (ns >= 1e6 ? `${(ns / 1e6).toFixed(0)} ms` : `${ns.toFixed(ns < 20 ? 1 : 0)} ns`);

function verdict(target, ours, theirs) {
  if (target === undefined) return '';
  const { ratio = target, orMore = 0 } = target;
  const isMet = ours <= theirs * ratio || ours <= theirs + (orMore || -Infinity);
  return `${ratio}${orMore ? `, or ${orMore} ns more` : ''}: ${isMet ? 'met' : '**missed**'}`;
}

if (only) {
  console.log(JSON.stringify(await cases[only][3]()));
} else {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  console.log('| Work | Beside | Ours | Theirs | Ratio | Target |\n|---|---|--:|--:|--:|---|');
  for (const [index, [name, peer, target]] of cases.entries()) {
    if (!name.includes(filter)) continue;
    const [ours, theirs] = JSON.parse(node('run.js', filter, `${index}`));
    console.log(
      `| ${name} | ${peer} | ${time(ours)} | ${time(theirs)} | ${(ours / theirs).toFixed(2)} | ${verdict(target, ours, theirs)} |`,
    );
  }
  if (!filter) console.log(`\n${node('accuracy.js')}\n${node('memory.js')}`);
}
