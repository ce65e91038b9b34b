import { type Affine, applyExactly } from '../exact/affine';
import { applyToDouble } from '../exact/apply-to-double';
import { compareRatios, type Ratio } from '../exact/ratio';
import { convertValue } from '../rep/convert-value';
import { numberRep } from '../rep/rep';
import type { Amount } from './amount';

const order = (a: number, b: number): number => (a < b ? -1 : a > b ? 1 : a === b ? 0 : NaN);

/** NaN and the infinities as themselves, and every finite value as 0. */
const extremeOf = ({ _value, _rep }: Amount): number =>
  _rep === numberRep && !Number.isFinite(_value) ? (_value as number) : 0;

/** A number is read as the value of the other side's rep that it stands for, if there is one: 1/3 h is 20n min. */
export function exactly(amount: Amount, map: Affine, other: Amount): Ratio {
  const { _value, _rep } = amount;
  const entered =
    _rep === numberRep && other._rep !== numberRep ? convertValue(_value, _rep, map, other._rep) : undefined;
  return entered === undefined ? applyExactly(map, _rep._toRatio(_value)) : other._rep._toRatio(entered);
}

/** Orders two amounts, given the maps that bring each to a common scale. NaN if either is NaN. */
export function compareAmounts(a: Amount, left: Affine, b: Amount, right: Affine): number {
  if (a._rep === numberRep && b._rep === numberRep) {
    const x = applyToDouble(left, a._value as number);
    const y = applyToDouble(right, b._value as number);
    // Two infinities may be an overflow, which the exact path tells apart.
    if (x !== y || Number.isFinite(x)) return order(x, y);
  }
  const [x, y] = [extremeOf(a), extremeOf(b)];
  return x === 0 && y === 0 ? compareRatios(exactly(a, left, b), exactly(b, right, a)) : order(x, y);
}

export function amountsEqual(a: Amount, left: Affine, b: Amount, right: Affine): boolean {
  const components = a._rep === b._rep && a._rep._custom?.components;
  return components
    ? components.equal(a._value, left, b._value, right)
    : compareAmounts(a, left, b, right) === 0;
}
