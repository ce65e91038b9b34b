// For formats whose year has four digits on the local clock.
import { fail } from '@measurand/core/internal';
import { dateText, type Range, type WallClock } from '@measurand/time/internal';

/** The years 0 to 9999 and a day more at each end, since 9999-12-31T23:59:59-08:00 is in 10000 by UTC. */
export const LOCAL_FOUR_DIGIT_YEARS: Range = [-62_167_305_600_000_000_000n, 253_402_387_199_999_999_999n];

export function checkYear(clock: WallClock, firstYear: number, format: string): void {
  if (clock.year >= firstYear && clock.year <= 9999) return;
  fail(
    'OUT_OF_RANGE',
    `${dateText(clock)} is past the range of ${format}, which writes the years ${firstYear} to 9999. Check the unit, or use isoInstant.`,
  );
}
