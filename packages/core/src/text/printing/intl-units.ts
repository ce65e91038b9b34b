import * as units from '../../systems/units/index';
import type { AnyUnit } from '../../unit/unit';
import { lazy } from '../catalogue';
import { findUnit } from '../reading/vocabulary';

/** Intl's name for each of our units that this runtime can localise. Its gallon and fluid ounce are the US ones. */
const intlNames = lazy(() => {
  const names = new Map<AnyUnit, string>();
  for (const name of Intl.supportedValuesOf('unit')) {
    const unit = findUnit(name);
    if (unit) names.set(unit, name);
  }
  return names.set(units.milePerHour, 'mile-per-hour').set(units.milePerUsGallon, 'mile-per-gallon');
});

/** The unit as Intl names it: a simple unit, or one per another. */
export function intlUnitOf(unit: AnyUnit): string | undefined {
  const [above, below, ...others] = unit.factors;
  if (!above || !below) return intlNames().get(unit);
  const [first, second] = [intlNames().get(above.base), intlNames().get(below.base)];
  const isRate =
    !others.length && !`${first}${second}`.includes('-per-') && unit.symbol === `${above.base}/${below.base}`;
  return isRate && first && second ? `${first}-per-${second}` : undefined;
}
