import { MeasurandError } from '@measurand/core';
import { defineForm, type SharedForm } from './define-form';

/**
 * The shared form for an instant that is a whole number of milliseconds within a Date's range. It carries nothing
 * that a point cannot, but it needs no bigint, and so is quicker. A trait declines any other instant.
 */
export const epochMilliseconds: SharedForm<number> = defineForm('epochMilliseconds', (time) => {
  if (Number.isInteger(time) && Math.abs(time) <= 8.64e15) return;
  throw new MeasurandError(
    'INVALID_DEFINITION',
    `The source's trait gave ${time} as whole epoch milliseconds. Have it decline such a value.`,
  );
});
