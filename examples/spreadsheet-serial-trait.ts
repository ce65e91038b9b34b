// A trait for the serial dates of spreadsheets: days since 30 December 1899, with the time of day as the fraction.
// A serial is a wall clock, so it takes a `timeZone` to become an instant.
import { MeasurandError } from 'measurand';
import { defineWallClock } from 'measurand/traits';

export class Serial {
  constructor(readonly days: number) {}
}

const DAY = 86_400_000;
const ZERO = Date.UTC(1899, 11, 30);
/** Excel counts a 29 February 1900 that never was, so programs disagree about all that comes before this day. */
const FIRST = Date.UTC(1900, 2, 1);
const END = Date.UTC(10_000, 0, 1);

export const spreadsheetSerial = defineWallClock({
  name: 'Serial',
  type: Serial,
  resolution: 'millisecond',
  range: [BigInt(FIRST) * 1_000_000n, BigInt(END) * 1_000_000n - 1n],
  read({ days }) {
    // Files keep 15 digits, so 20:00 is saved as .8333333333. A spreadsheet itself reads the nearest millisecond.
    const clock = new Date(ZERO + Math.round(days * DAY));
    if (Number.isNaN(clock.getTime()))
      throw new MeasurandError('INVALID_VALUE', `${days} is no serial date. Check the cell's format.`);
    return {
      year: clock.getUTCFullYear(),
      month: clock.getUTCMonth() + 1,
      day: clock.getUTCDate(),
      // A whole number is a date, which starts when the zone's day does.
      hour: clock.getTime() % DAY ? clock.getUTCHours() : undefined,
      minute: clock.getUTCMinutes(),
      second: clock.getUTCSeconds(),
      nanosecond: clock.getUTCMilliseconds() * 1e6,
    };
  },
  write: ({ year, month, day, hour, minute, second, nanosecond }) =>
    new Serial((Date.UTC(year, month - 1, day, hour, minute, second, nanosecond / 1e6) - ZERO) / DAY),
});
