import { quantity } from 'measurand';
import { sum } from 'measurand/math';
import { km, m, mi } from 'measurand/symbols';
import { assertClose, inputs, race } from './harness.js';

const short = (random) => Math.round(random() * 1e5) / 100;
const long = (random) => random() * 1000;

const lengths = (count, draw, units) =>
  inputs((random) => quantity(draw(random), units[Math.floor(random() * units.length)]), count);

function addInLoop(quantities) {
  let total = quantities[0];
  for (let index = 1; index < quantities.length; index++) total = total.add(quantities[index]);
  return total;
}

async function besideAdd(count, draw, units) {
  const quantities = lengths(count, draw, units);
  let ours;
  let theirs;
  const times = await race([() => (ours = sum(quantities)), () => (theirs = addInLoop(quantities))], count);
  assertClose(ours.toNumber(m), theirs.toNumber(m));
  return times;
}

// Each time is for one value, so a linear sum takes about as long in every row.
const sizes = [1e3, 1e5, 1e7].map((count) => [
  `sum of ${count.toLocaleString('en')} short decimals, each`,
  'a loop of add',
  1,
  () => besideAdd(count, short, [km]),
]);

export const mathCases = [
  ...sizes,
  [
    'sum of 100,000 short decimals in three units, each',
    'a loop of add',
    1,
    () => besideAdd(1e5, short, [km, m, mi]),
  ],
  [
    'sum of 100,000 full-precision values, each',
    'a loop of add',
    undefined,
    () => besideAdd(1e5, long, [km]),
  ],
];
