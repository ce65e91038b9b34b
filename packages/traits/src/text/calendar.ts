// The little of the calendar that reading weekdays, weeks and days of the year needs.
import type { WallClock } from '@measurand/time/internal';

/** Midnight in UTC. A day past the end of its month rolls over, and a year below 100 stays as it is. */
export function utcDate(year: number, month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

/** From 1 for Monday to 7 for Sunday, as ISO 8601 counts. */
export const weekdayOf = ({ year, month, day }: Pick<WallClock, 'year' | 'month' | 'day'>): number =>
  utcDate(year, month, day).getUTCDay() || 7;
