import { MeasurandError } from '@measurand/core';
import type { ZoneRules } from '@measurand/traits';
import type { Temporal, ZonedDateTime } from './temporal-types';
import { withinRange } from './within-range';

export function inZone(
  temporal: Temporal,
  epochNanoseconds: bigint,
  timeZone: string,
  calendar?: string,
): ZonedDateTime {
  try {
    return new temporal.ZonedDateTime(epochNanoseconds, timeZone, calendar);
  } catch (cause) {
    throw new MeasurandError(
      'INVALID_VALUE',
      `Temporal does not know the time zone ${timeZone}${calendar ? `, or the calendar ${calendar}` : ''}. Give a name such as Europe/Paris, or an offset such as +03:00.`,
      { cause },
    );
  }
}

const secondsOf = ({ epochMilliseconds }: ZonedDateTime): number => epochMilliseconds / 1000;

export function zoneRules(temporal: Temporal): ZoneRules<ZonedDateTime> {
  /** Runs a call in a zone. If it throws, either the zone is unknown or the result is out of range. */
  function attempt<Result>(make: () => Result, what: object, timeZone: string, calendar?: string): Result {
    try {
      return withinRange(make, what);
    } catch (error) {
      inZone(temporal, 0n, timeZone, calendar);
      throw error;
    }
  }
  const at = (epochSeconds: number, timeZone: string, calendar?: string): ZonedDateTime =>
    new temporal.ZonedDateTime(BigInt(epochSeconds) * 1_000_000_000n, timeZone, calendar);

  return {
    offsetAt: (epochSeconds, timeZone) =>
      attempt(() => at(epochSeconds, timeZone).offsetNanoseconds / 1e9, { epochSeconds }, timeZone),
    resolve(clock, timeZone, disambiguation) {
      const { year, month, day, hour, minute, second } = clock;
      const resolved = (): ZonedDateTime =>
        disambiguation === 'startOfDay'
          ? new temporal.PlainDate(year, month, day).toZonedDateTime(timeZone)
          : new temporal.PlainDateTime(year, month, day, hour, minute, second).toZonedDateTime(timeZone, {
              disambiguation,
            });
      return secondsOf(attempt(resolved, clock, timeZone));
    },
    add({ epochSeconds, timeZone, calendar }, steps) {
      const { years, months, weeks, days } = steps;
      // One `add` takes fields of one sign only.
      const stepped = (): ZonedDateTime =>
        at(epochSeconds, timeZone, calendar)
          .toPlainDateTime()
          .add(years * months < 0 ? { months: years * 12 + months } : { years, months })
          .add({ days: weeks * 7 + days })
          .toZonedDateTime(timeZone);
      return secondsOf(attempt(stepped, steps, timeZone, calendar));
    },
  };
}
