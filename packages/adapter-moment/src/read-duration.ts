import { MeasurandError } from '@measurand/core';
import type { DurationFields } from '@measurand/traits';

/** The three numbers that a Duration is. Its getters rebalance them: 31 days show as a month. */
export interface MomentDuration {
  readonly _months: number;
  readonly _days: number;
  readonly _milliseconds: number;
  isValid(): boolean;
}

/** `moment.isDuration` knows only its own copy's. */
export const isMomentDuration = (value: unknown): value is MomentDuration =>
  typeof (value as MomentDuration)._milliseconds === 'number' &&
  typeof (value as MomentDuration)._months === 'number' &&
  typeof (value as MomentDuration).isValid === 'function';

export function readMomentDuration(duration: MomentDuration): DurationFields {
  // An invalid one holds three zeros.
  if (!duration.isValid())
    throw new MeasurandError(
      'INVALID_VALUE',
      'This Moment Duration is invalid. Check isValid() where it was made.',
    );
  return { months: duration._months, days: duration._days, milliseconds: duration._milliseconds };
}
