import { abs, bitLength, parseDecimal, type Ratio, raise, ratio, times } from './ratio';
import { type RoundingMode, roundToInteger } from './rounding';

const shifted = (r: Ratio, bits: number): Ratio => times(r, raise(ratio(2n), BigInt(bits)));

const shortestDecimal = (x: number): Ratio => parseDecimal(`${x}`) as Ratio;

/** The exact binary value of a finite double. */
export function binaryValue(x: number): Ratio {
  let bits = 0;
  for (; x % 1; bits++) x *= 2;
  return ratio(BigInt(x), 1n << BigInt(bits));
}

/** What a finite double means in a conversion: its decimal if that has at most 15 digits, else its bits. */
export function paperValue(x: number): Ratio {
  if (Number.isSafeInteger(x)) return ratio(BigInt(x));
  return /\.\d{15}/.test(x.toExponential()) ? binaryValue(x) : shortestDecimal(x);
}

/** How a finite double enters an exact rep: a fraction as the shortest decimal that prints it. */
export const exactValue = (x: number): Ratio => (x % 1 ? shortestDecimal(x) : paperValue(x));

/** Rounds once to a double, subnormals included. A result past the largest double is infinite. */
export function toDouble(r: Ratio, mode: RoundingMode = 'halfEven'): number {
  if (!r.n) return 0;
  let exponent = bitLength(r.n) - bitLength(r.d);
  const leading = shifted(r, -exponent);
  if (abs(leading.n) < leading.d) exponent--;
  const lastPlace = Math.max(exponent - 52, -1074);
  // The significand has at most 53 bits and the scale is a power of two, so this product is exact.
  const size = Number(abs(roundToInteger(shifted(r, -lastPlace), mode))) * 2 ** lastPlace;
  return r.n < 0n ? -size : size;
}
