// Which zone a call works in: the one that it is given, or the source's own.
import type { Answer } from '@measurand/core/internal';
import { answerOf } from '../answer';
import type { TimeOptions } from '../options';
import { DAY } from './civil';
import { primaryName, runtimeOffset, systemOffset, systemZoneName } from './host-zone';
import type { Time, ZoneFields } from './time';
import { fixedOffset, isHostAlias, isMisleading, offsetText, refuseZone, standardName } from './zone-names';

export interface Zone {
  /** The name that every library knows it by. */
  readonly name: string;
  /** A value with only an offset, or in the host's zone, has no zone of its own. */
  readonly kind: 'named' | 'offset' | 'system';
  /** In seconds, if the source gave it and it still holds. */
  readonly offset: number | undefined;
  /** Why `name` is not all of it. */
  readonly reason: string | undefined;
}

/** The `timeZone` option, under the name that every library knows. Luxon's own names and Zones are taken too. */
export function zoneOption({ timeZone }: TimeOptions): string | undefined {
  if (timeZone == null) return undefined;
  const isLuxonZone = typeof timeZone === 'object' && 'isUniversal' in timeZone;
  const name: unknown = isLuxonZone ? (timeZone as { name: unknown }).name : timeZone;
  // A library would read a number as minutes, where the caller may well mean hours.
  if (typeof name !== 'string') return refuseZone(timeZone);
  return isHostAlias(name) ? systemZone(Math.floor(Date.now() / 1000), undefined).name : standardName(name);
}

/** The zone that a call works in: `timeZone`, or else the source's own. */
export function zoneFor(time: Time, options: TimeOptions): Zone | undefined {
  const name = zoneOption(options);
  if (name === undefined) return zoneOf(time);
  return { name, kind: 'named', offset: undefined, reason: calendarReason(zoneFieldsOf(time).value) };
}

export const zoneFieldsOf = ({ owner, value, zone }: Time): Answer<ZoneFields | undefined> =>
  answerOf(owner?.zoneOf ? owner.zoneOf(value) : zone);

/** The Gregorian calendar has the same dates as the ISO one, so nothing goes with it. */
export function calendarReason(fields: ZoneFields | undefined): string | undefined {
  const calendar = fields?.calendar;
  return calendar && calendar !== 'gregory' ? `its ${calendar} calendar is dropped` : undefined;
}

export function zoneOf(time: Time): Zone | undefined {
  const { value: fields, reason: marked } = zoneFieldsOf(time);
  if (!fields) return undefined;
  const { timeZone, offsetSeconds: offset } = fields;
  const reason = marked ?? calendarReason(fields);
  if (timeZone === 'system') return systemZone(time.seconds, reason ?? clockConflict(fields, time.seconds));
  if (timeZone !== undefined)
    return { name: isMisleading(timeZone) ? primaryName(timeZone) : timeZone, kind: 'named', offset, reason };
  return offset === undefined ? undefined : zoneAtOffset(offset, 'offset', reason);
}

function systemZone(seconds: number, reason: string | undefined): Zone {
  const name = systemZoneName(seconds);
  const offset = systemOffset(seconds);
  return name === undefined
    ? zoneAtOffset(offset, 'system', reason)
    : { name, kind: 'system', offset, reason };
}

function zoneAtOffset(offset: number, kind: Zone['kind'], reason: string | undefined): Zone {
  if (offset % 60 === 0 && Math.abs(offset) < DAY)
    return { name: offset === 0 ? 'UTC' : offsetText(offset), kind, offset, reason };
  return {
    name: 'UTC',
    kind,
    offset,
    reason: reason ?? `its offset of ${offset} s is no standard zone, and becomes UTC`,
  };
}

/** Zone data may round an old offset to the minute. */
const ROUNDING_OF_OLD_OFFSETS = 59;

/** Why a library's clock cannot be taken for the zone's, if the runtime has another offset for that. */
export function clockConflict(fields: ZoneFields | undefined, seconds: number): string | undefined {
  const { timeZone, offsetSeconds: offset } = fields ?? {};
  if (timeZone === undefined || offset === undefined) return undefined;
  const isHost = timeZone === 'system';
  const expected = isHost
    ? systemOffset(seconds)
    : (fixedOffset(timeZone) ?? runtimeOffset(seconds, timeZone));
  if (expected === undefined || Math.abs(expected - offset) <= (isHost ? 0 : ROUNDING_OF_OLD_OFFSETS))
    return undefined;
  const zone = isHost ? "the host's zone" : timeZone;
  return `its library has ${offsetText(offset)} for ${zone} where the runtime has ${offsetText(expected)}, so its clock changes by ${expected - offset} s`;
}

/** Moment and js-joda bring zone data of their own, which may be older or newer than the runtime's. */
export function sourceConflict({ owner, seconds }: Time, zone: Zone): string | undefined {
  if (!owner?.zoneOf || owner.zoneRules || zone.kind !== 'named') return undefined;
  return clockConflict({ timeZone: zone.name, offsetSeconds: zone.offset }, seconds);
}
