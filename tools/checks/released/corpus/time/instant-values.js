// Instants and wall clocks of every type, in the form that `duration-values.js` describes. `zone` is the zone in
// which the value is near a change of the clocks.
import { FileTime, Millis, Stamp } from '../own-traits.js';
import {
  bareDayjs,
  bareMoment,
  dayjs,
  joda,
  luxon,
  moment,
  OtherTemporal,
  Temporal,
  Timestamp,
  TZDate,
} from './libraries.js';
import { oddTimes, offsets } from './places.js';

const M = 10n ** 6n;
const G = 10n ** 9n;
const DATE_END = 864n * 10n ** 19n;

/** The ends of the types' ranges, and the years whose text has another form. */
const ends = [
  DATE_END,
  -DATE_END,
  -62_135_596_800n * G,
  -62_167_219_200n * G,
  253_402_300_800n * G,
  -210_866_803_200n * G,
  2n ** 63n,
  0n,
];

const floorDivide = (count, size) => (count - (((count % size) + size) % size)) / size;
const millisOf = (nanos) => Number(floorDivide(nanos, M));
const secondsAndNanos = (nanos) => [floorDivide(nanos, G), nanos - floorDivide(nanos, G) * G].map(Number);
function clamped(nanos, least, most) {
  if (nanos < least) return least;
  if (nanos > most) return most;
  return nanos;
}
const inDateRange = (nanos) => clamped(nanos, -DATE_END, DATE_END);
/** Libraries that show a wall clock fail within a day of the ends. */
const showable = (nanos) => clamped(nanos, -DATE_END + 172_800n * G, DATE_END - 172_800n * G);
const isOffset = (zone) => /^[+-]/.test(zone);

export function instantValues({ pick, below, chance, sign }) {
  const fraction = () =>
    BigInt(pick([0, 0, 0, 5e8, below(1000) * 1e6, below(1e6) * 1000, below(1e9), 500_000, 999_999_999]));

  /** A time as an instant and as the nanoseconds on a wall clock, with its zone. */
  function someTime() {
    const [zone, text] = pick(oddTimes);
    if (chance(0.25)) {
      const nanos = chance(0.5)
        ? pick(ends) + pick([0n, -1n, 1n, -M, M, -G, 86_400n * G, -86_400n * G])
        : BigInt(sign() * below(10 ** (1 + below(12)))) * G + fraction();
      return { zone, nanos, clock: nanos };
    }
    const shift =
      BigInt(pick([0, 0, 0, 1800, -1800, 3600, -3600, -86_400, (below(96) - 48) * 1800])) * G + fraction();
    const plain = Temporal.PlainDateTime.from(text);
    const [nanos, clock] = [zone, 'UTC'].map((each) => plain.toZonedDateTime(each).epochNanoseconds + shift);
    return { zone, nanos, clock };
  }

  const of = (make, from) => () => {
    const time = someTime();
    const held = chance(0.8) ? time.zone : pick(offsets);
    return { value: make({ ...time, zone: held }), from, zone: time.zone };
  };
  const calendar = () => (chance(0.2) ? pick(['gregory', 'hebrew', 'japanese']) : 'iso8601');
  const plain = (clock) => new Temporal.ZonedDateTime(showable(clock), 'UTC').toPlainDateTime();
  const jodaInstant = (nanos) => joda.Instant.ofEpochSecond(...secondsAndNanos(nanos));
  const jodaClock = (clock) => joda.LocalDateTime.ofInstant(jodaInstant(clock), joda.ZoneOffset.UTC);
  const shownMillis = (nanos) => millisOf(showable(nanos));
  function postgres(clock, afterTime) {
    const { year, month, day } = plain(clock);
    const date = [
      [year > 0 ? year : 1 - year, 4],
      [month, 2],
      [day, 2],
    ]
      .map(([count, width]) => `${count}`.padStart(width, '0'))
      .join('-');
    const time =
      afterTime === undefined
        ? ''
        : ` ${plain(clock).toPlainTime().round({ smallestUnit: 'microsecond', roundingMode: 'floor' })}${afterTime}`;
    return chance(0.03) ? pick(['infinity', '-infinity']) : `${date}${time}${year > 0 ? '' : ' BC'}`;
  }

  return {
    'Temporal.Instant': of(
      ({ nanos }) => new (pick([Temporal, Temporal, OtherTemporal]).Instant)(inDateRange(nanos)),
    ),
    'Temporal.ZonedDateTime': of(
      ({ nanos, zone }) => new Temporal.ZonedDateTime(showable(nanos), zone, calendar()),
    ),
    'Temporal.PlainDateTime': of(({ clock }) => plain(clock).withCalendar(calendar())),
    'Temporal.PlainDate': of(({ clock }) => plain(clock).toPlainDate().withCalendar(calendar())),
    'Luxon DateTime': of(({ nanos, zone }) =>
      luxon.DateTime.fromMillis(millisOf(nanos) + pick([0, 0, 0, 0.25]), {
        zone: chance(0.2) ? 'system' : zone.replace(/^[+-]/, 'UTC$&'),
        locale: pick([undefined, undefined, 'de']),
      }),
    ),
    Date: of(({ nanos }) => new Date(millisOf(nanos))),
    Moment: of(({ nanos, zone }) =>
      isOffset(zone) ? moment(millisOf(nanos)).utcOffset(zone) : moment.tz(millisOf(nanos), zone),
    ),
    'Moment, local or UTC': of(({ nanos }) => pick([moment, moment.utc, bareMoment])(millisOf(nanos))),
    Dayjs: of(({ nanos, zone }) =>
      isOffset(zone) ? dayjs.utc(shownMillis(nanos)).utcOffset(zone) : dayjs(shownMillis(nanos)).tz(zone),
    ),
    'Dayjs, local or UTC': of(({ nanos }) => pick([dayjs, dayjs.utc, bareDayjs])(millisOf(nanos))),
    'Dayjs, after add': of(({ nanos, zone }) =>
      (isOffset(zone) ? dayjs(shownMillis(nanos)).utcOffset(zone) : dayjs(shownMillis(nanos)).tz(zone)).add(
        6,
        'month',
      ),
    ),
    TZDate: of(({ nanos, zone }) => new TZDate(shownMillis(nanos), chance(0.15) ? undefined : zone)),
    'js-joda Instant': of(({ nanos }) =>
      chance(0.05) ? pick([joda.Instant.MIN, joda.Instant.MAX]) : jodaInstant(nanos),
    ),
    'js-joda ZonedDateTime': of(({ nanos, zone }) =>
      jodaInstant(nanos).atZone(chance(0.1) ? joda.ZoneId.SYSTEM : joda.ZoneId.of(zone)),
    ),
    'js-joda LocalDateTime': of(({ clock }) => (chance(0.05) ? joda.LocalDateTime.MAX : jodaClock(clock))),
    'js-joda LocalDate': of(({ clock }) =>
      chance(0.05) ? joda.LocalDate.MIN : jodaClock(clock).toLocalDate(),
    ),
    'Postgres timestamptz': of(
      ({ nanos }) => postgres(nanos, pick(['+00', '+00', '-05', '+05:30', '+00:09:21'])),
      'Postgres timestamptz',
    ),
    'Postgres timestamp': of(({ clock }) => postgres(clock, ''), 'Postgres timestamp'),
    'Postgres date': of(({ clock }) => postgres(clock), 'Postgres date'),
    'Firestore Timestamp': of(({ nanos }) => {
      const stamp = new Timestamp(
        ...secondsAndNanos(clamped(nanos, -62_135_596_800n * G, 253_402_300_800n * G - 1n)),
      );
      return pick([
        stamp,
        stamp,
        stamp.toJSON(),
        { _seconds: stamp.seconds, _nanoseconds: stamp.nanoseconds },
      ]);
    }),
    protobufTimestamp: of(({ nanos }) => {
      const [seconds, rest] = secondsAndNanos(nanos);
      return { seconds: pick([Number, BigInt, String])(seconds), nanos: rest };
    }, 'protobufTimestamp'),
    isoInstant: of(({ nanos, zone }) => {
      const zoned = new Temporal.ZonedDateTime(showable(nanos), zone, calendar());
      return pick([
        `${zoned}`,
        `${zoned}`,
        `${zoned.toInstant()}`,
        `${zoned.toInstant()}[${zone}]`,
        zoned.toString({ timeZoneName: 'never' }),
      ]);
    }, 'isoInstant'),
    'isoInstant, with no offset': of(({ clock, zone }) => `${plain(clock)}[${zone}]`, 'isoInstant'),
    isoWallClock: of(
      ({ clock }) => `${pick([plain(clock), plain(clock).toPlainDate()]).withCalendar(calendar())}`,
      'isoWallClock',
    ),
    QuantityPoint() {
      const { nanos, zone } = someTime();
      const millis = millisOf(nanos);
      const [count, unit] = pick([
        [nanos, 'ns'],
        [nanos / 1000n, 'us'],
        [millis, 'ms'],
        [millis / 1000, 's'],
        [millis / 864e5, 'd'],
      ]);
      return {
        zone,
        valueIn: ({ index, symbols, units }) => index.point(count, symbols[unit], units.unixEpoch),
      };
    },
    FileTime: of(({ nanos }) => new FileTime(nanos / 100n + 116_444_736_000_000_000n)),
    Millis: of(({ nanos }) => new Millis(nanos / M)),
    Stamp: of(({ nanos, zone }) => new Stamp(nanos, zone)),
  };
}
