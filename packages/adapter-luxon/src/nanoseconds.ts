// Luxon keeps doubles, and its own arithmetic leaves noise in their last places. This finds the nanosecond that
// such a value stands for.
import {
  type Converted,
  convertExplicitly,
  convertImplicitly,
  mag,
  type Quantity,
  quantity,
} from '@measurand/core';
import { nano, second } from '@measurand/core/units';

export const nanosecond = nano(second);

/** So many of a unit of so many milliseconds. */
export type Term = readonly [count: number, milliseconds: number];

/** A number as a fraction. One that is not whole means the shortest decimal that prints it. */
function decimal(x: number): [digits: bigint, divisor: bigint] {
  if (x % 1 === 0) return [BigInt(x), 1n];
  const [mantissa = '', exponent] = x.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), 10n ** BigInt(fraction.length - Number(exponent))];
}

/** Whether a count reads as written by a person or by this adapter, not as left by a division. */
function looksTyped([count, milliseconds]: Term, scaled: bigint, divisor: bigint): boolean {
  if (milliseconds === 1000 && scaled % (divisor * 1000n) === 0n) return true;
  const digits = scaled % divisor ? 8 : milliseconds > 1000 ? 12 : 15;
  return milliseconds % 1 === 0 && Number(count.toPrecision(digits)) === count;
}

/**
 * The exact sum of the terms. Where a count has noise, a sum within `noise` × 2^-52 of that count's size from a
 * whole millisecond, microsecond or nanosecond is the first of those. Any other fraction goes to `round`.
 */
export function toNanoseconds(
  terms: readonly Term[],
  noise: number,
  round: (exact: Quantity<typeof second.spec, bigint>) => bigint,
): Converted<bigint> {
  let [sum, scale, size, noisySize, hasFineDigits] = [0n, 1n, 0, 0, false];
  for (const term of terms) {
    const [[count, countDivisor], [unit, unitDivisor]] = [decimal(term[0]), decimal(term[1])];
    const [scaled, divisor] = [count * unit * 1_000_000n, countDivisor * unitDivisor];
    [sum, scale] = [sum * divisor + scaled * scale, scale * divisor];
    size += Math.abs(term[0] * term[1]);
    if (divisor > 1n && !looksTyped(term, scaled, divisor)) noisySize += Math.abs(term[0] * term[1]);
    else hasFineDigits ||= scaled % (divisor * 1_000_000n) !== 0n;
  }
  const magnitude = sum < 0n ? -sum : sum;
  for (const step of [1_000_000n, 1000n, 1n]) {
    // Splitting a whole millisecond into fields leaves the noise of the whole in the last of them.
    const basis = step > 1000n && noisySize && !hasFineDigits ? size : noisySize;
    const [tolerance, divisor] = decimal(Math.min(basis * noise * 2 ** -52 * 1e6, 1e6));
    const nearest = ((2n * magnitude + step * scale) / (2n * step * scale)) * step;
    const miss = magnitude - nearest * scale;
    if ((miss < 0n ? -miss : miss) * divisor <= tolerance * scale)
      return convertImplicitly(sum < 0n ? -nearest : nearest);
  }
  const exact = quantity(sum, nanosecond.scaled(mag(1n, scale)));
  return convertExplicitly(round(exact), 'it has a fraction of a nanosecond');
}
