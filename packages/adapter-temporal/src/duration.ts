import { bigintRep, type Converted, convertImplicitly, MeasurandError, type Trait } from '@measurand/core';
import { nano, second } from '@measurand/core/units';
import {
  type CalendarDuration,
  calendarDuration,
  defineQuantityLike,
  fieldsOfLength,
  lengthOfFields,
} from '@measurand/traits';
import {
  type Duration,
  hasTag,
  type PlainDate,
  type PlainDateTime,
  type Temporal,
  type TemporalDurationOptions,
  type ZonedDateTime,
} from './temporal-types';
import { withinRange } from './within-range';

const isZoned = hasTag<ZonedDateTime>('Temporal.ZonedDateTime');

function fieldsOf(duration: Duration): CalendarDuration {
  const { years, months, weeks, days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds } =
    duration;
  return { years, months, weeks, days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds };
}

function startOf(temporal: Temporal, relativeTo: unknown): ZonedDateTime | PlainDate {
  if (typeof relativeTo === 'string') {
    return /\[[^=\]]*\]/.test(relativeTo)
      ? temporal.ZonedDateTime.from(relativeTo)
      : temporal.PlainDate.from(relativeTo);
  }
  if (hasTag<PlainDateTime>('Temporal.PlainDateTime')(relativeTo)) return relativeTo.toPlainDate();
  if (isZoned(relativeTo) || hasTag<PlainDate>('Temporal.PlainDate')(relativeTo)) return relativeTo;
  throw new MeasurandError(
    'INVALID_VALUE',
    'The relativeTo of a Temporal.Duration must be a Temporal ZonedDateTime, PlainDateTime or PlainDate. Convert it first.',
  );
}

/** `total()` and `until()` round long spans, so only the date part goes through the calendar. */
function lengthFrom(
  start: ZonedDateTime | PlainDate,
  { years, months, weeks, days, ...clock }: CalendarDuration,
): Converted<bigint> {
  const date = { years, months, weeks, days };
  const dateLength = withinRange(
    () =>
      isZoned(start)
        ? start.add(date).epochNanoseconds - start.epochNanoseconds
        : lengthOfFields({ days: start.until(start.add(date)).days }, {}).value,
    () => `${start} plus ${JSON.stringify(date)}`,
  );
  return convertImplicitly(dateLength + lengthOfFields(clock, {}).value);
}

export function durationTrait(temporal: Temporal): Trait {
  const write = (f: CalendarDuration): Converted<Duration> =>
    convertImplicitly(
      withinRange(
        () =>
          new temporal.Duration(
            f.years,
            f.months,
            f.weeks,
            f.days,
            f.hours,
            f.minutes,
            f.seconds,
            f.milliseconds,
            f.microseconds,
            f.nanoseconds,
          ),
        () => `The duration ${JSON.stringify(f, (_, count) => count || undefined)}`,
      ),
    );
  return defineQuantityLike({
    name: 'Temporal.Duration',
    type: temporal.Duration,
    is: hasTag<Duration>('Temporal.Duration'),
    reference: nano(second),
    rep: bigintRep,
    forms: [calendarDuration<Duration>({ read: (duration) => convertImplicitly(fieldsOf(duration)), write })],
    toNumericalValue: (duration, options: TemporalDurationOptions) =>
      options.relativeTo === undefined
        ? lengthOfFields(duration, options)
        : lengthFrom(startOf(temporal, options.relativeTo), fieldsOf(duration)),
    fromNumericalValue: (length) => write(fieldsOfLength(length)),
  });
}
