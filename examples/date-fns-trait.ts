// A trait for date-fns durations: plain objects of whole fields. The calendar form keeps their months and days.
import type { Duration } from 'date-fns';
import { bigintRep, convertImplicitly, MeasurandError } from 'measurand';
import { s } from 'measurand/symbols';
import {
  type CalendarDuration,
  calendarDuration,
  defineQuantityLike,
  fieldsOfLength,
  lengthOfFields,
  type MonthOptions,
} from 'measurand/traits';

const names = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'] as const;

function read(duration: Duration): CalendarDuration {
  const counts = Object.values(duration);
  if (counts.every(Number.isInteger) && Math.min(0, ...counts) * Math.max(0, ...counts) === 0)
    return { ...fieldsOfLength(0n), ...duration };
  throw new MeasurandError('INVALID_VALUE', `${JSON.stringify(duration)} needs whole fields of one sign.`);
}

const write = (fields: CalendarDuration) =>
  convertImplicitly<Duration>(
    Object.fromEntries(names.filter((name) => fields[name]).map((name) => [name, fields[name]])),
  );

// Declining a fraction of a second sends it through whole seconds, where the hub refuses or rounds it.
const writeIfWhole = (fields: CalendarDuration) =>
  fields.milliseconds || fields.microseconds || fields.nanoseconds ? undefined : write(fields);

export const dateFnsDuration = defineQuantityLike({
  name: 'date-fns Duration',
  is: (value): value is Duration =>
    value?.constructor === Object && Object.keys(value).every((key) => names.some((name) => name === key)),
  reference: s,
  rep: bigintRep,
  forms: [
    calendarDuration({
      read: (duration: Duration) => convertImplicitly(read(duration)),
      write: writeIfWhole,
    }),
  ],
  toNumericalValue(duration, options: MonthOptions) {
    const length = lengthOfFields(read(duration), options);
    return { ...length, value: length.value / 1_000_000_000n };
  },
  fromNumericalValue: (seconds) => write(fieldsOfLength(seconds * 1_000_000_000n)),
});
