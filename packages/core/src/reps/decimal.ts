import { MAX_FRACTION_DIGITS, refuseFraction } from '../exact/digit-limits';
import { abs, bitLength, over, powerOfTen, type Ratio, ratio, times } from '../exact/ratio';
import { type RoundingMode, roundToInteger } from '../exact/rounding';
import { defineRep } from '../rep/define-rep';
import type { Rep } from '../rep/rep';
import { fail } from '../support/error';
import {
  type DecimalConstructor,
  type DecimalLibrary,
  type DecimalValue,
  libraryOf,
} from './decimal-libraries';

/** The libraries hold exponents of up to 9e15, and exact work needs a bigint of that many digits. */
const MAX_EXPONENT = 9999;

function exactValueOf(value: DecimalValue): Ratio {
  const text = value.toExponential();
  const [, whole, fraction = '', exponent] =
    /^(-?\d)(?:\.(\d+))?e([+-]\d+)$/.exec(text) ??
    fail('INVALID_VALUE', `${text} has no exact value. Check with isFinite() first.`);
  if (Math.abs(Number(exponent)) > MAX_EXPONENT) {
    fail(
      'LIMIT',
      `A decimal's exponent may be ±${MAX_EXPONENT} at most, and this one is ${exponent}. Check the value.`,
    );
  }
  // This spares reading millions of digits, only to refuse the result.
  if (fraction.length > MAX_FRACTION_DIGITS) refuseFraction();
  return times(ratio(BigInt(whole + fraction)), powerOfTen(Number(exponent) - fraction.length));
}

/** The places of the decimal that is exactly a fraction with this denominator, if there is one. */
function finitePlaces(denominator: bigint): number | undefined {
  const twos = bitLength(denominator & -denominator) - 1;
  const odd = denominator >> BigInt(twos);
  const fives = Math.round((bitLength(odd) - 0.5) / Math.log2(5));
  return 5n ** BigInt(fives) === odd ? Math.max(twos, fives) : undefined;
}

/** The exponent of the first digit. */
function leadingExponent({ n, d }: Ratio): number {
  const guess = `${abs(n)}`.length - `${d}`.length;
  const scaled = times(ratio(abs(n), d), powerOfTen(-guess));
  return scaled.n < scaled.d ? guess - 1 : guess;
}

/**
 * A decimal that the library rounds just as it would `exact`. It has one more place than a quotient keeps, and then
 * a last digit that marks any remainder.
 */
function readyToRound(exact: Ratio, library: DecimalLibrary): string {
  const wanted = library.places(leadingExponent(exact)) + 1;
  const places = Math.min(wanted, MAX_FRACTION_DIGITS);
  const { n, d } = times(exact, powerOfTen(places));
  const remainder = n % d ? 1 : 0;
  if (remainder && places < wanted) refuseFraction();
  return `${n < 0n ? '-' : ''}${abs(n) / d}${remainder}e${-places - 1}`;
}

function makeDecimalRep<Value extends DecimalValue>(Decimal: DecimalConstructor<Value>): Rep<Value> {
  const library = libraryOf(Decimal);
  const withinRange = (value: Value, isZero: boolean): Value => {
    // Past its range, a library gives zero or an infinity with no error.
    if (!Number.isFinite(value.e) || (!isZero && /^-?0e/.test(value.toExponential()))) {
      fail(
        'OUT_OF_RANGE',
        `The result is beyond the exponents that ${library.name} is set to. Use another unit.`,
      );
    }
    return value;
  };
  /** Rounds to `places`, or else to as many as the library's division keeps. */
  const rounded = (
    exact: Ratio,
    rounding: RoundingMode,
    places = library.places(leadingExponent(exact)),
  ): Value => {
    if (places > MAX_FRACTION_DIGITS) refuseFraction();
    const digits = roundToInteger(times(exact, powerOfTen(places)), rounding);
    return withinRange(new Decimal(`${digits}e${-places}`), !digits);
  };
  return defineRep<Value>({
    name: library.name,
    is: library.is,
    toRatio(value) {
      const { n, d } = exactValueOf(value);
      return [n, d];
    },
    fromRatio: (n, d, rounding) => rounded(ratio(n, d), rounding, finitePlaces(d)),
    _fromEstimate: rounded,
    // Sums and products are left to the exact default, since decimal.js would cut them to its precision.
    // The library only rounds a quotient, since big.js takes many seconds to divide long values.
    div(a, b) {
      const quotient = new Decimal(readyToRound(over(exactValueOf(a), exactValueOf(b)), library));
      return withinRange(quotient.div('1' as never) as Value, true);
    },
  });
}

const made = new WeakMap<object, Rep<DecimalValue>>();

/**
 * Lets quantities hold the values of decimal.js, big.js or bignumber.js. Give it the constructor, or a clone with
 * settings of its own. One constructor always gives the same rep.
 *
 * Sums, products and conversions keep every digit, whatever the library's precision. A quotient, a root, and a
 * conversion that you let round, have the digits that the constructor is set to: `precision`, `DP` or
 * `DECIMAL_PLACES`.
 *
 * NaN and the infinities are INVALID_VALUE in any calculation. A result beyond the library's own range is
 * OUT_OF_RANGE, and an exponent beyond ±9999 is LIMIT. A root that is not exact is found to at most 39,000 digits for
 * a square root, and about 600 for the 1,000th.
 *
 * @example
 * import { Decimal } from 'decimal.js';
 *
 * quantity(new Decimal('1.0000000000000000000001'), km, decimalRep(Decimal)).to(m); // → 1000.0000000000000000001 m
 */
export function decimalRep<Value extends DecimalValue>(Decimal: DecimalConstructor<Value>): Rep<Value> {
  const rep = made.get(Decimal) ?? makeDecimalRep(Decimal);
  made.set(Decimal, rep);
  return rep as Rep<Value>;
}
