import fc from 'fast-check';
import { one, quantity, reference } from 'measurand';
import * as isq from 'measurand/isq';
import { B, Bq, deg, Hz, h, kHz, m, min, N, rad, rev, rpm, s, W } from 'measurand/symbols';
import { expect, test } from 'vitest';
import { refusal } from '../../../../test/support/refusal';

/** Does to `q` what the message says to do for one meaning of its number. */
function follow(message, meaning, q) {
  const [, operation, unit] = new RegExp(`(mul|div)\\(quantity\\(1, (\\w+)\\)\\) for ${meaning}`).exec(
    message,
  );
  return q[operation](quantity(1, { rev, rad }[unit]));
}

// Each unit, and how many turns or cycles a minute one of it is.
const counted = [
  [one.per(min), 1],
  [one.per(s), 60],
  [one.per(h), 1 / 60],
  [Hz, 60],
  [kHz, 60_000],
  [Bq, 60],
];
const angular = [
  [rpm, 1],
  [rev.per(s), 60],
  [deg.per(s), 1 / 6],
  [rad.per(s), 30 / Math.PI],
];

const misuses = [
  (q, unit) => q.toNumber(unit),
  (q, unit) => q.add(quantity(0, unit)).toNumber(unit),
  (q, unit) => q.mul(2).sub(q).to(unit).value,
];

test('advice between rates of turning and frequencies leads to the same rate', () => {
  const pairs = fc.tuple(fc.constantFrom(...counted), fc.constantFrom(...angular));
  const eitherWay = fc.oneof(
    pairs,
    pairs.map(([a, b]) => [b, a]),
  );
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 1e5 }),
      eitherWay,
      fc.constantFrom(...misuses),
      (value, [[from, fromRate], [to, toRate]], use) => {
        const q = quantity(value, from);
        const { message } = refusal(() => use(q, to));
        expect(message).not.toMatch(/as\(/);
        expect(use(follow(message, 'turns', q), to) / ((value * fromRate) / toRate)).toBeCloseTo(1, 12);
      },
    ),
    { numRuns: 500 },
  );
});

test.each([
  [quantity(3000, one.per(min)), rpm, 'turns', 3000],
  [quantity(3000, rpm), Hz, 'turns', 50],
  [quantity(2, one.per(s)), rad.per(s), 'radians', 2],
  [quantity(2, m).mul(quantity(3, rad)), m, 'radians', 6],
  [quantity(10, N.mul(m)).mul(quantity(3, rad.per(s))), W, 'radians', 30],
  [quantity(2, m.per(rev)), m, 'turns', 2],
])('%s in %s, by the advice for %s, is %d', (q, unit, meaning, amount) => {
  expect(follow(refusal(() => q.to(unit)).message, meaning, q).toNumber(unit)).toBe(amount);
});

test('a spec gets the same advice as a unit', () => {
  const mains = quantity(50, Hz);
  const { message } = refusal(() => mains.as(isq.angularVelocity));
  expect(follow(message, 'turns', mains).as(isq.angularVelocity).toNumber(rpm)).toBe(3000);
});

test('other nested kinds are not told to count turns', () => {
  const rate = quantity(5, B.per(s));
  expect(refusal(() => rate.to(Hz)).message).toContain('div(quantity(1, reference(storageCapacity, unit)))');
  expect(rate.div(quantity(1, reference(isq.storageCapacity, B))).toNumber(Hz)).toBe(5);
});
