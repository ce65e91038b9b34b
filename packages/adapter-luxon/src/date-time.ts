import { type Converted, convertExplicitly, MeasurandError } from '@measurand/core';
import type { InstantToWrite, ZoneFields } from '@measurand/traits';
import type { DateTime, DateTimeJSOptions, Zone } from 'luxon';
import { checkValid, type Luxon } from './luxon-types';

export function readDateTime(dateTime: DateTime): { epochMilliseconds: number } {
  checkValid(dateTime, 'DateTime');
  return { epochMilliseconds: dateTime.toMillis() };
}

/** The zone by Temporal's names. Luxon calls a fixed zone `UTC+3`, and a custom one may have no name at all. */
export function zoneOf({ zone, offset }: DateTime): ZoneFields | Converted<ZoneFields, 'explicit'> {
  const offsetSeconds = Math.round(offset * 60);
  if (zone.type === 'iana') return { timeZone: zone.name, offsetSeconds };
  if (zone.type === 'system') return { timeZone: 'system', offsetSeconds };
  return zone.isUniversal
    ? { offsetSeconds }
    : convertExplicitly(
        { offsetSeconds },
        `its zone ${zone.name} has no standard name, and becomes an offset`,
      );
}

export function validZone(luxon: Luxon, timeZone: string | number | undefined): Zone {
  const zone = luxon.Info.normalizeZone(timeZone);
  if (zone.isValid) return zone;
  throw new MeasurandError(
    'INVALID_VALUE',
    `Luxon does not know the time zone ${timeZone}. Give a name such as Europe/Paris, or an offset such as +03:00.`,
  );
}

/** `Settings.throwOnInvalid` turns some invalid results into errors. */
export function withinRange(make: () => DateTime, what: () => string): DateTime<true> {
  let cause: unknown;
  try {
    const dateTime = make();
    if (dateTime.isValid) return dateTime as DateTime<true>;
  } catch (error) {
    cause = error;
  }
  throw new MeasurandError('OUT_OF_RANGE', `${what()} is out of Luxon's range. Check the unit, or use UTC.`, {
    cause,
  });
}

export function writeDateTime(
  luxon: Luxon,
  instant: InstantToWrite,
  source: DateTime | undefined,
): DateTime<true> {
  const { epochMilliseconds, timeZone } = instant;
  let settings: DateTimeJSOptions | undefined;
  // Some runtimes reject `+03:00` as a zone, but Luxon takes any fixed offset as a number of minutes.
  if (timeZone !== undefined)
    settings = { zone: validZone(luxon, instant.isFixedZone ? instant.offsetSeconds / 60 : timeZone) };
  if (source) {
    const { locale, numberingSystem, outputCalendar } = source;
    const { weekSettings } = (source as { loc?: { weekSettings?: unknown } }).loc ?? {};
    settings = { ...settings, locale, numberingSystem, outputCalendar, weekSettings } as DateTimeJSOptions;
  }
  return withinRange(
    () => luxon.DateTime.fromMillis(epochMilliseconds, settings),
    () => `${epochMilliseconds} ms in ${timeZone ?? 'the default zone'}`,
  );
}
