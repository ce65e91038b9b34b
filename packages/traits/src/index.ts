export { convertExplicitly, convertImplicitly } from '@measurand/core';
export { defineQuantityLike, defineQuantityPointLike } from './define-trait';
export {
  type CalendarDuration,
  calendarDuration,
  fieldsOfLength,
  lengthOfFields,
  type MonthOptions,
} from './forms/calendar-duration';
export { defineForm, type SharedForm } from './forms/define-form';
export { epochMilliseconds } from './forms/epoch-milliseconds';
export { type ZonedInstant, zonedInstant } from './forms/zoned-instant';
export { date } from './platform/date';
export { firestoreTimestamp } from './platform/firestore';
export { hrtime } from './platform/hrtime';
export { protobufDuration, protobufTimestamp } from './platform/protobuf';
export { durationText } from './text/duration-text';
export { goDuration } from './text/go-duration';
export { isoDuration } from './text/iso-duration';
export { isoInstant, isoWallClock } from './text/iso-times';
export { protobufJsonDuration } from './text/protobuf-json-duration';
export { timeSpan } from './text/time-span';
export type { TimeTraitTypes } from './time/definition';
export { type DurationTrait, defineDuration } from './time/duration/define-duration';
export type { DurationFields } from './time/fields';
export type { WallClock } from './time/instant/civil';
export { defineInstant, type InstantTrait } from './time/instant/define-instant';
export { defineWallClock } from './time/instant/define-wall-clock';
export type { InstantToWrite } from './time/instant/instant-to-write';
export type { ZoneFields } from './time/instant/time';
export type { ZoneRules } from './time/instant/zone-rules';
export type { DurationOptions, ResolutionOptions, ZoneOptions } from './time/options';
