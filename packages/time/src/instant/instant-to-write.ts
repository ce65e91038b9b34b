import type { Context } from '../context';
import { type WallClock, wallClockAt } from './civil';
import { isSystemZone } from './host-zone';
import type { Time } from './time';
import { fixedOffset } from './zone-names';
import { offsetAt } from './zone-rules';
import type { Zone } from './zones';

/** An instant to write, already rounded to the type's resolution and within its range. */
export interface InstantToWrite {
  /** Whole seconds from 1970, floored. */
  readonly epochSeconds: number;
  /** The fraction of `epochSeconds`, from 0 to 999,999,999. */
  readonly nanosecond: number;
  /** Whole milliseconds from 1970, floored. */
  readonly epochMilliseconds: number;
  /** Nanoseconds from 1970. */
  readonly epochNanoseconds: bigint;
  /** An IANA name, `UTC` or an offset such as `+03:00`, if the type has `zones` and there is one to write. */
  readonly timeZone: string | undefined;
  /** Whether `timeZone` is UTC or an offset. */
  readonly isFixedZone: boolean;
  /** Whether `timeZone` is the host's, under any of its names. */
  readonly isSystemZone: boolean;
  /** The offset of `timeZone` at this instant, or 0 with none. */
  readonly offsetSeconds: number;
  /** What the clocks of `timeZone` show, or those of UTC with none. */
  readonly wallClock: WallClock;
}

/** Most writers need one field, so each is worked out when asked for. */
export class LazyInstant implements InstantToWrite {
  private readonly time: Time;
  private readonly zone: Zone | undefined;
  private readonly context: Context;

  constructor(time: Time, zone: Zone | undefined, context: Context) {
    this.time = time;
    this.zone = zone;
    this.context = context;
  }

  get epochSeconds(): number {
    return this.time.seconds;
  }

  get nanosecond(): number {
    return this.time.nanosecond;
  }

  get epochMilliseconds(): number {
    return this.time.seconds * 1000 + Math.floor(this.time.nanosecond / 1e6);
  }

  get epochNanoseconds(): bigint {
    return this.time.nanoseconds;
  }

  get timeZone(): string | undefined {
    return this.zone?.name;
  }

  get isFixedZone(): boolean {
    return !!this.zone && fixedOffset(this.zone.name) !== undefined;
  }

  get isSystemZone(): boolean {
    const { zone, time } = this;
    return !!zone && (zone.kind === 'system' || isSystemZone(zone.name, time.seconds));
  }

  get offsetSeconds(): number {
    const { zone } = this;
    return zone
      ? (fixedOffset(zone.name) ?? zone.offset ?? offsetAt(this.time.seconds, zone.name, this.context))
      : 0;
  }

  get wallClock(): WallClock {
    return wallClockAt(this.time.seconds + this.offsetSeconds, this.time.nanosecond);
  }
}
