// Decimal numbers of any length, held exactly.
import { abs, describe, fail, type Ratio, ratio } from '@measurand/core/internal';

/** A ratio whose denominator is a power of ten. */
export type Decimal = Ratio;

/** Every double prints within this, and it keeps short text from making a huge bigint. */
const LARGEST_EXPONENT = 400;

/** `digits` is such as `-1.5`, `.5` or `5.`. `text` is all that was read, for the message. */
export function decimalOf(digits: string, exponent: number, text: string): Decimal {
  if (Math.abs(exponent) > LARGEST_EXPONENT)
    fail('LIMIT', `${describe(text)} has an exponent past ±${LARGEST_EXPONENT}. Write a smaller one.`);
  const [whole = '', fraction = ''] = digits.split('.');
  const count = BigInt(whole + fraction);
  const shift = exponent - fraction.length;
  return shift < 0 ? ratio(count, 10n ** BigInt(-shift)) : ratio(count * 10n ** BigInt(shift));
}

/** The same number with no zero at the end of its fraction. */
export function trimmed({ n, d }: Decimal): Decimal {
  while (d > 1n && n % 10n === 0n) {
    n /= 10n;
    d /= 10n;
  }
  return ratio(n, d);
}

/** As the time kit takes a count: a bigint, or text with no exponent. */
export function asCount({ n, d }: Decimal): bigint | string {
  if (n % d === 0n) return n / d;
  const places = `${d}`.length - 1;
  return `${n < 0n ? '-' : ''}${abs(n) / d}.${`${abs(n) % d}`.padStart(places, '0')}`;
}
