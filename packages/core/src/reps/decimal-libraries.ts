// What differs between decimal.js, big.js and bignumber.js. None of them is imported.
import { expected } from '../support/describe';

/** What the values of all three libraries have. */
export interface DecimalValue {
  /** The exponent of the first digit. It is NaN or null for NaN and the infinities. */
  readonly e: number | null;
  toExponential(): string;
  div(divisor: never): unknown;
}

/** The constructor of decimal.js, big.js or bignumber.js, or a clone of one with its own settings. */
export type DecimalConstructor<Value> = new (value: string) => Value;

export interface DecimalLibrary {
  readonly name: string;
  /** Whether a value is of this library, from any copy of it. */
  is(value: unknown): boolean;
  /** The decimal places that its division keeps just now, for a quotient whose first digit is at `exponent`. */
  places(exponent: number): number;
}

interface Statics {
  readonly isDecimal?: (value: unknown) => boolean;
  readonly precision?: number;
  readonly isBigNumber?: (value: unknown) => boolean;
  readonly config?: () => { readonly DECIMAL_PLACES: number };
  readonly DP?: number;
}

/** The libraries' own tests pass a plain object with the right keys, which has no methods. */
const hasMethods = (value: unknown): boolean =>
  typeof (value as DecimalValue | undefined)?.toExponential === 'function';

/** big.js has no mark, but each value names the constructor that holds its settings. */
const isBig = (value: unknown): boolean =>
  typeof ((value as object).constructor as Statics).DP === 'number' &&
  Array.isArray((value as { c?: unknown }).c);

export function libraryOf(Decimal: DecimalConstructor<unknown>): DecimalLibrary {
  const statics = (typeof Decimal === 'function' ? Decimal : {}) as Statics;
  const { isDecimal, isBigNumber, config } = statics;
  if (isDecimal) {
    return {
      name: 'decimal.js',
      is: (value) => hasMethods(value) && isDecimal(value),
      places: (exponent) => (statics.precision as number) - 1 - exponent,
    };
  }
  if (isBigNumber && config) {
    return {
      name: 'bignumber.js',
      is: (value) => hasMethods(value) && isBigNumber(value),
      places: () => config().DECIMAL_PLACES,
    };
  }
  if (typeof statics.DP === 'number') {
    return {
      name: 'big.js',
      is: (value) => hasMethods(value) && isBig(value),
      places: () => statics.DP as number,
    };
  }
  return expected(
    'the constructor of decimal.js, big.js or bignumber.js, as in decimalRep(Decimal)',
    Decimal,
  );
}
