// From an exact decimal to a quantity that holds every digit of it.
import { delta, mag, type Quantity, type QuantitySpec, type Reference, reference } from '@measurand/core';
import { paperValue, toDouble } from '@measurand/core/internal';
import { hasLostDigits } from './bare-number';
import { type Decimal, trimmed } from './decimal';

export type Amount = Quantity<QuantitySpec, number | bigint>;

/** A double holds any decimal of this many digits. */
const FAITHFUL_DIGITS = 15;

/** The number that the model takes for exactly this decimal, if there is one. */
function faithfulNumber(exact: Decimal): number | undefined {
  const number = toDouble(exact);
  if (!Number.isFinite(number)) return undefined;
  if (!Number.isSafeInteger(number) && Number(number.toPrecision(FAITHFUL_DIGITS)) !== number)
    return undefined;
  const { n, d } = paperValue(number);
  return n * exact.d === exact.n * d ? number : undefined;
}

/** One part in `parts` of a unit, which measures the same. */
export const partOf = ({ spec, unit }: Reference, parts: bigint): Reference =>
  reference<QuantitySpec>(spec, unit.scaled(mag(1n, parts)) as never);

/**
 * A number where that is exact. Otherwise a bigint: of the unit itself, or of the part of it that the last digit
 * counts. `isCount` says that every whole unit matters, so that a number will not do past 2^53.
 */
export function amountOf(exact: Decimal, unit: Reference, isCount: boolean): Amount {
  const number = faithfulNumber(exact);
  if (number !== undefined && !(isCount && hasLostDigits(number))) return delta(number, unit);
  const { n, d } = trimmed(exact);
  return delta(n, d === 1n ? unit : partOf(unit, d));
}

/** Whether a number in the unit could be a reading or a difference, as with °C. */
export const isOffset = ({ unit: { origin } }: Reference): boolean =>
  origin !== undefined && origin !== origin.absolute;
