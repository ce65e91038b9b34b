// Durations of every type, made by their own libraries. Each maker gives `{ value }`, or `{ valueIn(build) }` for a
// value of the model. `from` names the trait that reads it, among the targets of `hubs.js`.
import { durationFields } from '../../describe.js';
import { Seconds, Ticks, WholeFields } from '../own-traits.js';
import { dayjs, joda, luxon, math, moment, OtherTemporal, Temporal } from './libraries.js';
import { oddTimes } from './places.js';

const { DateTime, Duration, Interval } = luxon;
const G = 10n ** 9n;
const toMillisecond = durationFields.slice(0, 8);
const toSecond = durationFields.slice(0, 7);

/** The ends of the types' ranges, in nanoseconds. */
const ends = [
  2n ** 63n,
  2n ** 63n * 100n,
  2n ** 63n * 1000n,
  315_576_000_001n * G,
  2n ** 53n,
  2n ** 53n * 10n ** 6n,
  2n ** 53n * G,
  2n ** 31n * 86_400n * G,
];

const workingDays = { ...Duration.fromMillis(0).matrix };
workingDays.days = { hours: 8, minutes: 480, seconds: 28_800, milliseconds: 28_800_000 };

const two = (count) => `${count}`.padStart(2, '0');

export function durationValues({ pick, below, chance, sign, typed, fraction, bigint }) {
  const whole = () =>
    pick([1, 1, 7, 12, 24, 31, 60, 365, 1000, 1 + below(60), 1 + below(60), 1 + below(5000)]);
  const fields = (names, count) => {
    const chosen = names.filter(() => chance(2.2 / names.length));
    return Object.fromEntries((chosen.length ? chosen : [pick(names)]).map((name) => [name, count()]));
  };
  const oneSign = (names) => {
    const direction = sign();
    return fields(names, () => direction * whole());
  };
  const mixed = (names) => fields(names, () => pick([1, -1]) * whole());
  const fractions = (names) =>
    fields(names, pick([() => sign() * (below(40) / 4), typed, () => fraction() * 100]));
  const noise = (names) => ({
    [pick(names.slice(3))]: sign() * pick([0.1 + 0.2, 1 / 3, 1.1 * 3, 1.005 * 1000, 4.35 * 100, 100 / 60]),
  });
  const huge = (names) => ({
    [pick(names)]: sign() * pick([2 ** 31, 2 ** 32, 2 ** 53 - 1, 2 ** 53, 1e20, 1e300]),
  });
  const zero = (names) => ({ [pick(names)]: pick([0, -0]) });
  const anyFields = (names) =>
    pick([oneSign, oneSign, mixed, mixed, fractions, fractions, noise, huge, zero])(names);

  const nanos = () =>
    pick([0, 0, 5e8, below(1000) * 1e6, below(1e6) * 1000, below(1e9), 499_999_999, 999_999_999, 500_000, 1]);
  const nearEnd = () =>
    BigInt(pick([1, -1])) * (pick(ends) + pick([0n, -1n, 1n, -100n, -1000n, -(10n ** 6n), -G]));
  const ordinary = () =>
    BigInt(sign()) *
    (BigInt(pick([below(10 ** below(10)), 86_400 * below(400), 1800 * below(100)])) * G + BigInt(nanos()));
  const length = () => (chance(0.15) ? nearEnd() : ordinary());
  const decimals = () =>
    pick([
      '',
      '',
      '',
      '.5',
      '.25',
      '.001',
      '.000001',
      '.0000005',
      '.000000001',
      '.4999999996',
      '.9999999995',
    ]);
  const minus = () => pick(['', '', '-']);
  const clock = () => `${two(below(24))}:${two(below(60))}:${two(below(60))}`;
  const start = () => {
    const [zone, time] = pick(oddTimes);
    return DateTime.fromISO(time, { zone }).minus({ days: 1 });
  };

  /** Some of the units, in order, with a fraction on the last. */
  function terms(units, signOf = () => '') {
    const chosen = Object.keys(oneSign(units));
    return chosen.map((unit, index) => [
      `${signOf()}${whole()}${index === chosen.length - 1 ? decimals() : ''}`,
      unit,
    ]);
  }
  const joined = (pairs, between = '') => pairs.map((pair) => pair.join(between)).join(between);
  function iso(signOf) {
    const all = terms(['Y', 'M', 'W', 'D', 'h', 'm', 's'], signOf);
    const isOfClock = ([, unit]) => /[hms]/.test(unit);
    const time = joined(all.filter(isOfClock)).toUpperCase();
    return `P${joined(all.filter((term) => !isOfClock(term)))}${time && `T${time}`}`;
  }

  const of = (make, from) => () => ({ value: make(), from });
  const inModel = (make) => () => {
    const [count, unit] = make();
    return { valueIn: ({ index, symbols }) => index.quantity(count, symbols[unit]) };
  };
  const timeUnit = () => pick(['ns', 'us', 'ms', 's', 'min', 'h', 'd']);

  return {
    'Temporal.Duration': of(() =>
      pick([Temporal, Temporal, OtherTemporal]).Duration.from(oneSign(durationFields)),
    ),
    'Temporal.Duration, long': of(() =>
      Temporal.Duration.from(
        pick([
          { seconds: 2 ** 53 - 1, nanoseconds: 999_999_999 },
          { years: 2 ** 32 - 1 },
          { days: -1e11 },
          { nanoseconds: 2 ** 70 },
          { seconds: 0 },
        ]),
      ),
    ),
    'Luxon Duration': of(() => Duration.fromObject(anyFields(['quarters', ...toMillisecond]))),
    'Luxon Duration, noise': of(() =>
      Duration.fromMillis(below(1e10)).shiftTo(
        ...pick([['hours'], ['days'], ['weeks'], ['minutes', 'seconds']]),
      ),
    ),
    'Luxon Duration, settings': of(() =>
      Duration.fromObject(
        anyFields(toMillisecond),
        pick([{ matrix: workingDays }, { locale: 'de' }, { conversionAccuracy: 'longterm' }]),
      ),
    ),
    'Luxon Interval': of(() => Interval.after(start(), { days: whole(), milliseconds: below(2000) })),
    'Moment Duration': of(() => moment.duration(anyFields(toMillisecond))),
    'Moment Duration, of a number': of(() =>
      moment.duration(sign() * pick([typed, whole])(), pick(toMillisecond)),
    ),
    'dayjs Duration': of(() => dayjs.duration(anyFields(toMillisecond))),
    'dayjs Duration, of a number': of(() =>
      dayjs.duration(sign() * pick([typed, whole])(), pick(toMillisecond)),
    ),
    'date-fns Duration': of(() => anyFields(toSecond), 'date-fns Duration'),
    'date-fns Interval': of(() => ({
      start: start().toJSDate(),
      end: pick([start().toJSDate(), below(2e12)]),
    })),
    'js-joda Duration': of(() =>
      joda.Duration.ofSeconds(sign() * pick([below(1e6), below(100), 2 ** 53 - 2]), nanos()),
    ),
    'js-joda Period': of(() => {
      const { years = 0, months = 0, days = 0 } = pick([oneSign, mixed])(['years', 'months', 'days']);
      return joda.Period.of(years, months, days);
    }),
    'Postgres interval': of(
      () =>
        `${joined(
          Object.entries(mixed(['years', 'mons', 'days'])).map(([unit, count]) => [count, unit]),
          ' ',
        )} ${pick('+-')}${clock()}${decimals()}`,
      'Postgres interval',
    ),
    'Postgres interval, other styles': of(
      () =>
        pick([
          () =>
            `@ ${whole()} years ${whole()} days ${whole()} hours ${below(60)}${decimals()} secs${pick(['', ' ago'])}`,
          () => `${pick('+-')}${whole()}-${below(12)} ${pick('+-')}${whole()} ${pick('+-')}${clock()}`,
          () => `${minus()}${whole()} ${clock()}`,
          () => pick(['infinity', '-infinity', '00:00:00', '2562047788:00:54.775807']),
        ])(),
      'Postgres interval',
    ),
    isoDuration: of(() => pick(['', '', '-', '+']) + iso(), 'isoDuration'),
    'isoDuration, signed fields': of(() => minus() + iso(minus), 'isoDuration'),
    durationText: of(
      () =>
        minus() +
        pick([
          () => joined(terms(['y', 'mo', 'w', 'd', 'h', 'm', 's', 'ms', 'us', 'ns'])),
          () => joined(terms(toMillisecond), ' '),
          clock,
        ])(),
      'durationText',
    ),
    goDuration: of(
      () => (chance(0.3) ? `${length()}ns` : minus() + joined(terms(['h', 'm', 's', 'ms', 'µs', 'ns']))),
      'goDuration',
    ),
    timeSpan: of(
      () => `${minus()}${pick(['', `${whole()}.`, '10675199.'])}${clock()}${decimals()}`,
      'timeSpan',
    ),
    protobufJsonDuration: of(() => `${length() / G}${decimals()}s`, 'protobufJsonDuration'),
    protobufDuration: of(() => {
      const count = length();
      return { seconds: pick([Number, BigInt, String])(count / G), nanos: Number(count % G) };
    }, 'protobufDuration'),
    hrtime: of(() => [Number(length() / G), nanos()], 'hrtime'),
    'mathjs Unit': of(() =>
      math.unit(
        pick([Number, math.bignumber])(`${sign() * typed()}`),
        pick(['ns', 'ms', 's', 'minute', 'h', 'day', 'week', 'month', 'year']),
      ),
    ),
    'Quantity, of a number': inModel(() => [
      sign() * pick([typed, whole, () => fraction() * 100, () => pick([0, 1e300, 5e-324, NaN, Infinity])])(),
      timeUnit(),
    ]),
    'Quantity, of a bigint': inModel(() => (chance(0.5) ? [length(), 'ns'] : [bigint(), timeUnit()])),
    'Quantity, at the end of a range': inModel(() => [nearEnd(), 'ns']),
    Ticks: of(() => new Ticks(length() / 100n)),
    Seconds: of(() => new Seconds(sign() * typed())),
    WholeFields: of(() => new WholeFields(oneSign(toSecond))),
  };
}
