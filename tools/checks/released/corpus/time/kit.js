// The traits of `kit-traits.js`, beside shipped ones, in hubs that have no zone rules but theirs.
import { explained } from '../explained.js';
import { oncePerBuild } from '../once-per-build.js';
import { ownTraits, Stamp, WholeFields } from '../own-traits.js';
import { seeded } from '../random.js';
import { durationValues } from './duration-values.js';
import { instantValues } from './instant-values.js';
import { Coarse, Day, kitTraits, Quick, Shift, Span, Term, Third, Tick, Zoned } from './kit-traits.js';
import { Temporal } from './libraries.js';
import { durationOptions, instantOptions } from './options.js';
import { oddTimes } from './places.js';

const setUp = oncePerBuild((build) => {
  const { date, hrtime, isoDuration, isoInstant, isoWallClock } = build.traits;
  const own = kitTraits(build);
  const quantity = { ...own.quantity, hrtime, isoDuration };
  const point = { ...own.point, date, isoInstant, isoWallClock };
  const hubOf = (traits) => build.index.createHub(Object.values(traits), ownTraits(build));
  return {
    // The hub of durations has no trait for a date, so `relativeTo` and `timeZone` rest on the companions of Span.
    quantity: { hub: hubOf(quantity), targets: { ...quantity, WholeFields, Quantity: build.isq.time } },
    point: { hub: hubOf(point), targets: { ...point, Stamp, QuantityPoint: build.units.unixEpoch } },
  };
});

function sourcesOf(random) {
  const { below, bigint, chance, pick, sign, some, typed } = random;
  const counts = () => [below(100), sign() * below(40), typed(), BigInt(below(1000)), '1.5'];
  const noted = (value) => (chance(0.1) ? Object.assign(value, { note: 'kept' }) : value);
  const ofFields = (type, names) => () => ({
    value: noted(new type(some(Object.fromEntries(names.map((name) => [name, counts()])), 0.5))),
  });
  const atOddTime = (make) => () => {
    const [zone, text] = pick(oddTimes);
    const zoned = Temporal.PlainDateTime.from(text)
      .toZonedDateTime(zone)
      .add({ nanoseconds: pick([0, 0, 150, 5e8]) });
    return { zone, value: noted(make(zoned, Temporal.PlainDateTime.from(text))) };
  };
  const named = (makers, names) => Object.fromEntries(names.map((name) => [name, makers[name]]));
  return {
    quantity: {
      ...named(durationValues(random), [
        'isoDuration',
        'isoDuration, signed fields',
        'hrtime',
        'WholeFields',
        'Quantity, of a number',
      ]),
      Span: ofFields(Span, ['months', 'days', 'seconds', 'nanoseconds']),
      Shift: ofFields(Shift, ['hours', 'minutes']),
      Term: ofFields(Term, ['years', 'weeks', 'days']),
      Third: () => ({ value: new Third(pick([bigint(), 1_499_999_999n, 1_500_000n, 2n])) }),
      Coarse: () => ({ value: new Coarse(bigint()) }),
      Quick: () => ({ value: new Quick(BigInt(below(1e6))) }),
    },
    point: {
      ...named(instantValues(random), ['isoInstant', 'isoWallClock', 'Date', 'Stamp', 'QuantityPoint']),
      Zoned: atOddTime(
        ({ epochNanoseconds, timeZoneId }) => new Zoned({ epochNanoseconds, timeZone: timeZoneId }),
      ),
      'Zoned, as a wall clock': atOddTime(
        ({ timeZoneId }, { year, month, day, hour, minute }) =>
          new Zoned({ year, month, day, hour, minute, second: 0, nanosecond: 0, timeZone: timeZoneId }),
      ),
      Day: atOddTime((_, { year, month, day }) => new Day({ year, month, day })),
      Tick: atOddTime(({ epochMilliseconds }) => new Tick({ epochMilliseconds })),
    },
  };
}

export function* kitCases(released) {
  const random = seeded();
  const { pick } = random;
  function optionsOfDuration() {
    const options = durationOptions(random);
    if (typeof options.relativeTo !== 'object') return options;
    const starts = [
      new Day({ year: 2024, month: 3, day: 10 }),
      new Zoned({ epochMilliseconds: 1_711_800_000_000, timeZone: 'Europe/Paris' }),
    ];
    return { ...options, relativeTo: pick(starts) };
  }
  const optionsOf = { quantity: optionsOfDuration, point: (zone) => instantOptions(random, zone) };

  for (const [role, makers] of Object.entries(sourcesOf(random))) {
    for (const [source, make] of Object.entries(makers)) {
      for (let count = 0; count < 40; count++) {
        const made = make();
        const valueIn = made.valueIn ?? (() => made.value);
        const options = count % 3 ? optionsOf[role](made.zone) : undefined;
        for (const target of Object.keys(setUp(released)[role].targets)) {
          for (const call of ['convert', 'cast', 'explain']) {
            yield {
              facts: { call, source, value: valueIn(released), target, options },
              run(build, restated = {}) {
                const { hub, targets } = setUp(build)[role];
                const args = [restated.value ?? valueIn(build), targets[target], restated.options ?? options];
                return call === 'explain' ? explained(hub, ...args) : hub[restated.call ?? call](...args);
              },
            };
          }
        }
      }
    }
  }
}
