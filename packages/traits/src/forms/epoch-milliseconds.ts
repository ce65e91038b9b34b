import { fail } from '@measurand/core/internal';
import { defineForm, type SharedForm } from './define-form';

export const LAST_MILLISECOND = 8.64e15;

/**
 * The shared form for an instant that is a whole number of milliseconds, within the range of a Date. It carries
 * nothing that a point cannot, but needs no bigint, and so is quicker. Return `undefined` for any other instant. The
 * traits of `defineInstant` have it already.
 *
 * @example
 * const access = epochMilliseconds<Date>({ read: (time) => convertImplicitly(time.getTime()) }); // for a trait's `forms`
 * access.read?.(new Date(1500), {})?.value; // → 1500
 */
export const epochMilliseconds: SharedForm<number> = defineForm('epochMilliseconds', (time) => {
  if (Number.isInteger(time) && Math.abs(time) <= LAST_MILLISECOND) return;
  fail(
    'INVALID_DEFINITION',
    `The source's trait gave ${time} as whole epoch milliseconds. Have it decline such a value.`,
  );
});
