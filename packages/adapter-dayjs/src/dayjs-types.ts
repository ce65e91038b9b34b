import type { Dayjs } from 'dayjs';
import type { Duration } from 'dayjs/plugin/duration.js';

/** The user's dayjs. Each optional member comes with a plugin, which may be loaded after the adapter is made. */
export interface DayjsLibrary {
  (time: number): Dayjs;
  readonly prototype: Dayjs;
  readonly isDayjs: unknown;
  readonly utc?: unknown;
  readonly tz?: unknown;
  duration?(fields: object | number): Duration;
}

/** What the utc and timezone plugins add to an instant. */
export type PluggedDayjs = Dayjs & {
  readonly $u?: boolean;
  readonly $offset?: number;
  readonly $x?: { readonly $timezone?: string };
  utc(): PluggedDayjs;
  utcOffset(offset: number): PluggedDayjs;
  tz(timeZone: string): PluggedDayjs;
};
