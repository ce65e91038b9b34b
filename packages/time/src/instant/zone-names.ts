// The names of zones: offsets, aliases, and names that mean something else to each reader.
import { describe, fail } from '@measurand/core/internal';
import { clockAt, pad, timeText } from './civil';

/** A zone's name, or an offset in seconds, since no name can hold the seconds of an old offset. */
export type NameOrOffset = string | number;

/** The seconds of a zone that is one offset, such as `UTC` or `+03:00`. */
export function fixedOffset(timeZone: NameOrOffset): number | undefined {
  if (typeof timeZone === 'number') return timeZone;
  if (timeZone === 'UTC') return 0;
  const [, sign, hours, minutes = 0] = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d))?$/.exec(timeZone) ?? [];
  return hours ? signed(sign, Number(hours) * 3600 + Number(minutes) * 60) : undefined;
}

/** It never gives -0. */
export const signed = (sign: string | undefined, size: number): number => (sign === '+' ? size : 0 - size);

/** `+03:00`, or `-00:44:30` for an old offset with seconds. */
export const offsetText = (seconds: number): string =>
  (seconds < 0 ? '-' : '+') + timeText(clockAt(Math.abs(seconds), 0)).replace(/:00$/, '');

export const refuseZone = (timeZone: unknown, fault = 'is unknown'): never =>
  fail(
    'INVALID_VALUE',
    `The time zone, ${describe(timeZone)}, ${fault}. Give a name such as Europe/Paris, or an offset such as +03:00.`,
  );

export const isUtcAlias = (name: string): boolean =>
  /^(?:Etc\/)?(?:UTC|UCT|GMT(?:[+-]?0)?|Greenwich|Universal|Zulu)$/i.test(name);

/** Luxon's names for the host's zone. */
export const isHostAlias = (name: string): boolean => /^(?:system|local)$/i.test(name);

/** Luxon's name for the zone of its settings, which no other reader knows. */
export const isLuxonDefault = (name: string): boolean => /^default$/i.test(name);

/** Abbreviations that Intl takes for a place far from their usual meaning: its BST is in Bangladesh. */
export const isMisleading = (name: string): boolean => /^(?:ACT|ART|AST|BST|ECT|MIT|NST|SST)$/i.test(name);

/** A zone that someone wrote, under the name that every library knows. Luxon's `UTC+3` is `+03:00`. */
export function standardName(given: string): string {
  if (isMisleading(given)) refuseZone(given, 'would be taken for another place');
  const name = given.replace(/^UTC([+-])(\d\d?)(?=:|$)/i, (_, sign, hours) => sign + pad(hours));
  return /^[+-]/.test(name) ? offsetText(fixedOffset(name) ?? refuseZone(given)) : name;
}
