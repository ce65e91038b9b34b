import type { QuantityPointLike, Trait } from '@measurand/core';
import {
  type InstantFields,
  type InstantToWrite,
  instantType,
  type ResolutionOptions,
  writeInstant,
  type ZoneFields,
  type ZoneOptions,
  type ZoneRules,
  type Zones,
} from '@measurand/time/internal';
import type { CommonDefinition, MaybeExplicit, TimeTraitTypes } from './definition';
import { pointTrait } from './point-trait';

/** The trait of an instant or a wall clock. `Output` is `never` for a type that is a source only. */
export type InstantTrait<Input, Output = Input, Class = never, Options = ZoneOptions> = QuantityPointLike<
  TimeTraitTypes<Input, Output, Class, Options & ResolutionOptions, Options & ResolutionOptions, 'unixEpoch'>
>;

export interface InstantDefinition<T, Class, Output, Z extends Zones> extends CommonDefinition<T, Class> {
  /** Whether it holds no zone, which is the default, holds only the offset of one, may hold one, or must. */
  readonly zones?: Z;
  /** Gives a value's time from the epoch, or its wall clock with an offset or a zone. It may give the zone too. */
  read(value: T, options?: object): MaybeExplicit<InstantFields>;
  /** Gives a value's zone, where finding that is slow. It is called only when the zone matters. */
  zoneOf?(value: T): MaybeExplicit<ZoneFields | undefined>;
  /** Makes a value. `source` is the value being converted, if that is of this type, for settings to copy. */
  write?(instant: InstantToWrite, source: T | undefined, options: ZoneOptions): MaybeExplicit<Output>;
  /** For a library that knows the rules of zones, as Temporal and Luxon do. */
  readonly zoneRules?: ZoneRules<T>;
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
export function defineInstant(definition: InstantDefinition<unknown, unknown, unknown, Zones>): Trait {
  return pointTrait(definition, instantType(definition), definition.write && writeInstant);
}
