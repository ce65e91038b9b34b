// mathjs keeps only the value in base units, so `unit(3, 'in')` reads back as 2.9999999999999996. The number as
// typed is the shortest one that mathjs would have stored the same way.
import { MeasurandError } from '@measurand/core';
import { readFraction } from './fractions';
import {
  type BigNumber,
  isBigNumber,
  isComplex,
  isFraction,
  type Mathjs,
  type MathUnit,
  type Numeric,
} from './mathjs-types';

/** The same steps as mathjs's own `_normalize` on numbers, which refuses to mix them with other factors. */
function scaleBy({ units }: MathUnit, x: number, inverse: boolean): number {
  for (const { unit, prefix, power } of units) {
    const base = (typeof unit.value === 'number' ? unit.value : Number(unit.value)) * prefix.value;
    const factor = power === 1 ? base : base ** power;
    x = inverse ? x / factor : x * factor;
  }
  return x;
}

const powersOfTen = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

function toFifteenDigits(x: number): number {
  // These powers are exact doubles, so the quotient is the double nearest to the decimal.
  const scale = powersOfTen[14 - Math.floor(Math.log10(Math.abs(x)))];
  // Just below a power of ten the logarithm rounds up, and would cost a digit.
  return scale && Math.abs(x * scale) >= 1e14 ? Math.round(x * scale) / scale : Number(x.toPrecision(15));
}

function typedNumber(unit: MathUnit, stored: number): number {
  const guess = scaleBy(unit, stored, true);
  if (!stored || !Number.isFinite(stored)) return stored;
  if (!guess || !Number.isFinite(guess)) {
    throw new MeasurandError(
      'OUT_OF_RANGE',
      `This mathjs value is no finite number of ${unit.formatUnits()}. Call toSI() on it first.`,
    );
  }
  const short = toFifteenDigits(guess);
  if (scaleBy(unit, short, false) === stored) return short;
  // Each factor rounds on the way in and on the way out, so the guess may be a few doubles off.
  const shorter = [guess * (1 - 2 ** -51), guess * (1 + 2 ** -51)].map(toFifteenDigits);
  const candidates = [...shorter, guess, guess * (1 - 2 ** -53), guess * (1 + 2 ** -52)];
  return candidates.find((near) => scaleBy(unit, near, false) === stored) ?? guess;
}

function typedBigNumber(unit: MathUnit, stored: BigNumber): BigNumber {
  const guess = unit._denormalize(stored) as BigNumber;
  const { precision } = stored.constructor as Mathjs['BigNumber'];
  const short = guess.toSignificantDigits(Math.max(1, precision - 2));
  return (unit._normalize(short) as BigNumber).eq(stored) ? short : guess;
}

export function readValue(math: Mathjs, unit: MathUnit): Numeric {
  const stored = unit.value;
  if (typeof stored === 'number') return typedNumber(unit, stored);
  if (isBigNumber(stored)) return typedBigNumber(unit, stored);
  if (isComplex(stored)) return new math.Complex(typedNumber(unit, stored.re), typedNumber(unit, stored.im));
  if (!isFraction(stored)) {
    const name = unit.formatUnits();
    throw new MeasurandError(
      'INVALID_VALUE',
      `The mathjs unit ${name} has no value. Give it one, as in math.unit(1, '${name}').`,
    );
  }
  return readFraction(math, unit, stored);
}
