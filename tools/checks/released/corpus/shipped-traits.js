// The shipped time traits of each release by role and name, and a few values of each.
import { oncePerBuild } from './once-per-build.js';
import { dayjs, joda, luxon, moment, Temporal, Timestamp } from './time/libraries.js';

const ofType = (adapter, type) => adapter.find((trait) => trait.type === type);

/** Those that the first release had. */
export const firstTraits = oncePerBuild((build) => {
  const { date, hrtime, isoDuration, protobufDuration, protobufTimestamp } = build.traits;
  const all = [...build.temporal.temporalAdapter(Temporal), ...build.luxon.luxonAdapter(luxon)];
  return {
    quantity: {
      hrtime,
      isoDuration,
      protobufDuration,
      'Temporal.Duration': ofType(all, Temporal.Duration),
      'Luxon Duration': ofType(all, luxon.Duration),
    },
    point: {
      date,
      protobufTimestamp,
      'Temporal.Instant': ofType(all, Temporal.Instant),
      'Temporal.ZonedDateTime': ofType(all, Temporal.ZonedDateTime),
      'Luxon DateTime': ofType(all, luxon.DateTime),
    },
  };
});

/** One of each sort that came later, and the two of each role that `copies.js` sets beside them. */
export const laterTraits = oncePerBuild((build) => {
  const { quantity, point } = firstTraits(build);
  const { goDuration, isoInstant, isoWallClock, timeSpan } = build.traits;
  const postgres = build.postgres.postgresAdapter();
  return {
    quantity: {
      hrtime: quantity.hrtime,
      'Temporal.Duration': quantity['Temporal.Duration'],
      goDuration,
      timeSpan,
      'Moment Duration': build.moment.momentAdapter(moment).duration,
      'js-joda Period': ofType(build['js-joda'].jsJodaAdapter(joda), joda.Period),
      'Postgres interval': postgres.interval,
    },
    point: {
      date: point.date,
      'Temporal.ZonedDateTime': point['Temporal.ZonedDateTime'],
      isoInstant,
      isoWallClock,
      Dayjs: build.dayjs.dayjsAdapter(dayjs).instant,
      'Firestore Timestamp': build.traits.firestoreTimestamp(Timestamp),
    },
  };
});

export const samples = {
  hrtime: [
    [5, 0],
    [90, 1_500_001],
  ],
  isoDuration: ['PT5H', 'P1M2DT0.5S'],
  protobufDuration: [
    { seconds: 5n, nanos: 0 },
    { seconds: -1, nanos: -500 },
  ],
  'Temporal.Duration': ['PT90M', 'P2DT0.000000001S'].map((text) => Temporal.Duration.from(text)),
  'Luxon Duration': [{ hours: 5 }, { days: 1, milliseconds: 1.5 }].map((fields) =>
    luxon.Duration.fromObject(fields),
  ),
  goDuration: ['1h30m', '1.5µs'],
  timeSpan: ['1.02:00:00', '00:00:00.0000001'],
  'Moment Duration': [moment.duration(5, 'hours'), moment.duration({ months: 1, days: 2 })],
  'js-joda Period': [joda.Period.ofDays(2), joda.Period.ofMonths(1)],
  'Postgres interval': ['1 day 02:00:00', '1 mon -1 days'],
  date: [new Date(0), new Date(1_700_000_000_123)],
  protobufTimestamp: [
    { seconds: 0n, nanos: 0 },
    { seconds: 1_700_000_000, nanos: 500 },
  ],
  'Temporal.Instant': [0n, 1_700_000_000_000_000_500n].map((count) => new Temporal.Instant(count)),
  'Temporal.ZonedDateTime': [0n, 1_700_000_000_000_500_000n].map(
    (count) => new Temporal.ZonedDateTime(count, 'Europe/Paris'),
  ),
  'Luxon DateTime': [0, 1_700_000_000_123].map((count) =>
    luxon.DateTime.fromMillis(count, { zone: 'Asia/Tokyo' }),
  ),
  isoInstant: ['1970-01-01T00:00Z', '2024-06-01T12:00:00.0005+02:00[Europe/Paris]'],
  isoWallClock: ['1970-01-01', '2024-06-01T12:00:00.0005'],
  Dayjs: [dayjs.utc(0), dayjs(1_700_000_000_123).tz('Asia/Tokyo')],
  'Firestore Timestamp': [new Timestamp(0, 0), new Timestamp(1_700_000_000, 500)],
};
