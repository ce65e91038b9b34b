import { rationalMagnitude } from '../exact/magnitude';
import { ratio } from '../exact/ratio';
import { fail } from '../support/error';
import type { Unit } from '../unit/unit';
import type { Amount } from './amount';

/** A unit for a caller that has not loaded the catalogue. The second is found among the amount's own base units. */
export function partOfSecond(amount: Amount, parts: bigint): Unit {
  const second =
    [...amount._reference.unit._bases.keys()].find(({ symbol }) => symbol === 's') ??
    fail('INCOMPATIBLE', `${amount} is not defined in seconds. Convert it to a unit of time first.`);
  return second.scaled(rationalMagnitude(ratio(1n, parts))) as Unit;
}
