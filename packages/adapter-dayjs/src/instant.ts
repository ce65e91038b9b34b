import { type Converted, convertExplicitly, MeasurandError } from '@measurand/core';
import { defineInstant, type InstantToWrite, type InstantTrait, type ZoneFields } from '@measurand/traits';
import type { Dayjs } from 'dayjs';
import type { DayjsLibrary, PluggedDayjs } from './dayjs-types';

/** The time of day that a zone's clocks show, in minutes. */
function minuteOfDay(time: number, timeZone: string): number {
  const [hour = 0, minute = 0] = new Date(time)
    .toLocaleTimeString('en-GB', { timeZone })
    .split(':')
    .map(Number);
  return (hour % 24) * 60 + minute;
}

const minuteShown = (value: Dayjs): number => value.hour() * 60 + value.minute();

const showsZone = (value: Dayjs, timeZone: string): boolean =>
  minuteShown(value) === minuteOfDay(value.valueOf(), timeZone);

function showsOffset(value: Dayjs, offsetSeconds: number): boolean {
  const clock = new Date(value.valueOf() + offsetSeconds * 1000);
  return minuteShown(value) === clock.getUTCHours() * 60 + clock.getUTCMinutes();
}

/** Across a change of the clocks, in its own zone or the host's, `add` leaves the clock and the offset apart. */
function zoneOf(value: Dayjs): ZoneFields | Converted<ZoneFields, 'explicit'> {
  const { $u, $offset, $x } = value as PluggedDayjs;
  if (!$u && $offset === undefined) return { timeZone: 'system' };
  const timeZone = $x?.$timezone;
  const offsetSeconds = Math.round(value.utcOffset() * 60);
  if (showsOffset(value, offsetSeconds) && (!timeZone || showsZone(value, timeZone)))
    return { timeZone, offsetSeconds };
  return timeZone
    ? convertExplicitly({ timeZone }, `its offset is not that of ${timeZone}, so its clock will change`)
    : convertExplicitly({ offsetSeconds }, 'its clock does not show its offset, and so will change');
}

/** `utcOffset` takes 16 or less as hours. */
const atOffset = (local: PluggedDayjs, seconds: number): Dayjs =>
  local.utc().utcOffset(Math.abs(seconds) <= 16 * 60 ? seconds / 3600 : seconds / 60);

function inNamedZone(local: PluggedDayjs, timeZone: string): Dayjs {
  try {
    return local.tz(timeZone);
  } catch (cause) {
    throw new MeasurandError(
      'INVALID_VALUE',
      `dayjs does not know the time zone ${timeZone}. Give a name such as Europe/Paris, or an offset such as +03:00.`,
      { cause },
    );
  }
}

/** The plugins go through the host's clock, and can move the instant or show the wrong time. */
function checked(
  made: Dayjs,
  showsRightTime: boolean,
  { epochMilliseconds, timeZone }: InstantToWrite,
): Dayjs {
  if (made.valueOf() === epochMilliseconds && showsRightTime) return made;
  throw new MeasurandError(
    'OUT_OF_RANGE',
    `dayjs cannot show ${new Date(epochMilliseconds).toISOString()} in ${timeZone} without moving it. Give { timeZone: 'UTC' }.`,
  );
}

function write(
  dayjs: DayjsLibrary,
  instant: InstantToWrite,
  source: Dayjs | undefined,
  isAsked: boolean,
): Dayjs | Converted<Dayjs, 'explicit'> {
  const { epochMilliseconds, timeZone } = instant;
  const made = dayjs(epochMilliseconds);
  const local = (source ? made.locale(source.locale()) : made) as PluggedDayjs;
  if (timeZone === undefined) return local;
  const withOffset = (): Dayjs => {
    const shifted = atOffset(local, instant.offsetSeconds);
    const { hour, minute } = instant.wallClock;
    return checked(shifted, shifted.hour() === hour && shifted.minute() === minute, instant);
  };
  if (dayjs.utc && instant.isFixedZone) return withOffset();
  // UTC names no place, so a dayjs that has no zones loses nothing of it.
  if (instant.isSystemZone || (timeZone === 'UTC' && !isAsked)) return local;
  if (dayjs.utc && dayjs.tz) {
    const zoned = inNamedZone(local, timeZone);
    return checked(zoned, zoned.isValid() && showsZone(zoned, timeZone), instant);
  }
  return dayjs.utc
    ? convertExplicitly(
        withOffset(),
        `dayjs keeps only the offset of ${timeZone}, unless its timezone plugin is loaded`,
      )
    : convertExplicitly(
        local,
        `dayjs drops the zone ${timeZone}, unless its utc and timezone plugins are loaded`,
      );
}

export const instantTrait = <Library extends DayjsLibrary>(
  dayjs: Library,
): InstantTrait<Dayjs, Dayjs, Library> =>
  defineInstant<Dayjs, Library, Dayjs, 'optional'>({
    name: 'Dayjs',
    type: dayjs,
    is: (value) => (value as { $isDayjsObject?: unknown }).$isDayjsObject === true,
    recognises: 'instances',
    zones: 'optional',
    read(value) {
      const epochMilliseconds = value.valueOf();
      if (Number.isFinite(epochMilliseconds)) return { epochMilliseconds };
      throw new MeasurandError('INVALID_VALUE', 'This Dayjs is invalid. Check isValid() where it was made.');
    },
    zoneOf,
    write: (instant, source, options) => write(dayjs, instant, source, options.timeZone !== undefined),
  });
