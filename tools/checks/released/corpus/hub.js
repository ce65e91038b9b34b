import * as luxon from 'luxon';
import * as math from 'mathjs';
import { Temporal } from 'temporal-polyfill';
import { durationFields } from '../describe.js';
import { unitNames, unitOf } from './model.js';
import { oncePerBuild } from './once-per-build.js';
import { FileTime, Millis, ownTraits, Seconds, Stamp, Ticks, WholeFields } from './own-traits.js';
import { roundingModes, seeded } from './random.js';

const { DateTime, Duration, Interval } = luxon;

/** A hub of every released trait and the users' own. A plain shape would be ambiguous with both protobuf traits. */
const hubsOf = oncePerBuild((build) => {
  const { date, hrtime, isoDuration, protobufDuration, protobufTimestamp } = build.traits;
  const shared = build.index.createHub(
    build.temporal.temporalAdapter(Temporal),
    build.luxon.luxonAdapter(luxon),
    build.mathjs.mathjsAdapter(math),
    ownTraits(build),
    date,
    hrtime,
    isoDuration,
  );
  return { quantity: shared.with(protobufDuration), point: shared.with(protobufTimestamp) };
});
const hubOf = (build, role) => hubsOf(build)[role];

const zones = [
  'UTC',
  'America/New_York',
  'Europe/Paris',
  'Australia/Lord_Howe',
  'America/Santiago',
  'Asia/Kolkata',
];
// Clock changes, month ends and ordinary days.
const days = [
  '2024-03-09',
  '2024-03-10',
  '2024-11-03',
  '2024-09-08',
  '2024-03-31',
  '2024-01-31',
  '2023-02-28',
  '1969-12-31',
  '1880-06-01',
];
const workingDays = { ...Duration.fromMillis(0).matrix };
workingDays.days = { hours: 8, minutes: 480, seconds: 28_800, milliseconds: 28_800_000 };

/** For each type of source, a function that makes a value. A value of the model is a function of the build. */
function durationSources({ pick, below, chance, sign, typed, fraction, bigint }) {
  const fields = (names, count) =>
    Object.fromEntries(names.filter(() => chance(2.2 / names.length)).map((name) => [name, count()]));
  const whole = () => pick([1, 1, 24, 1000, 1 + below(60), 1 + below(60), 1 + below(5000)]);
  const ofOneSign = (names) => {
    const direction = sign();
    return fields(names, () => direction * whole());
  };
  const luxonFields = ['quarters', ...durationFields.slice(0, 8)];
  const part = (letter) => (chance(0.35) ? whole() + letter : '');
  const nanos = () => pick([0, 5e8, below(1000) * 1e6, below(1e9), 499_999_999]);
  const modelValue = (value, unit) => (build) => build.index.quantity(value, unitOf(build, unit));
  return {
    'Temporal.Duration': () => Temporal.Duration.from({ seconds: 0, ...ofOneSign(durationFields) }),
    'Luxon Duration': () => Duration.fromObject(ofOneSign(luxonFields)),
    'Luxon Duration, mixed signs': () =>
      Duration.fromObject(fields(luxonFields, () => pick([1, -1]) * whole())),
    'Luxon Duration, fractions': () =>
      Duration.fromObject(
        fields(luxonFields, pick([() => sign() * (below(40) / 4), typed, () => fraction() * 100])),
      ),
    'Luxon Duration, noise': () =>
      Duration.fromMillis(below(1e10)).shiftTo(...pick([['hours'], ['days'], ['minutes', 'seconds']])),
    'Luxon Duration, long decimals': () =>
      Duration.fromObject({ hours: Number(`99999.000000000${1 + below(9)}`) }),
    'Luxon Duration, settings': () =>
      Duration.fromObject(
        ofOneSign(luxonFields),
        pick([{ matrix: workingDays }, { locale: 'de' }, { conversionAccuracy: 'longterm' }]),
      ),
    'Luxon Interval': () =>
      Interval.after(DateTime.fromISO(pick(days), { zone: pick(zones) }), { days: whole() }),
    isoDuration() {
      const seconds = `${below(100)}${pick(['', '', '.5', ',25', '.000000001', '.4999999996', '.0000000005'])}S`;
      const time = part('H') + part('M') + pick([seconds, seconds, '']);
      return `${pick(['', '', '-', '+'])}P${[...'YMWD'].map(part).join('')}${time && `T${time}`}`;
    },
    hrtime: () => [below(10 ** below(10)), nanos()],
    protobufDuration() {
      const direction = sign();
      return {
        seconds: pick([Number, BigInt, String])(direction * below(10 ** below(12)) || 0),
        nanos: direction * nanos() || 0,
      };
    },
    'mathjs Unit': () =>
      math.unit(sign() * typed(), pick(['ns', 'ms', 's', 'minute', 'h', 'day', 'week', 'month', 'year'])),
    Quantity: () =>
      modelValue(
        pick([bigint, typed, () => sign() * fraction() * 100])(),
        pick(['ns', 'us', 'ms', 's', 'min', 'h', 'd', 'wk']),
      ),
    Ticks: () => new Ticks(bigint()),
    Seconds: () => new Seconds(sign() * typed()),
    WholeFields: () => new WholeFields(ofOneSign(durationFields.slice(0, 7))),
  };
}

function instantSources({ pick, below, chance, sign }) {
  const millis = () =>
    chance(0.7)
      ? Date.parse(pick(days)) + below(48) * 1_800_000 + pick([0, 0, below(1000)])
      : sign() * below(10 ** (3 + below(13)));
  const nanos = () => BigInt(millis()) * 1_000_000n + BigInt(pick([0, 0, 500_000, below(1e6)]));
  const modelValue = (count, unit) =>
    Object.assign((build) => build.index.point(count, unitOf(build, unit), build.units.unixEpoch), {
      facts: { count, unit },
    });
  const calendar = () => (chance(0.1) ? 'gregory' : 'iso8601');
  return {
    'Temporal.Instant': () => new Temporal.Instant(nanos()),
    'Temporal.ZonedDateTime': () =>
      new Temporal.ZonedDateTime(nanos(), pick([...zones, '+05:30']), calendar()),
    'Temporal.PlainDateTime': () =>
      Temporal.PlainDateTime.from(`${pick(days)}T0${below(4)}:30:00${pick(['', '.5', '.000000501'])}`),
    'Temporal.PlainDate': () => Temporal.PlainDate.from(pick(days)),
    'Luxon DateTime': () =>
      DateTime.fromMillis(millis(), {
        zone: pick([...zones, 'UTC+3', 'system']),
        locale: pick([undefined, undefined, 'de']),
      }),
    'Luxon DateTime, fractions': () =>
      DateTime.fromSeconds(millis() / 1000 + pick([0, 0.00025, 0.0005]), { zone: pick(zones) }),
    Date: () => new Date(millis()),
    protobufTimestamp: () => ({
      seconds: pick([Number, BigInt, String])(Math.floor(millis() / 1000)),
      nanos: pick([0, 5e8, below(1e9)]),
    }),
    QuantityPoint: () =>
      modelValue(
        ...pick([
          [nanos(), 'ns'],
          [millis(), 'ms'],
          [millis() / 1000, 's'],
          [millis() / 864e5, 'd'],
        ]),
      ),
    FileTime: () => new FileTime(nanos() / 100n + 116_444_736_000_000_000n),
    Millis: () => new Millis(BigInt(millis())),
    Stamp: () => new Stamp(nanos(), pick(zones)),
  };
}

const durationTargets = ({ isq, traits }) => ({
  'Temporal.Duration': Temporal.Duration,
  'Luxon Duration': Duration,
  isoDuration: traits.isoDuration,
  hrtime: traits.hrtime,
  protobufDuration: traits.protobufDuration,
  'mathjs Unit': math.Unit,
  Quantity: isq.time,
  Ticks,
  Seconds,
  WholeFields,
});

const instantTargets = ({ traits, units }) => ({
  'Temporal.Instant': Temporal.Instant,
  'Temporal.ZonedDateTime': Temporal.ZonedDateTime,
  'Luxon DateTime': DateTime,
  Date,
  protobufTimestamp: traits.protobufTimestamp,
  QuantityPoint: units.unixEpoch,
  FileTime,
  Millis,
  Stamp,
});

/** Each value goes to each target by `convert` and `cast`, and into the model by `quantity` or `point`. */
function* everyRoute(released, role, sources, targetsOf, makeOptions) {
  for (const [source, make] of Object.entries(sources)) {
    for (let count = 0; count < 120; count++) {
      const made = make();
      const valueIn = typeof made === 'function' ? made : () => made;
      const value = valueIn(released);
      const options = count % 3 ? makeOptions() : undefined;
      yield {
        facts: { call: role, source, value, options },
        run: (build) => hubOf(build, role)[role](valueIn(build), options),
      };
      for (const target of Object.keys(targetsOf(released))) {
        for (const call of ['convert', 'cast']) {
          yield {
            facts: { call, source, target, value, options, ...made.facts },
            run: (build, restated = {}) =>
              hubOf(build, role)[restated.call ?? call](
                restated.value ?? valueIn(build),
                targetsOf(build)[target],
                options,
              ),
          };
        }
      }
    }
  }
}

// Programs share one object of options between calls, so it may hold a key that is none of ours.
const sharedOptions = { rounding: roundingModes, timeZone: zones, retries: [3] };

export function durationCases(released) {
  const random = seeded();
  const { pick, some } = random;
  const relativeTo = days.flatMap((day) => [
    day,
    `${day}T12:00[${pick(zones)}]`,
    Temporal.PlainDate.from(day),
    Temporal.ZonedDateTime.from(`${day}T00:00[America/New_York]`),
    DateTime.fromISO(day, { zone: pick(zones) }),
    DateTime.fromISO(day, { zone: 'America/New_York' }),
    new Date(day),
  ]);
  const options = () => ({
    ...some({ ...sharedOptions, months: ['mean'] }, 0.25),
    ...some({ relativeTo }, 0.6),
  });
  return everyRoute(released, 'quantity', durationSources(random), durationTargets, options);
}

export function instantCases(released) {
  const random = seeded();
  const disambiguation = ['earlier', 'later', 'compatible', 'reject'];
  const options = () =>
    random.some({ ...sharedOptions, timeZone: [...zones, '+05:30'], disambiguation }, 0.5);
  return everyRoute(released, 'point', instantSources(random), instantTargets, options);
}

export function* mathjsCases(released) {
  const { pick, typed, fraction, sign, bigint } = seeded();
  const number = () => sign() * pick([typed, typed, () => fraction() * 1000])();
  for (const unit of [...Object.keys(math.Unit.UNITS), 'km/h', 'kg m/s^2', 'mm^3', 'kWh', 'J/(kg K)']) {
    for (const wrap of [
      Number,
      Number,
      (x) => math.bignumber(`${x}`),
      math.fraction,
      (x) => math.complex(x, 1),
    ]) {
      const value = wrap(number());
      for (const call of ['quantity', 'point']) {
        yield {
          facts: { call, unit, value },
          run: (build) => hubOf(build, call)[call](math.unit(value, unit)),
        };
      }
    }
  }
  // A unit that only mathjs has is given to `fromJSON` by way of the hub.
  for (const unit of Object.keys(math.Unit.UNITS)) {
    const imported = (build) => hubOf(build, 'quantity').quantity(math.unit(2, unit));
    yield {
      facts: { call: 'fromJSON', unit },
      run(build) {
        const { unit: known } = imported(build);
        return build.text.fromJSON(JSON.stringify(imported(released)), { units: [known] }).toNumber(known);
      },
    };
  }
  for (const unit of unitNames(released).all) {
    for (const value of [number(), number(), bigint()]) {
      const make = pick(['delta', 'delta', 'point']);
      for (const call of ['convert', 'cast']) {
        yield {
          facts: { call, make, unit, value },
          run: (build) =>
            hubOf(build, 'quantity')[call](build.index[make](value, unitOf(build, unit)), math.Unit),
        };
      }
    }
  }
}
