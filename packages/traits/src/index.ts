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
export { hrtime } from './platform/hrtime';
export { isoDuration } from './platform/iso-duration';
export { protobufDuration, protobufTimestamp } from './platform/protobuf';
