import { type Converted, convertImplicitly, MeasurandError } from '@measurand/core';
import { type CalendarDuration, lengthOfFields } from '@measurand/traits';
import type { Duration, DurationObjectUnits } from 'luxon';
import type { Luxon } from './luxon-types';

/**
 * Luxon has no field below the millisecond, so those go into its fraction. Under 10^6 ms that takes at most 12
 * digits and reads back exactly; above, whole seconds are carried out first.
 */
function foldSmallFields({
  seconds,
  milliseconds,
  microseconds,
  nanoseconds,
}: CalendarDuration): [number, number] {
  const small = lengthOfFields({ milliseconds, microseconds, nanoseconds }, {}).value;
  if (Math.abs(Number(small)) < 1e12) return [seconds, Number(small) / 1e6];
  const allSeconds = BigInt(seconds) + small / 1_000_000_000n;
  if (!Number.isSafeInteger(Number(allSeconds))) {
    throw new MeasurandError(
      'OUT_OF_RANGE',
      `${allSeconds} s is more than a field of a Luxon Duration holds. Use larger units.`,
    );
  }
  return [Number(allSeconds), Number(small % 1_000_000_000n) / 1e6];
}

export function writeFields(luxon: Luxon, fields: CalendarDuration): Converted<Duration, 'implicit'> {
  const { years, months, weeks, days, hours, minutes } = fields;
  let { seconds, milliseconds } = fields;
  if (fields.microseconds || fields.nanoseconds) [seconds, milliseconds] = foldSmallFields(fields);
  // Luxon prints every field that it is given, so zeros are left out.
  const units: DurationObjectUnits = {};
  if (years) units.years = years;
  if (months) units.months = months;
  if (weeks) units.weeks = weeks;
  if (days) units.days = days;
  if (hours) units.hours = hours;
  if (minutes) units.minutes = minutes;
  if (seconds) units.seconds = seconds;
  if (milliseconds || !(years || months || weeks || days || hours || minutes || seconds))
    units.milliseconds = milliseconds;
  return convertImplicitly(luxon.Duration.fromObject(units));
}
