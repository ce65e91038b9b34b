// How long an exact value may be. Each limit keeps any one operation to about a second. They are counted in bits,
// which are quick to test, and rounded up so that every value of the stated digits passes.
import { fail } from '../support/error';
import { abs, type Ratio } from './ratio';

export const MAX_BIGINT_BITS = 3_321_929n;

export const refuseBigint = (): never =>
  fail('LIMIT', 'A bigint has at most a million digits. Use a smaller value, or withRep(numberRep) first.');

export const checkBigint = (value: bigint): bigint =>
  abs(value) >> MAX_BIGINT_BITS ? refuseBigint() : value;

/** For a numerator and a denominator together. It is lower, since each result is brought to lowest terms. */
export const MAX_FRACTION_DIGITS = 100_000;
export const MAX_FRACTION_BITS = 332_193n;

export const refuseFraction = (): never =>
  fail(
    'LIMIT',
    `An exact fraction or decimal has at most ${MAX_FRACTION_DIGITS} digits, counting its denominator's. Round it sooner, or use withRep(numberRep) first.`,
  );

/** `room` allows that many times the digits, for a value on the way to a result. */
export function checkFraction(exact: Ratio, room = 1n): Ratio {
  const excess = (value: bigint): bigint => abs(value) >> (MAX_FRACTION_BITS * room);
  const { n, d } = exact;
  // Each is tested alone first, since multiplying huge numbers is slow, and a zero numerator would hide `d`.
  return excess(n) || excess(d) || excess(n * d) ? refuseFraction() : exact;
}
