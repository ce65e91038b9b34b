import { type Converted, convertExplicitly, MeasurandError } from '@measurand/core';
import type { InstantToWrite, ZoneFields } from '@measurand/traits';
import type momentLibrary from 'moment';
import type { Moment } from 'moment';

/** moment-timezone adds `tz` to Moment when it is loaded, which may be after the adapter is made. */
export type MomentLibrary = typeof momentLibrary & {
  readonly tz?: { (time: number, zone: string): Moment; zone(name: string): unknown };
};

type Zoned = Moment & { tz?(): string | undefined };

export function readMoment(value: Moment): { epochMilliseconds: number } {
  // `_d` is shifted by the offset, so only `valueOf` will do.
  if (value.isValid?.()) return { epochMilliseconds: value.valueOf() };
  throw new MeasurandError('INVALID_VALUE', 'This Moment is invalid. Check isValid() where it was made.');
}

const LAST_YEAR_OF_DATA = 2499;
const ERA = 146_097 * 86_400_000;
const LOSES_SUMMER_TIME = `moment-timezone has no summer time after ${LAST_YEAR_OF_DATA}, so its clock is wrong`;

/** The calendar repeats after 400 years, and a zone's last rule with it. */
function isPastItsData(value: Zoned): boolean {
  const eras = Math.ceil((value.year() - LAST_YEAR_OF_DATA) / 400);
  return (
    eras > 0 &&
    value
      .clone()
      .subtract(eras * ERA)
      .utcOffset() !== value.utcOffset()
  );
}

export function zoneOf(value: Zoned): ZoneFields | Converted<ZoneFields, 'explicit'> {
  const name = value.tz?.();
  if (!name && value.isLocal()) return { timeZone: 'system' };
  const zone = { timeZone: name, offsetSeconds: Math.round(value.utcOffset() * 60) };
  return name && isPastItsData(value) ? convertExplicitly(zone, LOSES_SUMMER_TIME) : zone;
}

/** `utcOffset` takes a number below 16 as hours. */
const atOffset = (moment: MomentLibrary, time: number, seconds: number): Moment =>
  seconds
    ? moment.utc(time).utcOffset(Math.abs(seconds) < 960 ? offsetText(seconds) : seconds / 60)
    : moment.utc(time);

const offsetText = (seconds: number): string =>
  `${seconds < 0 ? '-' : '+'}00:${`${Math.round(Math.abs(seconds) / 60)}`.padStart(2, '0')}`;

function inZone(moment: MomentLibrary, instant: InstantToWrite): [made: Moment, reason?: string | undefined] {
  const { epochMilliseconds: time, timeZone } = instant;
  if (timeZone === undefined) return [moment(time)];
  if (instant.isFixedZone) return [atOffset(moment, time, instant.offsetSeconds)];
  // Given a name that it does not know, `tz` logs a line and gives UTC.
  if (moment.tz?.zone(timeZone)) {
    const zoned = moment.tz(time, timeZone);
    return [zoned, isPastItsData(zoned) ? LOSES_SUMMER_TIME : undefined];
  }
  if (instant.isSystemZone) return [moment.utc(time).local()];
  if (moment.tz !== undefined) {
    throw new MeasurandError(
      'INVALID_VALUE',
      `moment-timezone does not know the time zone ${timeZone}. Give a name such as Europe/Paris, or an offset such as +03:00.`,
    );
  }
  return [
    atOffset(moment, time, instant.offsetSeconds),
    `Moment keeps only the offset of ${timeZone}, unless moment-timezone is loaded`,
  ];
}

export function writeMoment(
  moment: MomentLibrary,
  instant: InstantToWrite,
  source: Moment | undefined,
): Moment | Converted<Moment, 'explicit'> {
  const [made, reason] = inZone(moment, instant);
  if (made.valueOf() !== instant.epochMilliseconds) {
    throw new MeasurandError(
      'OUT_OF_RANGE',
      `${instant.epochMilliseconds} ms is out of Moment's range in ${instant.timeZone}. Check the unit, or use UTC.`,
    );
  }
  if (source) made.locale(source.locale());
  return reason ? convertExplicitly(made, reason) : made;
}
