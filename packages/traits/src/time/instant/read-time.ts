// From what an author's `read` gives to a time.
import type { TimeOptions } from '../options';
import { refuse } from '../refuse';
import { type InstantFields, type Time, timeOfEpoch, timeOfWallClock, type WallClockFields } from './time';
import { offsetAt, resolve } from './zone-rules';

/** A wall clock with an offset, a zone or both. Where it has both, they must agree. */
function placed(
  wall: Time,
  { timeZone, offsetSeconds }: InstantFields,
  options: TimeOptions,
): Time | undefined {
  if (offsetSeconds === undefined)
    return timeZone === undefined ? undefined : resolve(wall, timeZone, options);
  const seconds = wall.seconds - offsetSeconds;
  if (timeZone === undefined) return wall.movedTo('instant', seconds);
  const offsetNear = (at: number): number => offsetAt(at, timeZone, options);
  // Text rounds an old offset such as +00:09:21 to the minute.
  const slack = offsetSeconds % 60 ? 0 : 30;
  for (const at of [seconds, seconds - slack, seconds + slack]) {
    const offset = offsetNear(at);
    if (Math.abs(offset - offsetSeconds) <= slack && offsetNear(wall.seconds - offset) === offset)
      return wall.movedTo('instant', wall.seconds - offset);
  }
  return refuse(
    'INVALID_VALUE',
    `At ${wall}, ${timeZone} does not have the offset given. Correct one of them, or leave it out.`,
  );
}

/** Nothing if the fields name no instant. */
export function timeOfInstant(fields: InstantFields, options: TimeOptions): Time | undefined {
  if ((fields as WallClockFields).year === undefined) {
    const time = timeOfEpoch(fields);
    if (time) time.zone = fields;
    return time;
  }
  const wall = timeOfWallClock(fields as WallClockFields);
  const time = placed(wall, fields, options);
  if (time)
    time.zone = {
      timeZone: fields.timeZone,
      calendar: fields.calendar,
      offsetSeconds: fields.offsetSeconds === undefined ? undefined : wall.seconds - time.seconds,
    };
  return time;
}
