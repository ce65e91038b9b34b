import fc from 'fast-check';
import { expect, test } from 'vitest';
import { meaning, nearest, plus, times } from '../../../../test/support/paper';
import { affine } from './affine';
import { applyToDouble, applyToEach } from './apply-to-double';

/** Integers of every length from `fewest` to `most` bits, with no bias to round ones. */
const ofBits = (fewest, most) =>
  fc.noBias(
    fc
      .integer({ min: fewest, max: most })
      .chain((bits) => fc.bigInt(1n << BigInt(bits - 1), 1n << BigInt(bits))),
  );
const signed = (sizes) => fc.tuple(sizes, fc.boolean()).map(([n, isNegative]) => (isNegative ? -n : n));
const fromMillionths = (millionths) => Number(`${millionths}e-6`);

/** Both routes must give `x × p / q + s` as on paper. */
function expectOnPaper(x, p, q, s = [0n, 1n]) {
  const map = affine({ n: p, d: q }, { n: s[0], d: s[1] }, true);
  const expected = nearest(plus(times(meaning(x), [p, q]), s));
  const output = [NaN];
  applyToEach(map, [x], output);
  expect([applyToDouble(map, x), output[0]]).toEqual([expected, expected]);
}

const holds = (...parts) => fc.assert(fc.property(...parts), { numRuns: 1000 });

test('on both sides of 15 digits, past which a number means its bits', () => {
  holds(signed(ofBits(48, 53)), ofBits(1, 2), ofBits(1, 20), (millionths, p, q) =>
    expectOnPaper(fromMillionths(millionths), p, q),
  );
});

test('on both sides of a product of 2^53', () => {
  holds(signed(ofBits(51, 56)), ofBits(4, 50), ofBits(1, 20), (product, p, q) =>
    expectOnPaper(fromMillionths(product / p), p, q),
  );
});

test('on both sides of a divisor of 2^53', () => {
  holds(signed(ofBits(1, 30)), ofBits(1, 20), ofBits(31, 45), (millionths, p, q) =>
    expectOnPaper(fromMillionths(millionths), p, q),
  );
});

test('on both sides of a sum of 2^53, to which the shift adds', () => {
  holds(signed(ofBits(51, 54)), ofBits(4, 30), signed(ofBits(30, 35)), ofBits(1, 8), (product, p, s, d) =>
    expectOnPaper(fromMillionths(product / (p * d)), p, 1n, [s, d]),
  );
});

test('a short decimal, its neighbours and one with a seventh place are told apart', () => {
  holds(signed(ofBits(1, 40)), ofBits(1, 12), ofBits(1, 12), (millionths, p, q) => {
    const x = fromMillionths(millionths);
    for (const near of [x, x * (1 + 2 ** -52), x * (1 - 2 ** -53), Number(`${millionths}5e-7`)]) {
      expectOnPaper(near, p, q, [-160n, 9n]);
    }
  });
});

test('a zero keeps its sign, and a shift that cancels gives plain zero', () => {
  const output = [1, 1];
  applyToEach(affine({ n: 5n, d: 9n }, { n: 0n, d: 1n }, true), [0, -0], output);
  expect(output).toEqual([0, -0]);
  expectOnPaper(32, 5n, 9n, [-160n, 9n]);
  expectOnPaper(-0, 5n, 9n, [-160n, 9n]);
});
