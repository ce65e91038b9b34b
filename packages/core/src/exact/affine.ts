import { binaryValue, toDouble } from './double';
import { minus, ONE, over, plus, type Ratio, times, ZERO } from './ratio';

/** The map `x × factor + shift` between two scales, exactly and as pairs of doubles. */
export interface Affine {
  readonly factor: Ratio;
  readonly shift: Ratio;
  /** False when `factor` or `shift` stands in for an irrational number. */
  readonly rational: boolean;
  /** The first 26 bits of the factor, so that its product with half of a double is exact. */
  readonly factorHead: number;
  readonly factorRest: number;
  readonly shiftHead: number;
  readonly shiftRest: number;
  /** The image of an integer is a multiple of one over this. */
  readonly denominator: number;
  /** The image of D millionths is `(D × wholeFactor + wholeShift) / wholeDivisor`, all in integers. */
  readonly wholeFactor: number;
  readonly wholeShift: number;
  readonly wholeDivisor: number;
  /** For a D smaller than this, doubles hold each of those integers exactly. */
  readonly millionthsLimit: number;
}

/** The first 26 bits of a double, by Veltkamp's splitting. What is left has at most 26 too. */
export function headOf(x: number): number {
  const spread = x * 134217729;
  return spread - (spread - x);
}

/** A head and the nearest double to the rest. NaN, which fails every fast test, near the ends of the doubles. */
function split(r: Ratio, toHead: (x: number) => number): [number, number] {
  const head = toHead(toDouble(r));
  const size = Math.abs(head);
  return !r.n || (size > 1e-250 && size < 1e250) ? [head, toDouble(minus(r, binaryValue(head)))] : [NaN, NaN];
}

export function affine(factor: Ratio, shift: Ratio, rational: boolean): Affine {
  const [factorHead, factorRest] = split(factor, headOf);
  const [shiftHead, shiftRest] = split(shift, Number);
  const denominator = rational ? Number(factor.d * shift.d) : Infinity;
  const wholeFactor = Number(factor.n * shift.d);
  const wholeShift = Number(shift.n * factor.d) * 1e6;
  const wholeDivisor = denominator * 1e6;
  // 9e15 is far enough below 2^53 to absorb the roundings in this bound itself.
  const room = wholeDivisor < 9e15 ? (9e15 - Math.abs(wholeShift)) / Math.abs(wholeFactor) : 0;
  const millionthsLimit = Math.min(room, 1e15);
  return {
    factor,
    shift,
    rational,
    factorHead,
    factorRest,
    shiftHead,
    shiftRest,
    denominator,
    wholeFactor,
    wholeShift,
    wholeDivisor,
    millionthsLimit,
  };
}

export function applyExactly({ factor, shift }: Affine, x: Ratio): Ratio {
  return shift.n ? plus(times(x, factor), shift) : times(x, factor);
}

export function invertExactly({ factor, shift }: Affine, y: Ratio): Ratio {
  return over(minus(y, shift), factor);
}

export const IDENTITY: Affine = affine(ONE, ZERO, true);
