import { type Affine, affine, IDENTITY } from '../exact/affine';
import { approximate, isRational, isUnity, type Magnitude, rationalMagnitude } from '../exact/magnitude';
import { samePowers } from '../exact/powers';
import { compareRatios, ONE, ratio, ZERO } from '../exact/ratio';
import type { Size } from '../origin/point-origin';
import { fail } from '../support/error';
import { memoizePair } from '../support/memoize-pair';
import type { AnyUnit } from './unit';

/** How many of `to` make one `from`. */
export function sizeRatio(from: Size, to: Size): Magnitude {
  if (!samePowers(from._bases, to._bases)) {
    fail('INCOMPATIBLE', `${from} and ${to} have no base unit in common. Define one in terms of the other.`);
  }
  return from._magnitude.div(to._magnitude);
}

/** The map from values in one unit to values in another. It knows sizes only: callers check the kinds. */
export const unitMap: (from: AnyUnit, to: AnyUnit) => Affine = memoizePair((from, to) => {
  const factor = sizeRatio(from, to);
  return isUnity(factor) ? IDENTITY : affine(approximate(factor), ZERO, isRational(factor));
});

/** The smaller of two units; `a` if they are the same size. */
export const finerUnit = (a: AnyUnit, b: AnyUnit): AnyUnit =>
  compareRatios(unitMap(a, b).factor, ONE) > 0 ? b : a;

/** The largest unit of which both are whole multiples, or the finer one if their ratio is irrational. */
export function dividingUnit(a: AnyUnit, b: AnyUnit): AnyUnit {
  const finer = finerUnit(a, b);
  const { factor, rational } = unitMap(finer === a ? b : a, finer);
  return rational ? finer.scaled(rationalMagnitude(ratio(1n, factor.d))) : finer;
}
