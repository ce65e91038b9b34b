// Fits any instant or wall clock to what a target holds: its kind, its resolution and its zone.
import { fail } from '@measurand/core/internal';
import { SPLITS_NANOSECOND } from '../answer';
import type { Context } from '../context';
import {
  DAY_STEP,
  dateOf,
  isOnSteps,
  modeForTimes,
  rounded,
  roundedInZone,
  roundedToDate,
  SECOND_STEP,
  stepFor,
  wallAt,
} from './round';
import type { Time } from './time';
import type { InstantType, WallClockType } from './type';
import type { NameOrOffset } from './zone-names';
import { offsetAt, resolve } from './zone-rules';
import { calendarReason, sourceConflict, type Zone, zoneFieldsOf, zoneFor, zoneOption } from './zones';

/** A time on its way to a target, and why getting there is explicit. */
export interface Fitted {
  readonly time: Time;
  readonly zone: Zone | undefined;
  readonly reason: string | undefined;
}

type InstantTarget = Pick<InstantType, 'name' | 'step' | 'zones'>;

const splitReason = (time: Time): string | undefined => time.exact && SPLITS_NANOSECOND;

const needZone = (subject: string): never =>
  fail('NEEDS_CONTEXT', `${subject} needs a time zone. Give one, as in { timeZone: 'Europe/Paris' }.`);

/** The zone to round in. A source whose zone data differ from the runtime's is rounded by its own clock. */
const zoneToRoundIn = (source: Time, zone: Zone): NameOrOffset =>
  sourceConflict(source, zone) ? (zone.offset as number) : zone.name;

export function fitInstant(source: Time, target: InstantTarget, context: Context): Fitted {
  const step = stepFor(target.step, context.options);
  const needsNoClock = source.kind === 'instant' && step <= SECOND_STEP;
  const zone = needsNoClock && target.zones === 'none' ? undefined : zoneFor(source, context.options);
  // The usual case: an instant with no zone to carry, which the target holds as it is.
  if (needsNoClock && !zone && target.zones !== 'required' && isOnSteps(source, step))
    return { time: source, zone, reason: undefined };
  return zone ? fitInZone(source, zone, step, target, context) : fitInNoZone(source, step, target, context);
}

function fitInNoZone(
  source: Time,
  step: number,
  { name, zones }: InstantTarget,
  { options }: Context,
): Fitted {
  if (source.kind !== 'instant') needZone(`${source} is no instant, and`);
  if (step === DAY_STEP) needZone('Rounding to a day');
  if (zones === 'required') needZone(name);
  return { time: rounded(source, step, name, options), zone: undefined, reason: splitReason(source) };
}

function fitInZone(source: Time, zone: Zone, step: number, target: InstantTarget, context: Context): Fitted {
  const exact = source.kind === 'instant' ? source : resolve(source, zone.name, context);
  const time =
    step <= SECOND_STEP
      ? rounded(exact, step, target.name, context.options)
      : roundedInZone(exact, step, zoneToRoundIn(source, zone), target.name, context);
  if (target.zones === 'none') return { time, zone: undefined, reason: splitReason(source) };
  // Rounding may cross a change of the clocks.
  const holdsOffset = zone.kind === 'offset' || time.seconds === exact.seconds;
  return {
    time,
    zone: holdsOffset ? zone : { ...zone, offset: undefined },
    reason: zone.reason ?? splitReason(source),
  };
}

/** Whether a wall clock gives back the instant that it came from. A repeated hour does so only if told which. */
function returnsTo(time: Time, wall: Time, timeZone: string, context: Context): boolean {
  const { disambiguation = 'reject' } = context.options;
  const choices = disambiguation === 'reject' ? (['earlier', 'later'] as const) : [disambiguation];
  return choices.every((choice) => resolve(wall, timeZone, context, choice).seconds === time.seconds);
}

export function fitWallClock(
  source: Time,
  { name, step: own }: Pick<WallClockType, 'name' | 'step'>,
  context: Context,
): Fitted {
  const { options } = context;
  const step = stepFor(own, options);
  const ownReason = calendarReason(zoneFieldsOf(source).value) ?? splitReason(source);
  const fitted = (time: Time, reason = ownReason): Fitted => ({ time, zone: undefined, reason });
  if (source.kind !== 'instant') {
    const time = rounded(source, step, name, options);
    return fitted(step === DAY_STEP ? time.movedTo('date', time.seconds) : time);
  }

  const zone = zoneFor(source, options) ?? needZone(`Showing ${source} as a ${name}`);
  const wall = wallAt(source, zone.offset ?? offsetAt(source.seconds, zone.name, context));
  const dropped = zoneOption(options) === undefined ? 'its zone is dropped (or give a timeZone)' : undefined;
  // An implicit call is about to be refused, and flooring to a date needs no more than the source's own clock.
  if (dropped && (!options.rounding || (step === DAY_STEP && modeForTimes(options) === 'floor')))
    return fitted(dateOf(wall), dropped);
  if (step === DAY_STEP)
    return fitted(roundedToDate(source, zoneToRoundIn(source, zone), name, context), dropped);
  const time = rounded(wall, step, name, options);
  const isRepeated = !options.rounding && !returnsTo(source, wall, zone.name, context);
  return fitted(time, isRepeated ? `the clocks in ${zone.name} show ${wall} twice` : dropped);
}
