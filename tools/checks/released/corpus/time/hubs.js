import { oncePerBuild } from '../once-per-build.js';
import { FileTime, Millis, ownTraits, Seconds, Stamp, Ticks, WholeFields } from '../own-traits.js';
import * as libraries from './libraries.js';

const { luxon, math, Temporal, Timestamp, TZDate } = libraries;

const durationFormats =
  'isoDuration durationText goDuration timeSpan protobufJsonDuration protobufDuration hrtime';
const instantFormats = 'isoInstant isoWallClock protobufTimestamp date';

/** A hub of every shipped trait and the users' own, with its targets of each role by name. */
function setUp(build, { steppers, moment, dayjs, joda }) {
  const { isq, symbols, traits, units } = build;
  const formats = (names) => Object.fromEntries(names.split(' ').map((name) => [name, traits[name]]));
  const moments = build.moment.momentAdapter(moment);
  const days = build.dayjs.dayjsAdapter(dayjs);
  const dateFns = build['date-fns'].dateFnsAdapter({ TZDate });
  const postgres = build.postgres.postgresAdapter();
  const hasTemporal = steppers.includes('Temporal');
  const hasLuxon = steppers.includes('Luxon');
  const hub = build.index.createHub(
    hasTemporal ? build.temporal.temporalAdapter(Temporal) : [],
    hasLuxon ? build.luxon.luxonAdapter(luxon) : [],
    build.mathjs.mathjsAdapter(math),
    build['js-joda'].jsJodaAdapter(joda),
    moments,
    days,
    dateFns,
    postgres,
    traits.firestoreTimestamp(Timestamp),
    Object.values(formats(`${durationFormats} ${instantFormats}`)),
    ownTraits(build),
  );
  const quantity = {
    ...(hasTemporal && { 'Temporal.Duration': Temporal.Duration }),
    ...(hasLuxon && { 'Luxon Duration': luxon.Duration }),
    ...(days.duration && dayjs.duration && { 'dayjs Duration': days.duration }),
    'Moment Duration': moments.duration,
    'date-fns Duration': dateFns.duration,
    'js-joda Duration': joda.Duration,
    'js-joda Period': joda.Period,
    'Postgres interval': postgres.interval,
    'mathjs Unit': math.Unit,
    ...formats(durationFormats),
    Quantity: isq.time,
    hours: symbols.h,
    Ticks,
    Seconds,
    WholeFields,
  };
  const point = {
    ...(hasTemporal && {
      'Temporal.Instant': Temporal.Instant,
      'Temporal.ZonedDateTime': Temporal.ZonedDateTime,
      'Temporal.PlainDateTime': Temporal.PlainDateTime,
      'Temporal.PlainDate': Temporal.PlainDate,
    }),
    ...(hasLuxon && { 'Luxon DateTime': luxon.DateTime }),
    Moment: moments.instant,
    Dayjs: days.instant,
    TZDate,
    'js-joda Instant': joda.Instant,
    'js-joda ZonedDateTime': joda.ZonedDateTime,
    'js-joda LocalDateTime': joda.LocalDateTime,
    'js-joda LocalDate': joda.LocalDate,
    'Postgres timestamptz': postgres.timestamptz,
    'Postgres timestamp': postgres.timestamp,
    'Postgres date': postgres.date,
    'Firestore Timestamp': Timestamp,
    ...formats(instantFormats),
    QuantityPoint: units.unixEpoch,
    FileTime,
    Millis,
    Stamp,
  };
  return { hub, targets: { quantity, point } };
}

const bare = { moment: libraries.bareMoment, dayjs: libraries.bareDayjs, joda: libraries.bareJoda };

/** The hubs differ in which library steps through calendars and zones, and in whether the others know zones. */
export const setUps = {
  full: oncePerBuild((build) => setUp(build, { ...libraries, steppers: ['Temporal', 'Luxon'] })),
  'no Temporal': oncePerBuild((build) => setUp(build, { ...libraries, steppers: ['Luxon'] })),
  'no stepping': oncePerBuild((build) => setUp(build, { ...libraries, steppers: [] })),
  'no plugins': oncePerBuild((build) => setUp(build, { ...bare, steppers: ['Temporal', 'Luxon'] })),
};
