import type { Affine } from '../exact/affine';
import { sign } from '../exact/ratio';
import type { RoundingMode } from '../exact/rounding';
import { calculateExactly, operate } from '../rep/calculate';
import { exactlyIn, numberRep, type Operation } from '../rep/rep';
import { fail } from '../support/error';
import { type Amount, onPaper } from './amount';
import { exactly } from './compare';

/** The sign of an amount as a double, in which a signed zero, NaN and the infinities stay as they are. */
function signOf({ _value, _rep }: Amount): number {
  const hasExactSign = _rep !== numberRep || (_value && Number.isFinite(_value));
  return hasExactSign ? sign(_rep._toRatio(_value).n) : (_value as number);
}

/** One step of arithmetic, worked out exactly and rounded once into the rep of `a`. The maps lead to one scale. */
export function roundOnce(
  operation: Operation,
  a: Amount,
  left: Affine,
  b: Amount,
  right: Affine,
  rounding: RoundingMode | undefined,
): unknown {
  const rep = a._rep;
  const isNumber = rep === numberRep;
  if (isNumber) {
    const [x, y] = [signOf(a), signOf(b)];
    const followsFromZero = operation === 'mul' || operation === 'div' ? !x || !y : !x && !y;
    // Signed zeros, NaN and the infinities have no value on paper, and beside them only a sign matters.
    if (followsFromZero || !Number.isFinite(x + y)) return operate(operation, x, y);
  }
  const exact = calculateExactly(
    operation,
    onPaper(a, left),
    isNumber ? onPaper(b, right) : exactly(b, right, a),
  );
  const mode = isNumber ? 'halfEven' : rounding;
  const isEstimate = !left.rational || !right.rational;
  if (mode) return rep._fromRatio(exact, mode, isEstimate);
  return (
    exactlyIn(rep, exact, isEstimate) ??
    fail('INEXACT', `The rep ${rep.name} cannot hold the result. Name a rounding.`)
  );
}
