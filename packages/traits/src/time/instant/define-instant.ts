import type { Converted, QuantityPointLike, Trait } from '@measurand/core';
import {
  type CommonDefinition,
  commonFields,
  type MaybeExplicit,
  need,
  type Range,
  readWith,
  stepOf,
  type TimeTraitTypes,
  wellWithin,
  wrap,
} from '../definition';
import type { ResolutionOptions, TimeOptions, ZoneOptions } from '../options';
import { refuse } from '../refuse';
import { type WallClock, wallClockAt } from './civil';
import { fitInstant } from './fit';
import { type PointParts, pointTrait } from './point-trait';
import { timeOfInstant } from './read-time';
import type { InstantFields, Time, ZoneFields } from './time';
import { fixedOffset, offsetAt, systemZoneName, type Zone, type ZoneRules } from './zones';

/** The trait of an instant or a wall clock. `Output` is `never` for a type that is a source only. */
export type InstantTrait<Input, Output = Input, Class = never, Options = ZoneOptions> = QuantityPointLike<
  TimeTraitTypes<Input, Output, Class, Options & ResolutionOptions, Options & ResolutionOptions, 'unixEpoch'>
>;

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
  /** Whether `timeZone` is the host's. */
  readonly isSystemZone: boolean;
  /** The offset of `timeZone` at this instant, or 0 with none. */
  readonly offsetSeconds: number;
  /** What the clocks of `timeZone` show, or those of UTC with none. */
  readonly wallClock: WallClock;
}

/** Most writers need one field, so each is worked out when asked for. */
class LazyInstant implements InstantToWrite {
  private readonly time: Time;
  private readonly zone: Zone | undefined;
  private readonly options: TimeOptions;

  constructor(time: Time, zone: Zone | undefined, options: TimeOptions) {
    this.time = time;
    this.zone = zone;
    this.options = options;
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
    return !!zone && (zone.isSystem || systemZoneName(time.seconds) === zone.name);
  }

  get offsetSeconds(): number {
    const { zone } = this;
    return zone
      ? (fixedOffset(zone.name) ?? zone.offset ?? offsetAt(this.time.seconds, zone.name, this.options))
      : 0;
  }

  get wallClock(): WallClock {
    return wallClockAt(this.time.seconds + this.offsetSeconds, this.time.nanosecond);
  }
}

type Zones = 'none' | 'optional' | 'required';

export interface InstantDefinition<T, Class, Output, Z extends Zones> extends CommonDefinition<T, Class> {
  /** Whether it holds no zone, which is the default, may hold one, or must. */
  readonly zones?: Z;
  /** Gives a value's time from the epoch, or its wall clock with an offset or a zone. It may give the zone too. */
  read(value: T): MaybeExplicit<InstantFields>;
  /** Gives a value's zone, where finding that is slow. It is called only when the zone matters. */
  zoneOf?(value: T): MaybeExplicit<ZoneFields | undefined>;
  /** Makes a value. `source` is the value being converted, if that is of this type, for settings to copy. */
  write?(instant: InstantToWrite, source: T | undefined, options: ZoneOptions): MaybeExplicit<Output>;
  /** For a library that knows the rules of zones, as Temporal and Luxon do. */
  readonly zoneRules?: ZoneRules<T>;
}

type AnyDefinition = InstantDefinition<unknown, unknown, unknown, Zones>;

/** A Date's, which most libraries share. */
export const USUAL_RANGE: Range = [-8_640_000_000_000_000_000_000n, 8_640_000_000_000_000_000_000n];

/** Makes the check that a time is within a type's range. */
export function rangeCheck(name: string, range: Range = USUAL_RANGE): (time: Time) => void {
  const [low, high] = wellWithin(range);
  return (time) => {
    const about = time.seconds * 1e9;
    if (!(about > low && about < high) && (time.nanoseconds < range[0] || time.nanoseconds > range[1]))
      refuse('OUT_OF_RANGE', `${time} is past the range of ${name}. Check the unit.`);
  };
}

export function instantParts(definition: AnyDefinition): PointParts {
  const common = commonFields(definition);
  const { name, range, zones = 'none', zoneRules, forms, read, write } = definition;
  need(definition, ['none', 'optional', 'required'].includes(zones), 'none, optional or required as zones');
  const step = stepOf(definition, 1e6);
  const checkRange = rangeCheck(name, range);
  return {
    common,
    forms,
    zoneRules,
    holds: { step, range: range ?? USUAL_RANGE, zones },
    read(value, options): Converted<Time> {
      const { conversion, value: fields, reason } = readWith(read, value);
      const time = fields && timeOfInstant(fields, options);
      need(definition, time, 'read to return a time, such as { epochMilliseconds }');
      (time as Time).value = value;
      (time as Time).owner = definition;
      if (range) checkRange(time as Time);
      return { conversion, value: time as Time, reason };
    },
    write:
      write &&
      ((source, options) => {
        const { time, zone, reason } = fitInstant(source, name, step, zones, options);
        checkRange(time);
        return wrap(
          write(
            new LazyInstant(time, zone, options),
            source.owner === definition ? source.value : undefined,
            options,
          ),
          reason,
        );
      }),
  };
}

/**
 * Describes an instant: a time from the epoch, with or without a zone. Unless told otherwise it holds whole
 * milliseconds, within a Date's range. The trait does the rest: rounding, ranges, zones and wall clocks.
 *
 * @example
 * const stamp = defineInstant({
 *   name: 'Stamp',
 *   type: Stamp,
 *   resolution: 'microsecond',
 *   read: ({ seconds, micros }) => ({ epochSeconds: seconds, nanosecond: micros * 1000 }),
 *   write: ({ epochSeconds, nanosecond }) => new Stamp(epochSeconds, nanosecond / 1000),
 * });
 */
export function defineInstant<T, Class = never, Output = never, Z extends Zones = 'none'>(
  definition: InstantDefinition<T, Class, Output, Z>,
): InstantTrait<T, Output, Class, Z extends 'none' ? unknown : ZoneOptions>;
export function defineInstant(definition: AnyDefinition): Trait {
  return pointTrait(instantParts(definition));
}
