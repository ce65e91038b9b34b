// Zones that are one offset from UTC.
import { refuse, show } from '../refuse';
import { pad } from './civil';

/** The seconds of a zone that is one offset, such as `UTC` or `+03:00`. */
export function fixedOffset(timeZone: string): number | undefined {
  if (timeZone === 'UTC') return 0;
  if (timeZone[0] !== '+' && timeZone[0] !== '-') return undefined;
  const [, sign, hours, minutes = 0] = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d))?$/.exec(timeZone) ?? [];
  return hours ? (sign === '-' ? -60 : 60) * (+hours * 60 + +minutes) + 0 : undefined;
}

export const offsetText = (seconds: number): string =>
  `${seconds < 0 ? '-' : '+'}${pad(Math.floor(Math.abs(seconds) / 3600))}:${pad(Math.floor(Math.abs(seconds) / 60) % 60)}`;

export const refuseZone = (timeZone: unknown): never =>
  refuse(
    'INVALID_VALUE',
    `The time zone, ${show(timeZone)}, is unknown. Give a name such as Europe/Paris, or an offset such as +03:00.`,
  );
