import { checkFraction } from '../exact/digit-limits';
import { binaryValue, paperValue } from '../exact/double';
import { longGcd } from '../exact/long-gcd';
import { type Ratio, ratio, ZERO } from '../exact/ratio';
import { isShortDecimal, nearestWhole, toMillionths } from '../exact/short-decimal';

/** The powers of ten that a double holds exactly. */
const TENS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
];

/** A sum over the least common denominator, so that a long sum of decimals stays short. */
export function addRatios(a: Ratio, b: Ratio): Ratio {
  if (a.d === b.d) return ratio(a.n + b.n, a.d);
  const shared = longGcd(a.d, b.d);
  const d = a.d * (b.d / shared);
  // Only the denominator is limited here.
  checkFraction(ratio(1n, d));
  return ratio(a.n * (b.d / shared) + b.n * (a.d / shared), d);
}

/**
 * Adds to a list of doubles whose sum is kept exactly. The rounding error of each addition is itself a double
 * (Knuth's two-sum), which goes on to the next member. Two members are nearly always enough.
 */
function addToExpansion(parts: number[], x: number): void {
  let carried = x;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] as number;
    const sum = part + carried;
    const absorbed = sum - part;
    carried = part - (sum - absorbed) + (carried - absorbed);
    parts[index] = sum;
  }
  if (carried !== 0) parts.push(carried);
}

/** At index k, an expansion that counts in units of 10^-k. */
export type ByPlaces = number[][];

function addAt(byPlaces: ByPlaces, places: number, x: number): void {
  // Negative zero is no small integer, so the engine stores every such list as doubles.
  byPlaces[places] ??= [-0];
  addToExpansion(byPlaces[places], x);
}

/** Adds what a double of everyday size means on paper. For any other, it does nothing and gives false. */
export function addEverydayNumber(byPlaces: ByPlaces, x: number): boolean {
  const size = Math.abs(x);
  if (!(size >= 1e-8 && size < 1e15)) return x === 0;
  // The test of `isShortDecimal`, at the place that gives x 15 digits. If it fails, x means its bits.
  let places = size < 1 ? TENS.length - 1 : 14;
  while (size * (TENS[places] as number) >= 1e15) places--;
  const ten = TENS[places] as number;
  const digits = nearestWhole(x * ten);
  if (digits / ten === x) addAt(byPlaces, places, digits);
  else addAt(byPlaces, 0, x);
  return true;
}

/** A running total of what numbers mean on paper. It loses nothing, and its size does not grow with their count. */
export class ExactSum {
  /** The sum of the NaNs and infinities, or 0 if there are none. */
  extreme = 0;
  readonly byPlaces: ByPlaces = [];
  private rest = ZERO;

  addNumber(x: number): void {
    const millionths = toMillionths(x);
    if (isShortDecimal(x, millionths, 1e15)) this.addMillionths(millionths);
    else if (!Number.isFinite(x)) this.extreme += x;
    else if (!addEverydayNumber(this.byPlaces, x)) this.addRatio(paperValue(x));
  }

  addMillionths(count: number): void {
    addAt(this.byPlaces, 6, count);
  }

  addRatio(exact: Ratio): void {
    this.rest = addRatios(this.rest, exact);
  }

  /** The sum of the finite values. */
  get total(): Ratio {
    let total = this.rest;
    this.byPlaces.forEach((parts, places) => {
      for (const { n, d } of parts.map(binaryValue)) {
        total = addRatios(total, ratio(n, d * 10n ** BigInt(places)));
      }
    });
    return total;
  }
}
