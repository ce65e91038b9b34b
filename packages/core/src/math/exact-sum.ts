import { binaryValue, paperValue } from '../exact/double';
import { gcd, type Ratio, ratio, ZERO } from '../exact/ratio';
import { isShortDecimal, toMillionths } from '../exact/short-decimal';

/** The powers of ten that a double holds exactly. */
const TENS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
];

/** A sum over the least common denominator, so that a long sum of decimals stays short. */
export function addRatios(a: Ratio, b: Ratio): Ratio {
  if (a.d === b.d) return ratio(a.n + b.n, a.d);
  const shared = gcd(a.d, b.d);
  return ratio(a.n * (b.d / shared) + b.n * (a.d / shared), a.d * (b.d / shared));
}

/** Adds to a list of doubles whose sum is kept exactly: each rounding error becomes a member (Shewchuk, 1997). */
function addToExpansion(parts: number[], x: number): void {
  let carried = x;
  let kept = 0;
  for (const part of parts) {
    const sum = carried + part;
    const absorbed = sum - carried;
    const error = carried - (sum - absorbed) + (part - absorbed);
    if (error !== 0) parts[kept++] = error;
    carried = sum;
  }
  parts[kept++] = carried;
  while (parts.length > kept) parts.pop();
}

/** A running total of what numbers mean on paper. It loses nothing, and its size does not grow with their count. */
export class ExactSum {
  /** The sum of the NaNs and infinities, or 0 if there are none. */
  extreme = 0;
  /** Decimals of up to six places, which most data are, as a whole number of millionths. */
  private millionths = 0;
  /** At index k, an expansion that counts in units of 10^-k. */
  private readonly byPlaces: (number[] | undefined)[] = [];
  private rest = ZERO;

  addNumber(x: number): void {
    const digits = toMillionths(x);
    const total = this.millionths + digits;
    if (!isShortDecimal(x, digits, 1e15)) this.addLongNumber(x);
    else if (Math.abs(total) <= Number.MAX_SAFE_INTEGER) this.millionths = total;
    else this.spill(digits);
  }

  addRatio(exact: Ratio): void {
    this.rest = addRatios(this.rest, exact);
  }

  /** The sum of the finite values. */
  get total(): Ratio {
    let total = addRatios(this.rest, ratio(BigInt(this.millionths), this.millionths ? 1_000_000n : 1n));
    this.byPlaces.forEach((parts, places) => {
      for (const { n, d } of parts?.map(binaryValue) ?? []) {
        total = addRatios(total, ratio(n, d * 10n ** BigInt(places)));
      }
    });
    return total;
  }

  /** Moves the millionths out before their sum outgrows a double's integers. */
  private spill(digits: number): void {
    this.addAt(6, this.millionths);
    this.millionths = digits;
  }

  private addLongNumber(x: number): void {
    const size = Math.abs(x);
    if (!Number.isFinite(x)) {
      this.extreme += x;
    } else if (size < 1e-8 || size >= 1e15) {
      this.addRatio(paperValue(x));
    } else {
      // The same test as for millionths, at the place that gives x 15 digits.
      let places = 22;
      while (size * (TENS[places] as number) >= 1e15) places--;
      const ten = TENS[places] as number;
      const digits = Math.round(x * ten);
      if (digits / ten === x) this.addAt(places, digits);
      else this.addAt(0, x);
    }
  }

  private addAt(places: number, x: number): void {
    this.byPlaces[places] ??= [];
    addToExpansion(this.byPlaces[places], x);
  }
}
