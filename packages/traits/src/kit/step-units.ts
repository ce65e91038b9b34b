// The model's units for the kit's resolutions.
import { bigintRep, mag, type Quantity, type RoundingOptions, type Unit } from '@measurand/core';
import { nano, second } from '@measurand/core/units';

export const nanosecond = nano(second);

const stepUnits = new Map([[1, nanosecond]]);

/** Steps come from definitions and from ten unit names, so the cache stays small. */
export function unitOfStep(step: number): Unit<typeof second.spec> {
  if (!stepUnits.has(step)) stepUnits.set(step, nanosecond.scaled(mag(step)));
  return stepUnits.get(step) as Unit<typeof second.spec>;
}

/** A copy of a trait may declare another rep, and so be handed its counts in that. */
export const wholeNanoseconds = (
  amount: Quantity<typeof second.spec, unknown>,
  { rounding }: RoundingOptions = {},
): bigint =>
  (amount.rep === bigintRep ? amount : amount.withRep(bigintRep, { rounding })).valueIn(nanosecond) as bigint;
