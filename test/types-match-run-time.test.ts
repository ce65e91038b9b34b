// Generated from the catalogue: the compiler and the run time must give one answer for each pair of named specs.
import { convertibility, MeasurandError, namedUnit, quantity, reference } from 'measurand';
import * as isq from 'measurand/isq';
import { expect, test } from 'vitest';
import { messagesFor } from './support/compile';

const specs = [...new Set(Object.values(isq))];
const natural = namedUnit('u');
const of = (spec) => quantity(1, reference(spec, natural));

// Every pair of one dimension, and for each spec a few of other dimensions.
const pairs = specs.flatMap((from, row) =>
  specs
    .filter((to, column) => from.dimension.equals(to.dimension) || (row + column) % 180 === 0)
    .map((to) => [from, to]),
);

function succeeds(action) {
  try {
    return Boolean(action());
  } catch (error) {
    if (error instanceof MeasurandError) return false;
    throw error;
  }
}

const header = `import type { Quantity } from 'measurand';
import * as isq from 'measurand/isq';
${specs.map((spec) => `declare let ${spec}: Quantity<typeof isq.${spec}>;`).join('\n')}`;

const uses = [
  ['assignment', (from, to) => `${to} = ${from};`, (from, to) => convertibility(from, to) === 'implicit'],
  ['as', (from, to) => `${from}.as(isq.${to});`, (from, to) => succeeds(() => of(from).as(to))],
  ['cast', (from, to) => `${from}.cast(isq.${to});`, (from, to) => succeeds(() => of(from).cast(to))],
  ['add', (from, to) => `${from}.add(${to});`, (from, to) => succeeds(() => of(from).add(of(to)))],
];

// One program serves all four. A function around each statement spares the compiler from tracing the flow of all.
const statements = uses.flatMap(([, write]) => pairs.map((pair) => write(...pair)));
const messages = messagesFor(
  `${header}\nexport {};`,
  statements.map((statement) => `() => { ${statement} };`),
);
const refused = new Set(statements.filter((_, index) => messages[index]));

test.each(uses)('%s compiles exactly when it runs', (_, write, runs) => {
  const compiles = (pair) => !refused.has(write(...pair));
  expect(pairs.filter((pair) => runs(...pair) !== compiles(pair)).map((pair) => write(...pair))).toEqual([]);
  expect(new Set(pairs.map(compiles)).size).toBe(2);
});
