// What one conversion is given besides its value.
import type { WallClock } from './instant/civil';
import type { TimeOptions } from './options';

/** A library's knowledge of zones and calendars, which the hub lends to every other type. Times are epoch seconds. */
export interface ZoneRules<T> {
  /** The zone's offset from UTC, in seconds. */
  offsetAt(epochSeconds: number, timeZone: string): number;
  /** When the zone's clocks show a time, with Temporal's choices for one that they skip or repeat. */
  resolve(
    clock: WallClock,
    timeZone: string,
    choice: 'earlier' | 'later' | 'compatible' | 'startOfDay',
  ): number;
  /** Steps the months, and then the days. `value` is the start itself, if that is of this library. */
  add(
    start: {
      readonly epochSeconds: number;
      readonly timeZone: string;
      readonly calendar?: string | undefined;
      readonly value?: T | undefined;
    },
    steps: Readonly<Record<'years' | 'months' | 'weeks' | 'days', number>>,
  ): number;
}

export interface Context {
  readonly options: TimeOptions;
  /** Without them, only fixed offsets can place a wall clock, and no calendar can be stepped. */
  readonly zoneRules: ZoneRules<unknown> | undefined;
}
