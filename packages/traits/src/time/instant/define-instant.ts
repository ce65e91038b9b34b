import type { Converted, QuantityPointLike, Trait } from '@measurand/core';
import { type MaybeExplicit, readWith, withReason, wrap } from '../answers';
import {
  type CommonDefinition,
  checkedOnce,
  commonFields,
  need,
  type Range,
  stepOf,
  type TimeTraitTypes,
  wellWithin,
} from '../definition';
import type { ResolutionOptions, TimeOptions, ZoneOptions } from '../options';
import { NO_OPTIONS } from '../quick-ways';
import { refuse } from '../refuse';
import { type Fitted, fitInstant, type Zones } from './fit';
import { type InstantToWrite, LazyInstant } from './instant-to-write';
import { type PointParts, pointTrait } from './point-trait';
import { timeOfInstant } from './read-time';
import { instantShortcut, instantSink } from './shortcut';
import { type InstantFields, type Time, timeKeys, type ZoneFields } from './time';
import type { ZoneRules } from './zone-rules';
import { dataConflict, type Zone } from './zones';

/** The trait of an instant or a wall clock. `Output` is `never` for a type that is a source only. */
export type InstantTrait<Input, Output = Input, Class = never, Options = ZoneOptions> = QuantityPointLike<
  TimeTraitTypes<Input, Output, Class, Options & ResolutionOptions, Options & ResolutionOptions, 'unixEpoch'>
>;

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
export function rangeCheck(name: string, range: Range): (time: Time) => void {
  const [low, high] = wellWithin(range);
  return (time) => {
    const about = time.seconds * 1e9;
    if (!(about > low && about < high) && (time.nanoseconds < range[0] || time.nanoseconds > range[1]))
      refuse('OUT_OF_RANGE', `${time} is past the range of ${name}. Check the unit.`);
  };
}

/** Moment and js-joda bring zone data of their own, which may be older or newer than the runtime's. */
function sourceConflict({ owner }: Time, { time, zone }: Fitted): string | undefined {
  if (!owner?.zoneOf || owner.zoneRules) return undefined;
  if (!zone || zone.isSystem || zone.reason) return undefined;
  return dataConflict(zone.name, zone.offset, time.seconds);
}

export function instantParts(definition: AnyDefinition): PointParts {
  const common = commonFields(definition);
  const { name, range = USUAL_RANGE, zones = 'none', zoneRules, forms, zoneOf, write } = definition;
  const read = checkedOnce(definition, timeKeys);
  need(definition, ['none', 'optional', 'required'].includes(zones), 'none, optional or required as zones');
  const step = stepOf(definition, 1e6);
  const checkRange = rangeCheck(name, range);
  const bounds = wellWithin(range);
  const put =
    write &&
    ((time: Time): unknown => write(new LazyInstant(time, undefined, NO_OPTIONS), undefined, NO_OPTIONS));

  function writeTime(source: Time, options: TimeOptions): Converted<unknown> {
    const fitted = fitInstant(source, name, step, zones, options);
    const { time } = fitted;
    checkRange(time);
    const isOwn = source.owner === definition;
    const conflict = isOwn ? undefined : sourceConflict(source, fitted);
    const zone = conflict ? { ...(fitted.zone as Zone), offset: undefined } : fitted.zone;
    const made = (write as NonNullable<typeof write>)(
      new LazyInstant(time, zone, options),
      isOwn ? source.value : undefined,
      options,
    );
    const written = wrap(made, fitted.reason ?? conflict);
    if (written.reason || !zone || isOwn || zoneRules) return written;
    const shown = wrap(zoneOf?.(written.value)).value;
    return withReason(written.value, dataConflict(shown?.timeZone, shown?.offsetSeconds, time.seconds));
  }

  return {
    shortcut: instantShortcut(bounds, read, zoneOf),
    sink:
      put && zones !== 'required' && 1e9 % step === 0
        ? instantSink(zones !== 'none', step, bounds, put)
        : undefined,
    common,
    forms,
    zoneRules,
    holds: { step, range, zones },
    read(value, options): Converted<Time> {
      const { conversion, value: fields, reason } = readWith(read, value);
      const time = fields && timeOfInstant(fields, options);
      need(definition, time, 'read to return a time, such as { epochMilliseconds }');
      (time as Time).value = value;
      (time as Time).owner = definition;
      if (definition.range) checkRange(time as Time);
      return { conversion, value: time as Time, reason };
    },
    write: write && writeTime,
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
