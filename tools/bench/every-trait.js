// Every shipped trait, each made once from its real library.
import { TZDate } from '@date-fns/tz';
import { Timestamp } from '@firebase/firestore';
import * as joda from '@js-joda/core';
import dayjs from 'dayjs';
import dayjsDuration from 'dayjs/plugin/duration.js';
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
import * as traits from 'measurand/traits';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';

dayjs.extend(dayjsDuration);

export const adapters = {
  temporal: temporalAdapter(Temporal),
  luxon: luxonAdapter(luxon),
  mathjs: mathjsAdapter(math),
  moment: momentAdapter(moment),
  dayjs: dayjsAdapter(dayjs),
  dateFns: dateFnsAdapter({ TZDate }),
  joda: jsJodaAdapter(joda),
  postgres: postgresAdapter(),
  firestore: traits.firestoreTimestamp(Timestamp),
};

export const fullHub = createHub(
  adapters.temporal,
  adapters.luxon,
  adapters.mathjs,
  adapters.moment,
  adapters.dayjs,
  adapters.dateFns,
  adapters.joda,
  adapters.postgres,
  adapters.firestore,
  traits.date,
  traits.hrtime,
  traits.isoDuration,
  traits.isoInstant,
  traits.isoWallClock,
  traits.durationText,
  traits.goDuration,
  traits.timeSpan,
  traits.protobufDuration,
  traits.protobufTimestamp,
  traits.protobufJsonDuration,
  traits.aspNetDate,
  traits.extendedJsonDate,
  traits.httpDate,
  traits.mysqlTime,
  traits.prometheusDuration,
  traits.pythonTimedelta,
  traits.rfc3339,
);
