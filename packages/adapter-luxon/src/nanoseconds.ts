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

/** A number as an integer and a count of decimal places. A fraction means the shortest decimal that prints it. */
function decimal(x: number): [digits: bigint, places: number] {
  if (x % 1 === 0) return [BigInt(x), 0];
  const [mantissa = '', exponent] = x.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), fraction.length - Number(exponent)];
}

/** Whether a count reads as written by a person or by this adapter, not as left by a division. */
function looksTyped([count, milliseconds]: Term, isWhole: boolean): boolean {
  const digits = !isWhole ? 8 : milliseconds > 1000 ? 12 : 15;
  return count % 1 === 0 || Number(count.toPrecision(digits)) === count;
}

/**
 * The exact sum of the terms. If a count has noise, a sum within `noise` × 2^-52 of its terms' size from a whole
 * millisecond, microsecond or nanosecond is the first of those. Any other fraction goes to `round`, explicitly.
 */
export function toNanoseconds(
  terms: readonly Term[],
  noise: number,
  round: (exact: Quantity<typeof second.spec, bigint>) => bigint,
): Converted<bigint> {
  let [sum, scale, size, isTyped] = [0n, 1n, 0, true];
  for (const term of terms) {
    const [count, countPlaces] = decimal(term[0]);
    const [unit, unitPlaces] = decimal(term[1]);
    const [scaled, divisor] = [count * unit * 1_000_000n, 10n ** BigInt(countPlaces + unitPlaces)];
    [sum, scale] = [sum * divisor + scaled * scale, scale * divisor];
    size += Math.abs(term[0] * term[1]);
    isTyped &&= looksTyped(term, scaled % divisor === 0n) && !unitPlaces;
  }
  if (isTyped && sum % scale === 0n) return convertImplicitly(sum / scale);
  const [tolerance, tolerancePlaces] = decimal(isTyped ? 0 : Math.min(size * noise * 2 ** -52 * 1e6, 1e6));
  const magnitude = sum < 0n ? -sum : sum;
  for (const step of [1_000_000n, 1000n, 1n]) {
    const nearest = ((2n * magnitude + step * scale) / (2n * step * scale)) * step;
    const miss = magnitude - nearest * scale;
    if ((miss < 0n ? -miss : miss) * 10n ** BigInt(tolerancePlaces) <= tolerance * scale) {
      return convertImplicitly(sum < 0n ? -nearest : nearest);
    }
  }
  const exact = quantity(sum, nanosecond.scaled(mag(1n, scale)));
  return convertExplicitly(
    round(exact),
    `${exact.toNumber(nanosecond)} ns is no whole number of nanoseconds`,
  );
}
