import { MeasurandError } from '@measurand/core';
import type { DurationTrait, InstantTrait } from '@measurand/traits';
import type dayjsLibrary from 'dayjs';
import type { Dayjs } from 'dayjs';
import type { Duration } from 'dayjs/plugin/duration.js';
import { durationTrait } from './duration';
import { instantTrait } from './instant';

type Members = {
  /** The Duration of the duration plugin, which has no class to be the target. */
  readonly duration: DurationTrait<Duration>;
  /** A Dayjs. `dayjs` itself names it too. */
  readonly instant: InstantTrait<Dayjs, Dayjs, typeof dayjsLibrary>;
};

/** The traits that `dayjsAdapter` makes. */
export type DayjsAdapter = readonly [Members['duration'], Members['instant']] & Members;

/**
 * Traits for dayjs's durations and instants in both directions, with the zones of whichever plugins are loaded. It
 * accepts the values of any copy of dayjs, and makes those of the given one.
 *
 * @example
 * const days = dayjsAdapter(dayjs);
 * createHub(days, isoDuration).convert('PT24H', days.duration); // { hours: 24 }
 */
export function dayjsAdapter(dayjs: typeof dayjsLibrary): DayjsAdapter {
  if (typeof dayjs !== 'function' || typeof dayjs.isDayjs !== 'function')
    throw new MeasurandError(
      'INVALID_DEFINITION',
      "dayjsAdapter needs the dayjs function. Use import dayjs from 'dayjs'.",
    );
  const duration = durationTrait(dayjs);
  const instant = instantTrait(dayjs);
  return Object.assign([duration, instant] as const, { duration, instant });
}
