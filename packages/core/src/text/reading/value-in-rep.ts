import { toDouble } from '../../exact/double';
import { ratio, ratioText, reduce } from '../../exact/ratio';
import { exactlyIn, numberRep, type Rep } from '../../rep/rep';
import { fail } from '../../support/error';
import type { Amount } from './read-amount';
import { quote } from './scanner';

/** The amount that was read from `text`, as the nearest number or exactly in another rep. */
export function valueInRep(
  text: string,
  { size, isNegative, isRational, reference }: Amount,
  rep: Rep,
): unknown {
  if (typeof size === 'number') {
    // Only a number holds NaN and Infinity, and this refuses them for the others.
    if (rep !== numberRep) numberRep._toRatio(size);
    return isNegative ? -size : size;
  }
  if (rep === numberRep) {
    const value = toDouble(size);
    if (Number.isFinite(value) && (value || !size.n)) return isNegative ? -value : value;
    fail('OUT_OF_RANGE', `${quote(text)} is out of a number's range. Use another unit, or an exact rep.`);
  }
  const exact = isNegative ? ratio(-size.n, size.d) : size;
  const value = isRational ? exactlyIn(rep, exact) : undefined;
  if (value !== undefined) return value;
  const shown = isRational ? ratioText(reduce(exact)).slice(0, 60) : 'an irrational number of';
  return fail(
    'INEXACT',
    `${quote(text)} is ${shown} ${reference.unit}, which the rep ${rep.name} cannot hold. Write it in a finer unit.`,
  );
}
