// A time for a target that is no time type: as an offset from 1970, with or without its zone.
import type { Answer, Ratio } from '@measurand/core/internal';
import type { Context } from '../context';
import { fitInstant } from './fit';
import type { Time } from './time';
import { resolve } from './zone-rules';
import { zoneFieldsOf, zoneOf, zoneOption } from './zones';

/** In nanoseconds. A fraction of one is left for the target to round, unless `smallestUnit` rounds it here. */
export function asOffset(source: Time, context: Context): Ratio {
  if (context.options.smallestUnit === undefined) {
    if (source.kind === 'instant') return source.total;
    const timeZone = zoneOption(context.options);
    if (timeZone !== undefined) return resolve(source, timeZone, context).total;
  }
  return fitInstant(source, { name: 'a point', step: 1, zones: 'none' }, context).time.total;
}

/** Nothing for an instant that has no zone. */
export function asZoned(
  source: Time,
  context: Context,
): Answer<{ epochNanoseconds: bigint; timeZone: string }> | undefined {
  const own = zoneOf(source);
  if (source.kind === 'instant' && !own) return undefined;
  const { time, zone, reason } = fitInstant(
    source,
    { name: 'a zoned instant', step: 1, zones: 'required' },
    context,
  );
  return { value: { epochNanoseconds: time.nanoseconds, timeZone: (own ?? zone)?.name as string }, reason };
}

/** What two times share if they are the same. */
export const essenceOfTime = (time: Time): unknown => [
  time.seconds,
  time.nanosecond,
  time.owner?.zoneOf ? zoneFieldsOf(time).value : time.zone?.timeZone,
];
