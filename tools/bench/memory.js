// Run with --expose-gc.
import { PerformanceObserver } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { converter, mag, namedUnit, quantity } from 'measurand';
import { km, m, mi, s } from 'measurand/symbols';
import { parseQuantity } from 'measurand/text';
import { mixed } from './harness.js';

function heap() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function bytesEach(make) {
  const kept = new Array(1e6).fill(null);
  const before = heap();
  for (let index = 0; index < kept.length; index++) kept[index] = make(index + 0.5);
  return Math.round((heap() - before) / kept.length);
}

/** The caches fill and empty, so the heap is sampled often, and the peaks of the two halves are compared. */
function peaks(count, operate) {
  const halves = [0, 0];
  for (let index = 0; index < count; index++) {
    operate(index);
    if (index % (count / 100) === 0)
      halves[+(index >= count / 2)] = Math.max(halves[+(index >= count / 2)], heap());
  }
  return halves.map((bytes) => `${(bytes / 1e6).toFixed(1)} MB`).join(', then ');
}

async function collections(action) {
  let count = 0;
  const observer = new PerformanceObserver((list) => {
    count += list.getEntries().length;
  });
  observer.observe({ entryTypes: ['gc'] });
  action();
  await setTimeout(50);
  observer.disconnect();
  return count;
}

let unit = km;
function withPassingUnits(index) {
  if (index % 100 === 0)
    unit = index % 200 ? m.scaled(mag(index + 1)) : namedUnit(`u${index}`, unit.scaled(mag(1)));
  return quantity(index, unit).add(quantity(1, km)).div(quantity(2, s)).toNumber(mi.per(s));
}

const values = Float64Array.from(mixed(1000, 1e7));
const toMiles = converter(km, mi);
toMiles(values.subarray(0, 1e5));
heap();
await setTimeout(50);

console.log('| Memory | Result |\n|---|---|');
console.log(
  `| garbage collections while \`converter\` converts 10 million values | ${await collections(() => toMiles(values, values))} |`,
);
console.log(`| bytes for a quantity | ${bytesEach((x) => quantity(x, km))} |`);
console.log(
  `| bytes for a plain object of three fields | ${bytesEach((x) => ({ value: x, unit: km, rep: m }))} |`,
);
console.log(
  `| peak heap in each half of 10 million operations on 100,000 passing units | ${peaks(1e7, withPassingUnits)} |`,
);
console.log(
  `| peak heap in each half of 200,000 parses of different units | ${peaks(2e5, (index) => parseQuantity(`1 L/${index + 1} km`))} |`,
);
