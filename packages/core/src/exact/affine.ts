import { binaryValue, toDouble } from './double';
import { minus, over, plus, type Ratio, ratio, times } from './ratio';

/** The map `x × factor + shift` between two scales, exactly and as pairs of doubles. */
export interface Affine {
  readonly factor: Ratio;
  readonly shift: Ratio;
  /** False when `factor` or `shift` stands in for an irrational number. */
  readonly rational: boolean;
  readonly factorHigh: number;
  readonly factorLow: number;
  readonly shiftHigh: number;
  readonly shiftLow: number;
  /** The image of an integer is a multiple of one over this. */
  readonly denominator: number;
}

/** Two doubles that sum to `r` within 2^-106 of it. NaN, which fails every fast test, when they cannot. */
function split(r: Ratio): [number, number] {
  const high = toDouble(r);
  const size = Math.abs(high);
  return !r.n || (size > 1e-250 && size < 1e250) ? [high, toDouble(minus(r, binaryValue(high)))] : [NaN, NaN];
}

export function affine(factor: Ratio, shift: Ratio, rational: boolean): Affine {
  const [factorHigh, factorLow] = split(factor);
  const [shiftHigh, shiftLow] = split(shift);
  const denominator = rational ? Number(factor.d * shift.d) : Infinity;
  return { factor, shift, rational, factorHigh, factorLow, shiftHigh, shiftLow, denominator };
}

export function applyExactly({ factor, shift }: Affine, x: Ratio): Ratio {
  return shift.n ? plus(times(x, factor), shift) : times(x, factor);
}

export function invertExactly({ factor, shift }: Affine, y: Ratio): Ratio {
  return over(minus(y, shift), factor);
}

export const IDENTITY: Affine = affine(ratio(1n), ratio(0n), true);
