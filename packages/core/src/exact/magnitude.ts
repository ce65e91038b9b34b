import { describe, expected } from '../support/describe';
import { fail } from '../support/error';
import { ModelValue } from '../support/model-value';
import { exactValue, toDouble } from './double';
import { approximatePi, approximateRoot, exactRoot } from './irrational';
import { exponentOf } from './powers';
import {
  abs,
  bitsOf,
  gcd,
  MINUS_ONE,
  ONE,
  over,
  parseDecimal,
  plus,
  type Ratio,
  raise,
  ratio,
  ratioText,
  reduce,
  times,
  ZERO,
} from './ratio';

/**
 * An exact positive factor between two units. Make one with {@link mag}. π and roots are kept as symbols, so they
 * cancel, and a conversion uses about 300 of their digits.
 *
 * It may have up to 32,768 bits, a root up to the 120th, and π up to the 200th power. Past those it is LIMIT.
 *
 * @example
 * rad.scaled(magPi.div(mag(180))).equals(deg); // → true
 */
export class Magnitude extends ModelValue {
  /** @internal The value is `_radicand^(1/_index) × π^_pi`, with the least index, so equal values match. */
  readonly _radicand: Ratio;
  /** @internal */
  readonly _index: bigint;
  /** @internal */
  readonly _pi: Ratio;
  /** @internal Set where there is a power of π, so that a program with none carries no code for it. */
  readonly _approximatePi: typeof approximatePi | undefined;

  /** @internal Both ratios are in lowest terms. */
  constructor(radicand: Ratio, index: bigint, pi: Ratio, powerOfPi?: typeof approximatePi) {
    super();
    for (let prime = 2n, rest = index; rest > 1n; prime++) {
      for (; rest % prime === 0n; rest /= prime) {
        const root = exactRoot(radicand, prime);
        if (root) [radicand, index] = [root, index / prime];
      }
    }
    this._radicand = radicand;
    this._index = index;
    this._pi = pi;
    this._approximatePi = pi.n ? powerOfPi : undefined;
    Object.freeze(this);
  }

  /**
   * The exact product.
   *
   * @example
   * mag(3).mul(mag(1, 6)); // → 1/2
   */
  mul(other: Magnitude): Magnitude {
    return scale(this, checkMagnitude(other), ONE);
  }

  /**
   * The exact quotient.
   *
   * @example
   * mag(5).div(mag(9)); // → 5/9
   */
  div(other: Magnitude): Magnitude {
    return scale(this, checkMagnitude(other), MINUS_ONE);
  }

  /**
   * The exact rational power: `pow(1, 2)` is the square root.
   *
   * @example
   * mag(9).pow(1, 2); // → 3
   */
  pow(numerator: number, denominator = 1): Magnitude {
    return scale(UNITY, this, exponentOf(numerator, denominator));
  }

  /**
   * Whether both are exactly the same number.
   *
   * @example
   * mag('0.5').equals(mag(1, 2)); // → true
   */
  equals(other: Magnitude): boolean {
    // Equal values have the same text. Dividing one by the other could exceed the limits on a factor.
    return `${this}` === `${checkMagnitude(other)}`;
  }

  /**
   * The nearest double.
   *
   * @example
   * magPi.toNumber(); // → 3.141592653589793
   */
  toNumber(): number {
    return toDouble(approximate(this));
  }

  /**
   * The exact value, such as `5/9`, `1/180·π` or `(2)^(1/2)`.
   *
   * @example
   * mag(10, 4).toString(); // → 5/2
   */
  override toString(): string {
    const radicand = ratioText(this._radicand);
    const algebraic = this._index > 1n ? `(${radicand})^(1/${this._index})` : radicand;
    const pi = ratioText(this._pi);
    return pi === '0' ? algebraic : `${algebraic}·π${pi === '1' ? '' : `^(${pi})`}`;
  }
}

/** The ratio must be in lowest terms. */
export const rationalMagnitude = (value: Ratio): Magnitude => new Magnitude(value, 1n, ZERO);

export const UNITY: Magnitude = rationalMagnitude(ONE);

/** π as an exact {@link Magnitude}, for defining units of angle. */
export const magPi: Magnitude = new Magnitude(ONE, 1n, ONE, approximatePi);

export const checkMagnitude = (value: Magnitude): Magnitude =>
  value instanceof Magnitude ? value : expected('a magnitude such as mag(60)', value, 'INVALID_DEFINITION');

export const isRational = (value: Magnitude): boolean => value._index === 1n && !value._pi.n;

export const isUnity = (value: Magnitude): boolean =>
  isRational(value) && value._radicand.n === value._radicand.d;

// These bound the time of any one operation, since exponents can come from untrusted text.
const MAX_BITS = 32768n;
export const MAX_INDEX = 120n;
const MAX_PI_POWER = 200n;

const refuseFactor = (): never =>
  fail(
    'LIMIT',
    'This factor is too large to keep exactly. Use fewer digits, or smaller or simpler exponents.',
  );

/** Refuses a ratio with more digits than a conversion can work with. */
export const checkFactor = (factor: Ratio): Ratio => (bitsOf(factor) > MAX_BITS ? refuseFactor() : factor);

/** `a × b^exponent`. */
export function scale(a: Magnitude, b: Magnitude, exponent: Ratio): Magnitude {
  if (isUnity(b)) return a;
  if (a === UNITY && exponent.n === exponent.d) return b;
  const power = b._radicand.n === b._radicand.d ? ZERO : reduce(ratio(exponent.n, exponent.d * b._index));
  const index = (a._index * power.d) / gcd(a._index, power.d);
  const powerOfA = index / a._index;
  const powerOfB = (power.n * index) / power.d;
  const pi = reduce(plus(a._pi, times(b._pi, exponent)));
  if (
    index > MAX_INDEX ||
    pi.d > MAX_INDEX ||
    abs(pi.n) > MAX_PI_POWER ||
    bitsOf(a._radicand) * powerOfA + bitsOf(b._radicand) * abs(powerOfB) > MAX_BITS
  ) {
    refuseFactor();
  }
  const [x, y] = [raise(a._radicand, powerOfA), raise(b._radicand, powerOfB)];
  // Cancelling across is quick when one side is small, where a gcd of the whole product is not.
  const radicand = times(reduce(ratio(x.n, y.d)), reduce(ratio(y.n, x.d)));
  return new Magnitude(radicand, index, pi, a._approximatePi ?? b._approximatePi);
}

/** The value itself when it is rational. π is always the same ratio, so its multiples still cancel. */
export function approximate({ _radicand, _index, _pi, _approximatePi }: Magnitude): Ratio {
  const algebraic = approximateRoot(_radicand, _index);
  return _approximatePi ? times(algebraic, _approximatePi(_pi)) : algebraic;
}

function positiveRatio(value: number | bigint | string): Ratio {
  // This spares reading very long text. `checkFactor` applies the real limit, which is in bits.
  if (typeof value === 'string' && value.length > MAX_BITS) refuseFactor();
  const exact =
    typeof value === 'string'
      ? parseDecimal(value)
      : typeof value === 'bigint'
        ? ratio(value)
        : Number.isFinite(value) && exactValue(value);
  return exact && exact.n > 0n
    ? checkFactor(exact)
    : fail(
        'INVALID_DEFINITION',
        `A magnitude must be a positive number or decimal, as in mag('0.5') or mag(1, 3), but got ${describe(value)}.`,
      );
}

/**
 * Makes an exact factor for `unit.scaled`, from a number, decimal text, or a numerator and a denominator. A fractional
 * number means the decimal that it prints as.
 *
 * @example
 * mag('0.3048'); // → 381/1250
 * quantity(1, yd.scaled(mag(22))).to(ft); // → 66 ft
 */
export function mag(
  numerator: number | bigint | string,
  denominator: number | bigint | string = 1,
): Magnitude {
  return rationalMagnitude(reduce(over(positiveRatio(numerator), positiveRatio(denominator))));
}
