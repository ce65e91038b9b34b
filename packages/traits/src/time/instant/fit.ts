// Fits any instant or wall clock to what a target holds: its kind, its resolution and its zone.
import type { RoundingMode } from '@measurand/core';
import { SPLITS_NANOSECOND } from '../answers';
import { isMultiple, lossOf, roundTo } from '../exact';
import { DAYS, sizeOf } from '../fields';
import { type TimeOptions, unitOption } from '../options';
import { refuse, refuseLoss } from '../refuse';
import { DAY } from './civil';
import { fixedOffset } from './offsets';
import { type Time, timeOfNanoseconds } from './time';
import { offsetAt, resolve } from './zone-rules';
import { calendarReason, type Zone, zoneFieldsOf, zoneOf, zoneOption } from './zones';

/** A time on its way to a target, and why getting there is explicit. */
export interface Fitted {
  readonly time: Time;
  readonly zone?: Zone | undefined;
  readonly reason?: string | undefined;
}

/** Whether a type holds no zone, may hold one, or must. */
export type Zones = 'none' | 'optional' | 'required';

const DAY_STEP = DAY * 1e9;

/** The target's resolution, or `smallestUnit` if that is coarser. */
export function stepFor(own: number, options: TimeOptions): number {
  if (options.smallestUnit === undefined) return own;
  const smallest = unitOption(options, 'smallestUnit') as number;
  if (smallest < DAYS)
    refuse('INVALID_VALUE', `An instant has no smallestUnit ${options.smallestUnit}. Use 'day' or less.`);
  return Math.max(own, sizeOf(smallest));
}

/** The mode that treats every time as positive: a time has no zero to round towards. */
export const forTimes = (mode: RoundingMode = 'floor'): RoundingMode => asIfPositive[mode] ?? mode;

const asIfPositive: Partial<Record<RoundingMode, RoundingMode>> = {
  trunc: 'floor',
  expand: 'ceil',
  halfTrunc: 'halfFloor',
  halfExpand: 'halfCeil',
};

const isOnSteps = ({ seconds, nanosecond, exact }: Time, step: number): boolean =>
  !exact &&
  (step === 1 || (1e9 % step === 0 ? nanosecond % step === 0 : !nanosecond && seconds % (step / 1e9) === 0));

function rounded(time: Time, step: number, target: string, { rounding }: TimeOptions): Time {
  if (isOnSteps(time, step)) return time;
  const size = BigInt(step);
  // At the finest step the fault is the source's, and `splitReason` asks for a cast.
  if (!rounding && step > 1 && !isMultiple(time.total, size))
    refuseLoss(`${time}`, target, lossOf(time.total, size, 'floor'));
  return timeOfNanoseconds(time.kind, roundTo(time.total, size, forTimes(rounding)));
}

const splitReason = (time: Time): string | undefined => time.exact && SPLITS_NANOSECOND;

/** The zone that a call works in: `timeZone`, or else the source's own. */
function zoneFor(time: Time, options: TimeOptions): Zone | undefined {
  const name = zoneOption(options);
  if (name === undefined) return zoneOf(time);
  return {
    name,
    isOffset: false,
    isSystem: false,
    offset: fixedOffset(name),
    reason: calendarReason(zoneFieldsOf(time)[0]),
  };
}

const needZone = (subject: string): never =>
  refuse('NEEDS_CONTEXT', `${subject} needs a time zone. Give one, as in { timeZone: 'Europe/Paris' }.`);

const wallIn = (time: Time, zone: Zone, options: TimeOptions): Time =>
  time.movedTo('dateTime', time.seconds + (zone.offset ?? offsetAt(time.seconds, zone.name, options)));

const dateOf = (wall: Time): Time =>
  timeOfNanoseconds('date', roundTo(wall.total, BigInt(DAY_STEP), 'floor'));

/** The date that an instant rounds to in a zone, where a day starts at its first instant and has its true length. */
function roundedToDate(time: Time, zone: Zone, target: string, options: TimeOptions): Time {
  const wall = wallIn(time, zone, options);
  const date = dateOf(wall);
  // With no timeZone the source's own clock is all that is known, and enough to floor it.
  if (zoneOption(options) === undefined && forTimes(options.rounding) === 'floor') return date;
  const startOf = (day: Time): bigint =>
    resolve(day, zone.name, { ...options, disambiguation: undefined }).nanoseconds;
  const start = startOf(date);
  const { n, d } = time.total;
  const sinceStart = { n: n - start * d, d };
  if (!sinceStart.n) return date;
  if (!options.rounding) refuseLoss(`${wall} in ${zone.name}`, target, 'its time of day');
  if (forTimes(options.rounding) === 'floor') return date;
  const next = date.movedTo('date', date.seconds + DAY);
  const end = resolve(next, zone.name, { ...options, disambiguation: 'compatible' }).nanoseconds;
  return roundTo(sinceStart, end - start, forTimes(options.rounding)) ? next : date;
}

export function fitInstant(
  source: Time,
  target: string,
  ownStep: number,
  zones: Zones,
  options: TimeOptions,
): Fitted {
  const step = stepFor(ownStep, options);
  if (source.kind !== 'instant' || step > 1e9) return fitByClock(source, target, step, zones, options);
  const time = rounded(source, step, target, options);
  if (zones === 'none') return { time, zone: undefined, reason: splitReason(source) };
  const zone = zoneFor(source, options) ?? (zones === 'required' ? needZone(`A ${target}`) : undefined);
  return inZone(source, time, zone && time.seconds !== source.seconds ? withoutOffset(zone) : zone);
}

/** Rounding may cross a change of the clocks. */
const withoutOffset = (zone: Zone): Zone => (zone.isOffset ? zone : { ...zone, offset: undefined });

const inZone = (source: Time, time: Time, zone: Zone | undefined): Fitted => ({
  time,
  zone,
  reason: zone?.reason ?? splitReason(source),
});

/** For a wall clock, or a step above a second: both go by the clock of a zone. */
function fitByClock(source: Time, target: string, step: number, zones: Zones, options: TimeOptions): Fitted {
  const isWall = source.kind !== 'instant';
  const zone = zoneFor(source, options);
  if (!zone && isWall) needZone(`${source} is no instant, and`);
  if (!zone && (zones === 'required' || step === DAY_STEP))
    needZone(step === DAY_STEP ? 'Rounding to a day' : `A ${target}`);
  const exact = zone && isWall ? resolve(source, zone.name, options) : source;
  let time: Time;
  if (!zone || step <= 1e9) time = rounded(exact, step, target, options);
  else if (step === DAY_STEP) {
    const zoned = { ...options, timeZone: zone.name, disambiguation: undefined };
    time = resolve(roundedToDate(exact, zone, target, zoned), zone.name, zoned);
  } else {
    // An hour starts by the zone's clock, which may be half an hour from UTC's.
    const wall = wallIn(exact, zone, options);
    const onStep = rounded(wall, step, target, options);
    const offset = wall.seconds - exact.seconds;
    time = onStep.movedTo('instant', onStep.seconds - offset);
    if (time.seconds !== exact.seconds && offsetAt(time.seconds, zone.name, options) !== offset)
      time = resolve(onStep, zone.name, { ...options, disambiguation: 'compatible' });
  }
  if (zones === 'none') return { time, zone: undefined, reason: splitReason(source) };
  return inZone(source, time, zone && time.seconds !== exact.seconds ? withoutOffset(zone) : zone);
}

/** Whether a wall clock gives back the instant that it came from. A repeated hour does so only if told which. */
function returnsTo(time: Time, wall: Time, timeZone: string, options: TimeOptions): boolean {
  const { disambiguation = 'reject' } = options;
  const choices = disambiguation === 'reject' ? (['earlier', 'later'] as const) : [disambiguation];
  return choices.every(
    (choice) => resolve(wall, timeZone, { ...options, disambiguation: choice }).seconds === time.seconds,
  );
}

export function fitWallClock(source: Time, target: string, ownStep: number, options: TimeOptions): Fitted {
  const step = stepFor(ownStep, options);
  const reason = calendarReason(zoneFieldsOf(source)[0]) ?? splitReason(source);
  if (source.kind !== 'instant') {
    const time = rounded(source, step, target, options);
    return { time: step === DAY_STEP ? time.movedTo('date', time.seconds) : time, reason };
  }
  const zone = zoneFor(source, options) ?? needZone(`Showing ${source} as a ${target}`);
  const isAsked = zoneOption(options) !== undefined;
  const dropped = isAsked ? undefined : 'its zone is dropped (or give a timeZone)';
  if (dropped && !options.rounding) return { time: dateOf(wallIn(source, zone, options)), reason: dropped };
  if (step === DAY_STEP)
    return { time: roundedToDate(source, zone, target, options), reason: dropped ?? reason };
  const wall = wallIn(source, zone, options);
  const time = rounded(wall, step, target, options);
  const isRepeated = !options.rounding && !returnsTo(source, wall, zone.name, options);
  return { time, reason: dropped ?? (isRepeated ? `the clocks in ${zone.name} show ${wall} twice` : reason) };
}
