import type { DurationFields } from '@measurand/traits';
import type { Duration, DurationUnit } from 'luxon';
import { checkValid, hasFlag } from './luxon-types';
import { checkMonths, fixedUnits, hasUsualLengths, lengthOf, matrixOf, usualLength } from './matrix';

export const isLuxonDuration: (value: unknown) => value is Duration = hasFlag<Duration>('isLuxonDuration');

/** A unit that the matrix redefines, such as a working day of 8 hours, is just so much clock time. */
function byMatrix(duration: Duration): DurationFields {
  const { years, quarters, months } = duration;
  const kept = { weeks: 0, days: 0 };
  let time = 0;
  for (const unit of fixedUnits.slice(0, -1).filter((unit) => duration[unit])) {
    const length = lengthOf(duration, unit);
    if ((unit === 'weeks' || unit === 'days') && length === usualLength[unit]) kept[unit] = duration[unit];
    else time += duration[unit] * length;
  }
  const [hours, minutes, seconds] = [time / 3_600_000, (time / 60_000) % 60, (time / 1000) % 60].map(
    Math.trunc,
  );
  return {
    years,
    quarters,
    months,
    ...kept,
    hours,
    minutes,
    seconds,
    milliseconds: (time % 1000) + duration.milliseconds,
  };
}

/** Noise can look typed. If `shiftTo` makes these very fields of a whole millisecond, the last holds its rest. */
function ofWholeMilliseconds(duration: Duration, fields: DurationFields): DurationFields {
  const unit = fixedUnits.findLast((each) => duration[each] % 1);
  if (!unit || duration.milliseconds || duration.years || duration.quarters || duration.months) return fields;
  const nearest = Math.round(duration.toMillis());
  const units = Object.keys(duration.toObject()) as DurationUnit[];
  const shifted = duration
    .mapUnits(() => 0)
    .plus(nearest)
    .shiftTo(...units);
  if (!Number.isSafeInteger(nearest) || units.some((each) => shifted.get(each) !== duration.get(each)))
    return fields;
  const above = fixedUnits.reduce(
    (sum, each) => sum + (each === unit ? 0 : duration[each] * usualLength[each]),
    0,
  );
  // The nearest double to the true count is within the noise that the kit allows.
  return { ...fields, [unit]: (nearest - above) / usualLength[unit] };
}

/** `usualMatrix` is the one that nearly every Duration of some copy of Luxon has, and need not be read. */
export function readLuxonDuration(duration: Duration, usualMatrix?: object): DurationFields {
  checkValid(duration, 'Duration');
  if (matrixOf(duration) !== usualMatrix) {
    checkMonths(duration);
    if (!hasUsualLengths(duration)) return byMatrix(duration);
  }
  const { years, quarters, months, weeks, days, hours, minutes, seconds, milliseconds } = duration;
  const fields = { years, quarters, months, weeks, days, hours, minutes, seconds, milliseconds };
  return weeks % 1 || days % 1 || hours % 1 || minutes % 1 || seconds % 1
    ? ofWholeMilliseconds(duration, fields)
    : fields;
}
