// The time libraries with their plugins and zone data, and second copies with none.
import '@js-joda/timezone';
import dayjs from 'dayjs';
import duration from 'dayjs/plugin/duration.js';
import timezone from 'dayjs/plugin/timezone.js';
import utc from 'dayjs/plugin/utc.js';

dayjs.extend(duration);
dayjs.extend(utc);
dayjs.extend(timezone);

export { TZDate } from '@date-fns/tz';
export { Timestamp } from '@firebase/firestore/lite';
export * as joda from '@js-joda/core';
export { Temporal as OtherTemporal } from '@js-temporal/polyfill';
export { default as bareDayjs } from 'dayjs-oldest';
export * as bareJoda from 'js-joda-oldest';
export * as luxon from 'luxon';
export * as math from 'mathjs';
export { default as bareMoment } from 'moment-oldest';
export { default as moment } from 'moment-timezone';
export { Temporal } from 'temporal-polyfill/full';
export { dayjs };
