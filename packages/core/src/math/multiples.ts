// What `round` and `split` share: counting steps in a value, and putting the result in the value's rep.
import { type Affine, invertExactly } from '../exact/affine';
import { toDouble } from '../exact/double';
import { abs, over, type Ratio, ratio, times } from '../exact/ratio';
import { roundToInteger } from '../exact/rounding';
import { type Amount, onPaper } from '../quantity/amount';
import { exactlyIn, numberRep, type Rep } from '../rep/rep';

/** With more steps than this, a double is too coarse to single out one multiple. */
const MOST_STEPS = 2n ** 40n;

/**
 * The amount's exact value under `map`. A double that is as near to a multiple of `step` as a double can be stands
 * for that multiple, as it does on its way to a bigint: 1/3 h is 20 min, and not a hair less.
 */
export function valueInSteps(amount: Amount, map: Affine, step: Ratio): Ratio {
  const exact = onPaper(amount, map);
  if (amount._rep !== numberRep) return exact;
  const count = roundToInteger(over(exact, step), 'halfEven');
  if (!count || abs(count) > MOST_STEPS) return exact;
  const multiple = times(ratio(count), step);
  const standsForIt =
    toDouble(multiple) === toDouble(exact) || toDouble(invertExactly(map, multiple)) === amount._value;
  return standsForIt ? multiple : exact;
}

/** The nearest number, or the very value in an exact rep. `undefined` if that rep has none. */
export const inRep = (rep: Rep, exact: Ratio): unknown =>
  rep === numberRep ? toDouble(exact) : exactlyIn(rep, exact);
