import { defineRep, MeasurandError, numberRep, type Rep, type RoundingMode } from '@measurand/core';
import {
  type BigNumber,
  type Complex,
  type Fraction,
  isBigNumber,
  isComplex,
  isFraction,
  type Mathjs,
  type Numeric,
} from './mathjs-types';

export interface Reps {
  readonly bigNumber: Rep<BigNumber>;
  readonly fraction: Rep<Fraction>;
  readonly complex: Rep<Complex>;
}

/** In the order of decimal.js's own numbers for them. */
const roundingModes: RoundingMode[] = [
  'expand',
  'trunc',
  'ceil',
  'floor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
  'halfCeil',
  'halfFloor',
];

export function ratioOfBigNumber(value: BigNumber): [bigint, bigint] {
  if (!value.isFinite()) {
    throw new MeasurandError(
      'INVALID_VALUE',
      `The BigNumber ${value} has no exact value. Check isFinite() first.`,
    );
  }
  if (Math.abs(value.e) > 9000) {
    throw new MeasurandError(
      'LIMIT',
      `The BigNumber ${value} is past 1e±9000, too far to convert exactly. Rescale it first.`,
    );
  }
  const [whole, fraction = ''] = value.toFixed().split('.');
  return [BigInt(whole + fraction), 10n ** BigInt(fraction.length)];
}

export const ratioOfFraction = ({ s, n, d }: Fraction): [bigint, bigint] => [s * n, d];

/** Every digit if the decimal ends, and otherwise the instance's precision. */
function bigNumberOfRatio(math: Mathjs, n: bigint, d: bigint, rounding: RoundingMode): BigNumber {
  const { precision } = math.BigNumber;
  // A decimal that ends does so within as many places as its denominator has bits.
  const places = d.toString(2).length + precision;
  const scaled = n * 10n ** BigInt(places);
  if (scaled % d === 0n) return new math.BigNumber(`${scaled / d}e-${places}`);
  // The extra last digit stands for all that follow, so that a near tie is not taken for a tie.
  return new math.BigNumber(`${scaled / d}1e-${places + 1}`).toSignificantDigits(
    precision,
    roundingModes.indexOf(rounding),
  );
}

const repsByInstance = new WeakMap<object, Reps>();

/** One set for each instance, so that quantities from two hubs over it can be added. */
export function repsOf(math: Mathjs): Reps {
  const reps = repsByInstance.get(math.Unit) ?? {
    bigNumber: defineRep<BigNumber>({
      name: 'BigNumber',
      is: isBigNumber,
      toRatio: ratioOfBigNumber,
      fromRatio: (n, d, rounding) => bigNumberOfRatio(math, n, d, rounding),
      add: (a, b) => a.plus(b),
      sub: (a, b) => a.minus(b),
      mul: (a, b) => a.times(b),
      div: (a, b) => a.div(b),
    }),
    fraction: defineRep<Fraction>({
      name: 'Fraction',
      is: isFraction,
      toRatio: ratioOfFraction,
      fromRatio: (n, d) => new math.Fraction(`${n}/${d}`),
    }),
    complex: defineRep<Complex>({
      name: 'Complex',
      character: 'scalar',
      is: isComplex,
      toComponents: ({ re, im }) => [re, im],
      fromComponents: ([re = 0, im = 0]) => new math.Complex(re, im),
      mul: (a, b) => a.mul(b),
      div: (a, b) => a.div(b),
    }),
  };
  repsByInstance.set(math.Unit, reps);
  return reps;
}

export function repOf(reps: Reps, value: unknown): Rep<Numeric> {
  if (isBigNumber(value)) return reps.bigNumber;
  if (isFraction(value)) return reps.fraction;
  return isComplex(value) ? reps.complex : numberRep;
}
