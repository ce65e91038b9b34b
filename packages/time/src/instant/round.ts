// Rounds a time to a step. Steps above a second go by the clock of a zone.
import { asIfPositive, fail, type RoundingMode, ratio } from '@measurand/core/internal';
import type { Context } from '../context';
import { isMultiple, lossOf, refuseLoss, roundTo } from '../exact';
import { DAYS, sizeOf } from '../fields';
import { type TimeOptions, unitOption } from '../options';
import { DAY } from './civil';
import { type Time, timeOfNanoseconds } from './time';
import { type NameOrOffset, offsetText } from './zone-names';
import { offsetAt, resolve } from './zone-rules';

export const SECOND_STEP = 1e9;
export const DAY_STEP = DAY * 1e9;

/** The target's resolution, or `smallestUnit` if that is coarser. */
export function stepFor(own: number, options: TimeOptions): number {
  if (options.smallestUnit === undefined) return own;
  const smallest = unitOption(options, 'smallestUnit') as number;
  if (smallest < DAYS)
    fail('INVALID_VALUE', `An instant has no smallestUnit ${options.smallestUnit}. Use 'day' or less.`);
  return Math.max(own, sizeOf(smallest));
}

/** A time has no zero to round towards, so every one is taken as positive. */
export const modeForTimes = ({ rounding }: TimeOptions): RoundingMode => asIfPositive(rounding) ?? 'floor';

/** Several times quicker than `%`, and as exact for counts of this size. */
const divides = (step: number, count: number): boolean => Number.isInteger(count / step);

/** It needs no bigint. A step that neither divides a second nor is whole seconds is left to `rounded`. */
export function isOnSteps({ seconds, nanosecond, exact }: Time, step: number): boolean {
  if (exact) return false;
  if (divides(step, SECOND_STEP)) return divides(step, nanosecond);
  return nanosecond === 0 && divides(SECOND_STEP, step) && divides(step / SECOND_STEP, seconds);
}

/** On the time's own scale: UTC's for an instant, and its clock's for a wall clock. */
export function rounded(time: Time, step: number, target: string, options: TimeOptions): Time {
  if (isOnSteps(time, step)) return time;
  const size = BigInt(step);
  // At the finest step the fault is the source's, and `fit` asks for a cast.
  if (!options.rounding && step > 1 && !isMultiple(time.total, size))
    refuseLoss(`${time}`, target, lossOf(time.total, size, 'floor'));
  return timeOfNanoseconds(time.kind, roundTo(time.total, size, modeForTimes(options)));
}

export const wallAt = (time: Time, offset: number): Time => time.movedTo('dateTime', time.seconds + offset);

export const dateOf = (wall: Time): Time =>
  timeOfNanoseconds('date', roundTo(wall.total, BigInt(DAY_STEP), 'floor'));

/** The date that an instant rounds to in a zone, where a day starts at its first instant and has its true length. */
export function roundedToDate(time: Time, timeZone: NameOrOffset, target: string, context: Context): Time {
  const offset = offsetAt(time.seconds, timeZone, context);
  const wall = wallAt(time, offset);
  const date = dateOf(wall);
  const start = resolve(date, timeZone, context, 'compatible').nanoseconds;
  const { n, d } = time.total;
  const sinceStart = ratio(n - start * d, d);
  if (sinceStart.n === 0n) return date;
  if (!context.options.rounding) refuseLoss(`${wall}${offsetText(offset)}`, target, 'its time of day');
  const mode = modeForTimes(context.options);
  if (mode === 'floor') return date;
  const next = date.movedTo('date', date.seconds + DAY);
  const end = resolve(next, timeZone, context, 'compatible').nanoseconds;
  return roundTo(sinceStart, end - start, mode) === 0n ? date : next;
}

/** An hour starts by the zone's clock, which may be half an hour from UTC's. */
export function roundedInZone(
  time: Time,
  step: number,
  timeZone: NameOrOffset,
  target: string,
  context: Context,
): Time {
  if (step === DAY_STEP)
    return resolve(roundedToDate(time, timeZone, target, context), timeZone, context, 'compatible');
  const offset = offsetAt(time.seconds, timeZone, context);
  const wall = rounded(wallAt(time, offset), step, target, context.options);
  const atSameOffset = wall.movedTo('instant', wall.seconds - offset);
  const holdsOffset = offsetAt(atSameOffset.seconds, timeZone, context) === offset;
  return holdsOffset ? atSameOffset : resolve(wall, timeZone, context, 'compatible');
}
