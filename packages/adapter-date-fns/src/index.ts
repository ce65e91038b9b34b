import { MeasurandError, type QuantityLike } from '@measurand/core';
import type { DurationTrait, InstantTrait } from '@measurand/traits';
import { type Duration, type DurationInput, duration } from './duration';
import { type Interval, interval } from './interval';
import { type ZonedDate, type ZonedDateClass, zonedDateTrait } from './tz-date';

type IntervalTrait = QuantityLike<
  Omit<NonNullable<DurationTrait<Interval, never>['~types']>, 'imports'> & { imports: 'explicit' }
>;

type Members = {
  /** The plain Duration objects of date-fns, which have no class to be the target. */
  readonly duration: DurationTrait<DurationInput, Duration>;
};

/** The traits that `dateFnsAdapter` makes. `Class` is `never` if it was given no TZDate. */
export type DateFnsAdapter<Class extends ZonedDateClass = never> = Members &
  ([Class] extends [never]
    ? readonly [Members['duration'], IntervalTrait]
    : readonly [Members['duration'], IntervalTrait, InstantTrait<ZonedDate, InstanceType<Class>, Class>]);

/**
 * Traits for the Duration objects of date-fns and, if it is given, for the TZDate of @date-fns/tz, in both
 * directions, and for the length of an Interval as an explicit import. For a plain Date, add `date` from `measurand/traits`.
 *
 * @example
 * const dateFns = dateFnsAdapter({ TZDate });
 * createHub(dateFns, isoDuration).convert('P1DT2H', dateFns.duration); // { days: 1, hours: 2 }
 */
export function dateFnsAdapter<Class extends ZonedDateClass = never>(classes?: {
  readonly TZDate?: Class;
}): DateFnsAdapter<Class>;
export function dateFnsAdapter(classes: { readonly TZDate?: ZonedDateClass } = {}): Members {
  const TZDate = classes?.TZDate;
  if (typeof classes !== 'object' || (TZDate !== undefined && !TZDate?.prototype?.withTimeZone))
    throw new MeasurandError(
      'INVALID_DEFINITION',
      "dateFnsAdapter takes { TZDate } from '@date-fns/tz', or nothing.",
    );
  return Object.assign(TZDate ? [duration, interval, zonedDateTrait(TZDate)] : [duration, interval], {
    duration,
  });
}
