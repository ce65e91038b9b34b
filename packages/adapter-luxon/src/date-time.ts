import {
  type Converted,
  convertExplicitly,
  convertImplicitly,
  MeasurandError,
  point,
  type RoundingOptions,
} from '@measurand/core';
import { milli, second, unixEpoch } from '@measurand/core/units';
import type { ZonedInstant } from '@measurand/traits';
import type { DateTime } from 'luxon';
import { checkValid, type Luxon, type LuxonZoneOptions } from './luxon-types';
import { nanosecond, toNanoseconds } from './nanoseconds';

export function readInstant(dateTime: DateTime, options: RoundingOptions): Converted<bigint> {
  checkValid(dateTime, 'DateTime');
  const time = dateTime.toMillis();
  if (time % 1 === 0) return convertImplicitly(BigInt(time) * 1_000_000n);
  // `fromSeconds` rounds twice. More slack would swallow a real microsecond of a present-day instant.
  return toNanoseconds([[time, 1]], 1, (exact) =>
    point(exact.value, exact.unit, unixEpoch).valueIn(nanosecond, { rounding: options.rounding ?? 'floor' }),
  );
}

export function readMilliseconds(dateTime: DateTime): Converted<number> | undefined {
  const time = dateTime.isValid ? dateTime.toMillis() : NaN;
  return time % 1 === 0 && Math.abs(time) <= 8.64e15 ? convertImplicitly(time) : undefined;
}

const twoDigits = (count: number): string => `${Math.trunc(count)}`.padStart(2, '0');

/** The zone by Temporal's names. Luxon calls a fixed zone `UTC+3`, and a custom one may have no name at all. */
export function readZoned(
  dateTime: DateTime,
  options: LuxonZoneOptions & RoundingOptions,
): Converted<ZonedInstant> {
  const instant = readInstant(dateTime, options);
  const { zone, offset } = dateTime;
  const minutes = Math.abs(offset);
  const isNamed = zone.type === 'iana' || zone.type === 'system';
  const fits = minutes % 1 === 0 && minutes < 1440;
  const fixed =
    fits && offset ? `${offset < 0 ? '-' : '+'}${twoDigits(minutes / 60)}:${twoDigits(minutes % 60)}` : 'UTC';
  const value = { epochNanoseconds: instant.value, timeZone: isNamed ? zone.name : fixed };
  return isNamed || (fits && zone.isUniversal) || options.timeZone != null
    ? { ...instant, value }
    : convertExplicitly(value, `its zone ${zone.name} has no standard name, and becomes ${fixed}`);
}

function wholeMilliseconds(offset: bigint, options: RoundingOptions): bigint {
  const truncated = offset / 1_000_000n;
  const lost = offset - truncated * 1_000_000n;
  if (!lost) return truncated;
  if (options.rounding) return point(offset, nanosecond, unixEpoch).valueIn(milli(second), options);
  throw new MeasurandError(
    'INEXACT',
    `Cannot convert ${offset} ns from unixEpoch to luxon.DateTime without losing ${(lost + 1_000_000n) % 1_000_000n} ns. Use hub.cast(), or round first.`,
  );
}

const unknownZone = (name: string, cause?: unknown): MeasurandError =>
  new MeasurandError(
    'INVALID_VALUE',
    `Luxon does not know the time zone ${name}. Give a name such as Europe/Paris, or an offset such as +03:00.`,
    { cause },
  );

/** Some runtimes reject `+03:00` as a zone, but Luxon takes any fixed offset as a number of minutes. */
function zoneFor(timeZone: string | undefined): string | number | undefined {
  if (timeZone === undefined) return undefined;
  // Luxon would read a number as minutes, where the caller may well mean hours.
  if (typeof timeZone === 'number') throw unknownZone(timeZone);
  const [, sign, hours, minutes = 0] =
    (typeof timeZone === 'string' && /^([+-])([01]\d|2[0-3])(?::?([0-5]\d))?$/.exec(timeZone)) || [];
  return hours ? Number(`${sign}1`) * (+hours * 60 + +minutes) + 0 : timeZone;
}

export function writeInstant(
  luxon: Luxon,
  offset: bigint,
  timeZone: string | undefined,
  options: RoundingOptions,
): Converted<DateTime, 'implicit'> {
  return writeMilliseconds(luxon, Number(wholeMilliseconds(offset, options)), timeZone);
}

export function writeMilliseconds(
  luxon: Luxon,
  time: number,
  timeZone: string | undefined,
): Converted<DateTime, 'implicit'> {
  const zone = zoneFor(timeZone);
  let cause: unknown;
  try {
    const dateTime = luxon.DateTime.fromMillis(
      time,
      zone === undefined ? undefined : { zone: zone as string },
    );
    if (dateTime.isValid) return convertImplicitly(dateTime);
  } catch (error) {
    // `Settings.throwOnInvalid` turns some invalid results into errors.
    cause = error;
  }
  const { isValid, name } = luxon.Info.normalizeZone(zone);
  throw isValid
    ? new MeasurandError(
        'OUT_OF_RANGE',
        `${time} ms is out of Luxon's range in ${name}. Check the unit, or use UTC.`,
        { cause },
      )
    : unknownZone(name, cause);
}
