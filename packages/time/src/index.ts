// The rules of time. A type is described by plain data and two functions, and each conversion is one pipeline: read,
// fit, write. None of this is promised; `measurand/traits` is the public way in.
export { answerOf, SPLITS_NANOSECOND } from './answer';
export type { Context, ZoneRules } from './context';
export type { Range } from './description';
export { countsOfLength, hasMixedSigns, named } from './duration/counts';
export { lengthOf } from './duration/length';
export { asCalendarFields, asLength, essenceOfDuration } from './duration/measure';
export { type Duration, readDuration } from './duration/read';
export { type DurationDescription, type DurationType, durationType, type FieldRange } from './duration/type';
export { writeDuration } from './duration/write';
export { BILLION, decimal, roundTo } from './exact';
export * from './fields';
export {
  clockAt,
  DAY,
  dateText,
  dateTimeText,
  fractionText,
  pad,
  type TimeOfDay,
  timeText,
  type WallClock,
  wallClockAt,
} from './instant/civil';
export type { DateContext } from './instant/given-date';
export type { InstantToWrite } from './instant/instant-to-write';
export { asOffset, asZoned, essenceOfTime } from './instant/measure';
export { readTime } from './instant/read';
export { DAY_STEP, modeForTimes, SECOND_STEP, stepFor } from './instant/round';
export {
  type EpochFields,
  INSTANT_SLACK,
  type InstantFields,
  Time,
  type TimeOfDayFields,
  timeOfMilliseconds,
  timeOfNanoseconds,
  type WallClockFields,
  type ZoneFields,
} from './instant/time';
export {
  DATE_RANGE,
  type InstantDescription,
  instantType,
  type PointType,
  type WallClockDescription,
  type WallClockToWrite,
  wallClockType,
  type Zones,
} from './instant/type';
export { writeInstant, writeWallClock } from './instant/write';
export { offsetText } from './instant/zone-names';
export { sumOf } from './noise';
export * from './options';
export { clockFields, looksLikeDuration, refuseDuration, setField, type TextFields } from './text/counts';
export { fieldByName, parseDurationText, readDurationText, shortNames } from './text/duration-text';
export { looksLikeIsoDuration, readIsoDuration } from './text/iso-duration';
export { isoKindOf, parseIsoTime } from './text/iso-time';
export { onDate, readTimeOfDay, timeOfDayAt } from './time-of-day/read';
export {
  type TimeOfDayDescription,
  type TimeOfDayToWrite,
  type TimeOfDayType,
  timeOfDayType,
} from './time-of-day/type';
export { sinceMidnight, writeTimeOfDay } from './time-of-day/write';
