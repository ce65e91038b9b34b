// Which zone a call works in: the one that it is given, or the source's own.
import { isExplicit } from '../answers';
import type { TimeOptions } from '../options';
import { DAY } from './civil';
import { runtimeOffset, systemOffset, systemZoneName } from './host-zone';
import { fixedOffset, offsetText, refuseZone } from './offsets';
import type { Time, ZoneFields } from './time';

/** The `timeZone` option, under the name that every library knows. Luxon's own names and Zones are taken too. */
export function zoneOption({ timeZone }: TimeOptions): string | undefined {
  if (timeZone == null || timeZone === 'UTC') return timeZone ?? undefined;
  // A library would read a number as minutes, where the caller may well mean hours.
  const given: unknown =
    typeof timeZone === 'object' && 'isUniversal' in timeZone
      ? (timeZone as { name: unknown }).name
      : timeZone;
  if (typeof given !== 'string') return refuseZone(timeZone);
  if (given === 'system' || given === 'local')
    return zoneAt(Math.floor(Date.now() / 1000), { timeZone: 'system' })?.name;
  const name = given.replace(/^UTC([+-])(\d\d?)(?=:|$)/i, (_, sign, hours) => sign + hours.padStart(2, '0'));
  if (!/^[+-]/.test(name)) return name;
  return offsetText(fixedOffset(name) ?? refuseZone(given));
}

export interface Zone {
  /** The name that every library knows it by. */
  readonly name: string;
  /** Whether the source has only an offset, which is no zone of its own. */
  readonly isOffset: boolean;
  readonly isSystem: boolean;
  readonly offset: number | undefined;
  /** Why `name` is not all of it. */
  readonly reason: string | undefined;
}

export function zoneFieldsOf(time: Time): [fields: ZoneFields | undefined, reason?: string | undefined] {
  const answer = time.owner?.zoneOf ? time.owner.zoneOf(time.value) : time.zone;
  return isExplicit(answer) ? [answer.value, answer.reason] : [answer];
}

export const calendarReason = (fields: ZoneFields | undefined): string | undefined =>
  fields?.calendar && `its ${fields.calendar} calendar is dropped`;

export function zoneOf(time: Time): Zone | undefined {
  const [fields, marked] = zoneFieldsOf(time);
  return fields && zoneAt(time.seconds, fields, marked);
}

function zoneAt(seconds: number, fields: ZoneFields, marked?: string): Zone | undefined {
  const { timeZone, offsetSeconds } = fields;
  const ownReason = marked ?? calendarReason(fields);
  const isSystem = timeZone === 'system';
  const offset = isSystem ? systemOffset(seconds) : offsetSeconds;
  const name = isSystem ? systemZoneName(seconds) : timeZone;
  if (name !== undefined) return { name, isOffset: false, isSystem, offset, reason: ownReason };
  if (offset === undefined) return undefined;
  const hasName = offset % 60 === 0 && Math.abs(offset) < DAY;
  return {
    name: hasName && offset ? offsetText(offset) : 'UTC',
    isOffset: !isSystem,
    isSystem,
    offset,
    reason:
      ownReason ?? (hasName ? undefined : `its offset of ${offset} s is no standard zone, and becomes UTC`),
  };
}

/** Offsets within a minute are one: some libraries round old ones. */
const OFFSET_SLACK = 60;

/** Why a library's clock cannot be taken for the zone's, if its own zone data give another offset. */
export function dataConflict(
  timeZone: string | undefined,
  offset: number | undefined,
  seconds: number,
): string | undefined {
  if (timeZone === undefined || offset === undefined || timeZone === 'system') return undefined;
  const expected = fixedOffset(timeZone) ?? runtimeOffset(seconds, timeZone) ?? offset;
  return Math.abs(expected - offset) < OFFSET_SLACK
    ? undefined
    : `its library has ${offsetText(offset)} for ${timeZone} where the runtime has ${offsetText(expected)}, so its clock changes`;
}
