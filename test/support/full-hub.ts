import { TZDate } from '@date-fns/tz';
import { Timestamp } from '@firebase/firestore/lite';
import * as joda from '@js-joda/core';
import '@js-joda/timezone';
import dayjs from 'dayjs';
import duration from 'dayjs/plugin/duration.js';
import timezone from 'dayjs/plugin/timezone.js';
import utc from 'dayjs/plugin/utc.js';
import * as luxon from 'luxon';
import * as math from 'mathjs';
import { createHub } from 'measurand';
import { dateFnsAdapter } from 'measurand/date-fns';
import { dayjsAdapter } from 'measurand/dayjs';
import { jsJodaAdapter } from 'measurand/js-joda';
import { luxonAdapter } from 'measurand/luxon';
import { mathjsAdapter } from 'measurand/mathjs';
import { momentAdapter } from 'measurand/moment';
import { postgresAdapter } from 'measurand/postgres';
import { temporalAdapter } from 'measurand/temporal';
import {
  aspNetDate,
  date,
  durationText,
  extendedJsonDate,
  firestoreTimestamp,
  goDuration,
  hrtime,
  httpDate,
  isoDuration,
  isoInstant,
  isoWallClock,
  mysqlTime,
  prometheusDuration,
  protobufDuration,
  protobufJsonDuration,
  protobufTimestamp,
  pythonTimedelta,
  rfc3339,
  timeSpan,
} from 'measurand/traits';
import moment from 'moment-timezone';
import { Temporal } from 'temporal-polyfill';

dayjs.extend(duration);
dayjs.extend(utc);
dayjs.extend(timezone);

export const moments = momentAdapter(moment);
export const days = dayjsAdapter(dayjs);
export const dateFns = dateFnsAdapter({ TZDate });
export const postgres = postgresAdapter();

/** Every trait that ships. Two of them differ over `1y` and over `-1 23:59:55`, so such text needs `from` here. */
export const hub = createHub(
  temporalAdapter(Temporal),
  luxonAdapter(luxon),
  mathjsAdapter(math),
  moments,
  days,
  dateFns,
  jsJodaAdapter(joda),
  postgres,
  firestoreTimestamp(Timestamp),
  date,
  hrtime,
  isoDuration,
  isoInstant,
  isoWallClock,
  durationText,
  goDuration,
  timeSpan,
  protobufDuration,
  protobufJsonDuration,
  protobufTimestamp,
  aspNetDate,
  extendedJsonDate,
  httpDate,
  mysqlTime,
  prometheusDuration,
  pythonTimedelta,
  rfc3339,
);
