import fc from 'fast-check';
import { isAssociatedUnit, isPrefixableUnit } from 'measurand/concepts';
import * as constants from 'measurand/constants';
import * as units from 'measurand/units';

const named = [...new Set([...Object.values(units), ...Object.values(constants)].filter(isAssociatedUnit))];
const prefixes = Object.values(units).filter((member) => typeof member === 'function');

function prefixed(unit) {
  return prefixes.flatMap((prefix) => {
    try {
      return [prefix(unit)];
    } catch (error) {
      if (/none below one/.test(error.message)) return [];
      throw error;
    }
  });
}

/** Every built-in unit and constant, alone and with each prefix that it takes. */
export const allUnits = [...named, ...named.filter(isPrefixableUnit).flatMap(prefixed)];

const factor = fc.tuple(
  fc.oneof(fc.constantFrom(...named), fc.constantFrom(...allUnits)),
  fc.integer({ min: -3, max: 3 }),
  fc.constantFrom(1, 1, 1, 2, 3),
);

export const compoundUnits = fc
  .array(factor, { minLength: 1, maxLength: 4 })
  .map((factors) =>
    factors.reduce(
      (unit, [base, numerator, denominator]) => unit.mul(base.pow(numerator, denominator)),
      units.one,
    ),
  );
