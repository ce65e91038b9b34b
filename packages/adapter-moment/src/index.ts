import { MeasurandError } from '@measurand/core';
import { type DurationTrait, defineDuration, defineInstant, type InstantTrait } from '@measurand/traits';
import type momentLibrary from 'moment';
import type { Duration, Moment } from 'moment';
import { readMoment, writeMoment, zoneOf } from './instant';
import { isMomentDuration, type MomentDuration, readMomentDuration } from './read-duration';

type Members = {
  /** Moment's Duration, which has no class to be the target. */
  readonly duration: DurationTrait<Duration>;
  /** A Moment. `moment` itself names it too. */
  readonly instant: InstantTrait<Moment, Moment, typeof momentLibrary>;
};

/** The traits that `momentAdapter` makes. */
export type MomentAdapter = readonly [Members['duration'], Members['instant']] & Members;

/**
 * Traits for Moment's durations and instants in both directions, with the zones of moment-timezone if that is
 * loaded. It accepts the values of any copy of Moment, and makes those of the given one.
 *
 * @example
 * const moments = momentAdapter(moment);
 * createHub(moments, isoDuration).convert('P1M2D', moments.duration);
 */
export function momentAdapter(moment: typeof momentLibrary): MomentAdapter {
  if (typeof moment !== 'function' || typeof moment.isMoment !== 'function')
    throw new MeasurandError(
      'INVALID_DEFINITION',
      "momentAdapter needs the moment function. Use import moment from 'moment'.",
    );
  const duration: Members['duration'] = defineDuration({
    name: 'moment.Duration',
    // The class is not exported, but knowing it makes the hub quicker.
    type: moment.duration(0).constructor as never,
    is: isMomentDuration as (value: unknown) => boolean,
    recognises: 'instances',
    fields: ['months', 'days', 'milliseconds'],
    signs: 'mixed',
    addsWholeDays: true,
    read: (value: Duration) => readMomentDuration(value as Duration & MomentDuration),
    write({ months, days, milliseconds }, source) {
      const made = moment.duration(months || days ? { months, days, milliseconds } : milliseconds);
      return source ? made.locale(source.locale()) : made;
    },
  });
  const instant: Members['instant'] = defineInstant({
    name: 'Moment',
    type: moment,
    is: (value): value is Moment => (value as { _isAMomentObject?: unknown })._isAMomentObject === true,
    recognises: 'instances',
    zones: 'optional',
    read: readMoment,
    zoneOf,
    write: (each, source) => writeMoment(moment, each, source),
  });
  return Object.assign([duration, instant] as const, { duration, instant });
}
