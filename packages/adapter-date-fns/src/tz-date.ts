import { MeasurandError } from '@measurand/core';
import { defineInstant, type InstantToWrite, type InstantTrait, type ZoneFields } from '@measurand/traits';

/** A TZDate or a TZDateMini of @date-fns/tz. */
export type ZonedDate = Date & {
  readonly timeZone?: string | undefined;
  withTimeZone(timeZone: string): Date;
};

export type ZonedDateClass = new (time: number, timeZone?: string) => ZonedDate;

const DAY = 86_400;

/** From its clock, since `getTimezoneOffset` drops the seconds of an old offset. */
function offsetOf(date: ZonedDate): number {
  const shown = date.getHours() * 3600 + date.getMinutes() * 60 + date.getSeconds();
  const difference = shown - Math.floor(date.getTime() / 1000);
  return difference + Math.round((-60 * date.getTimezoneOffset() - difference) / DAY) * DAY;
}

const isOffset = (timeZone: string): boolean => /^[^/]*[+-]\d\d/.test(timeZone);

function zoneOf(date: ZonedDate): ZoneFields {
  const { timeZone = 'system' } = date;
  // TZDate takes `Nope+05` for +05:00, and `-00:30` for +00:30, so such a name says less than its clock does.
  return { timeZone: isOffset(timeZone) ? undefined : timeZone, offsetSeconds: offsetOf(date) };
}

function write<Class extends ZonedDateClass>(TZDate: Class, instant: InstantToWrite): InstanceType<Class> {
  const { epochMilliseconds, timeZone, isFixedZone } = instant;
  const made = new TZDate(epochMilliseconds, timeZone) as InstanceType<Class>;
  const isUnknown = (name: string): boolean =>
    isOffset(name) || (Number.isNaN(made.getTime()) && Number.isNaN(new TZDate(0, name).getTime()));
  if (timeZone !== undefined && !isFixedZone && isUnknown(timeZone)) {
    throw new MeasurandError(
      'INVALID_VALUE',
      `TZDate does not know the time zone ${timeZone}. Give a name such as Europe/Paris, or an offset such as +03:00.`,
    );
  }
  const offset = offsetOf(made);
  if (
    made.getTime() === epochMilliseconds &&
    (isFixedZone ? offset === instant.offsetSeconds : !Number.isNaN(offset))
  )
    return made;
  throw new MeasurandError(
    'OUT_OF_RANGE',
    `TZDate cannot show ${new Date(epochMilliseconds).toISOString()} in ${timeZone ?? "the host's zone"}. Give { timeZone: 'UTC' }.`,
  );
}

export const zonedDateTrait = <Class extends ZonedDateClass>(
  TZDate: Class,
): InstantTrait<ZonedDate, InstanceType<Class>, Class> =>
  defineInstant<ZonedDate, Class, InstanceType<Class>, 'optional'>({
    name: 'TZDate',
    type: TZDate,
    is: (value) =>
      value instanceof Date && Symbol.for('constructDateFrom') in value && 'withTimeZone' in value,
    recognises: 'instances',
    zones: 'optional',
    read(date) {
      const epochMilliseconds = date.getTime();
      if (!Number.isNaN(epochMilliseconds)) return { epochMilliseconds };
      throw new MeasurandError(
        'INVALID_VALUE',
        'This TZDate is invalid. Check its zone, and the text or number that it was made from.',
      );
    },
    zoneOf,
    write: (instant) => write(TZDate, instant),
  });
