// Luxon settles a repeated time by the offset that it last saw, and cannot be told which to take. So the choice is
// made here, between the offsets that its zones give.
import { MeasurandError } from '@measurand/core';
import type { ZoneRules } from '@measurand/traits';
import type { DateTime, Zone } from 'luxon';
import { validZone, withinRange } from './date-time';
import type { Luxon } from './luxon-types';

const DAY = 86_400;
const LAST_SECOND = 8.64e12 - DAY;

const offsetIn = (zone: Zone, seconds: number): number =>
  Math.round(zone.offset(Math.max(-LAST_SECOND, Math.min(seconds, LAST_SECOND)) * 1000) * 60);

/** `wall` is in seconds from 1970 on the zone's own clock. */
function resolve(zone: Zone, wall: number, choice: string): number {
  const candidates = [wall - offsetIn(zone, wall - DAY), wall - offsetIn(zone, wall + DAY)].sort(
    (a, b) => a - b,
  );
  const shown = candidates.filter((seconds) => seconds + offsetIn(zone, seconds) === wall);
  if (shown.length) return shown.at(choice === 'later' ? -1 : 0) as number;
  let [before, after] = candidates as [number, number];
  if (choice === 'earlier') return before;
  // A day whose midnight is skipped starts when the clocks change.
  while (choice === 'startOfDay' && after - before > 1) {
    const middle = Math.floor((before + after) / 2);
    if (middle + offsetIn(zone, middle) < wall) before = middle;
    else after = middle;
  }
  return after;
}

export function zoneRules(luxon: Luxon): ZoneRules<DateTime> {
  const zoneNamed = (name: string): Zone => validZone(luxon, /^[+-]/.test(name) ? `UTC${name}` : name);
  return {
    offsetAt: (epochSeconds, timeZone) => offsetIn(zoneNamed(timeZone), epochSeconds),
    resolve({ year, month, day, hour, minute, second }, timeZone, choice) {
      const wall = withinRange(
        () => luxon.DateTime.utc(year, month, day, hour, minute, second),
        () => `The year ${year}`,
      );
      return resolve(zoneNamed(timeZone), wall.toSeconds(), choice);
    },
    add({ epochSeconds, timeZone, calendar = 'gregory', value }, steps) {
      if (calendar !== 'gregory')
        throw new MeasurandError(
          'NEEDS_CONTEXT',
          `Luxon has no ${calendar} calendar. Add temporalAdapter(Temporal) to the hub.`,
        );
      const zone = value?.zone ?? zoneNamed(timeZone);
      const wall = epochSeconds + offsetIn(zone, epochSeconds);
      const end = withinRange(
        () => luxon.DateTime.fromSeconds(wall, { zone: 'utc' }).plus(steps),
        () => `relativeTo plus ${JSON.stringify(steps)}`,
      );
      return resolve(zone, end.toSeconds(), 'compatible');
    },
  };
}
