import type { Trait } from '@measurand/core';
import { type MaybeExplicit, readWith, wrap } from '../answers';
import { type CommonDefinition, checkedOnce, commonFields, need, stepOf } from '../definition';
import { type WallClock, wallClockAt } from './civil';
import { type InstantTrait, rangeCheck, USUAL_RANGE } from './define-instant';
import { fitWallClock } from './fit';
import { pointTrait } from './point-trait';
import { timeKeys, timeOfWallClock, type WallClockFields } from './time';

interface WallClockDefinition<T, Class, Output> extends CommonDefinition<T, Class> {
  /** Gives a value's date, and its time of day if it has one. The trait refuses an impossible one. */
  read(value: T): MaybeExplicit<WallClockFields>;
  /** Makes a value. `isDate` says that the wall clock is a date alone, for a type that holds both. */
  write?(clock: WallClock, isDate: boolean): MaybeExplicit<Output>;
}

/**
 * Describes a date, or a date and a time, in no zone. For a date alone, give `resolution: 'day'`; otherwise it holds
 * whole milliseconds unless told. The trait does the rest, and converts to and from instants given a `timeZone`.
 *
 * @example
 * const birthday = defineWallClock({
 *   name: 'Birthday',
 *   type: Birthday,
 *   resolution: 'day',
 *   read: ({ y, m, d }) => ({ year: y, month: m, day: d }),
 *   write: ({ year, month, day }) => new Birthday(year, month, day),
 * });
 */
export function defineWallClock<T, Class = never, Output = never>(
  definition: WallClockDefinition<T, Class, Output>,
): InstantTrait<T, Output, Class>;
export function defineWallClock(definition: WallClockDefinition<unknown, unknown, unknown>): Trait {
  const common = commonFields(definition);
  const { name, range = USUAL_RANGE, forms, write } = definition;
  const read = checkedOnce(definition, timeKeys);
  const step = stepOf(definition, 1e6);
  const checkRange = rangeCheck(name, range);
  return pointTrait({
    common,
    forms,
    zoneRules: undefined,
    holds: { step, range, zones: 'wallClock' },
    read(value) {
      const { conversion, value: fields, reason } = readWith(read, value);
      need(definition, fields?.year !== undefined, 'read to return { year, month, day }');
      const time = timeOfWallClock(fields);
      if (fields.calendar) time.zone = { calendar: fields.calendar };
      if (definition.range) checkRange(time);
      return { conversion, value: time, reason };
    },
    write:
      write &&
      ((source, options) => {
        const { time, reason } = fitWallClock(source, name, step, options);
        checkRange(time);
        return wrap(write(wallClockAt(time.seconds, time.nanosecond), time.kind === 'date'), reason);
      }),
  });
}
