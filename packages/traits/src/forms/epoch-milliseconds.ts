import { MeasurandError } from '@measurand/core';
import { defineForm, type SharedForm } from './define-form';

export const LAST_MILLISECOND = 8.64e15;

/**
 * The shared form for an instant that is a whole number of milliseconds within a Date's range. It carries nothing
 * that a point cannot, but it needs no bigint, and so is quicker. A trait declines any other instant.
 */
export const epochMilliseconds: SharedForm<number> = defineForm('epochMilliseconds', (time) => {
  if (Number.isInteger(time) && Math.abs(time) <= LAST_MILLISECOND) return;
  throw new MeasurandError(
    'INVALID_DEFINITION',
    `The source's trait gave ${time} as whole epoch milliseconds. Have it decline such a value.`,
  );
});
