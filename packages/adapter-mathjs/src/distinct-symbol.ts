import { MeasurandError, namedUnit, type Unit } from '@measurand/core';
import { parseUnit } from '@measurand/core/text';

function isMisread(unit: Unit, options?: { spec: Unit['spec'] }): boolean {
  try {
    return !parseUnit(unit.symbol, options).equals(unit);
  } catch (error) {
    // Text that is refused misleads nobody.
    if (error instanceof MeasurandError) return false;
    throw error;
  }
}

/**
 * The unit, renamed if its symbol would be read back as another. mathjs's `bbl` is the beer barrel and ours is the
 * oil barrel, so theirs prints as `bbl_mathjs`.
 */
export const withDistinctSymbol = (unit: Unit): Unit =>
  isMisread(unit) || isMisread(unit, { spec: unit.spec }) ? namedUnit(`${unit.symbol}_mathjs`, unit) : unit;
