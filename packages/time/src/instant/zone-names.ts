// The names of zones: offsets, aliases, and names that mean something else to each reader.
import { describe, fail } from '@measurand/core/internal';
import { pad } from './civil';

/** The seconds of a zone that is one offset, such as `UTC` or `+03:00`. */
export function fixedOffset(timeZone: string): number | undefined {
  if (timeZone === 'UTC') return 0;
  if (timeZone[0] !== '+' && timeZone[0] !== '-') return undefined;
  const [, sign, hours, minutes = 0] = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d))?$/.exec(timeZone) ?? [];
  return hours ? signed(sign, Number(hours) * 3600 + Number(minutes) * 60) : undefined;
}

/** It never gives -0. */
export const signed = (sign: string | undefined, size: number): number => (sign === '+' ? size : 0 - size);

export function offsetText(seconds: number): string {
  const minutes = Math.floor(Math.abs(seconds) / 60);
  return `${seconds < 0 ? '-' : '+'}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
}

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
