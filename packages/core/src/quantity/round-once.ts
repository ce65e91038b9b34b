import type { Affine } from '../exact/affine';
import type { RoundingMode } from '../exact/rounding';
import { calculateExactly, operate } from '../rep/calculate';
import { nearestNumber } from '../rep/convert-value';
import { exactlyIn, numberRep, type Operation } from '../rep/rep';
import { fail } from '../support/error';
import { type Amount, onPaper } from './amount';
import { exactly } from './compare';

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
    const x = nearestNumber(a._value, rep, left);
    const y = nearestNumber(b._value, b._rep, right);
    // Signed zeros, NaN and the infinities have no value on paper.
    if (!x || !y || !Number.isFinite(x + y)) return operate(operation, x, y);
  }
  const exact = calculateExactly(
    operation,
    onPaper(a, left),
    isNumber ? onPaper(b, right) : exactly(b, right, a),
  );
  const mode = isNumber ? 'halfEven' : rounding;
  if (mode) return rep._fromRatio(exact, mode);
  return (
    exactlyIn(rep, exact) ?? fail('INEXACT', `The rep ${rep.name} cannot hold the result. Name a rounding.`)
  );
}
