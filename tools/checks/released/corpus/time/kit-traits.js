// Users' traits on the time kit, and those that use the parts of the protocol that came with it.
import { Temporal } from './libraries.js';

const holder = (name) =>
  ({
    [name]: class {
      constructor(data) {
        this.data = data;
      }
    },
  })[name];
export const [Span, Shift, Term, Tick, Zoned, Day, Third, Coarse, Quick] =
  'Span Shift Term Tick Zoned Day Third Coarse Quick'.split(' ').map(holder);

const G = 10n ** 9n;
const secondsOf = (zoned) => Number(zoned.epochNanoseconds / G);
const zonedAt = (epochSeconds, timeZone) => new Temporal.ZonedDateTime(BigInt(epochSeconds) * G, timeZone);

const zoneRules = {
  offsetAt: (epochSeconds, timeZone) => zonedAt(epochSeconds, timeZone).offsetNanoseconds / 1e9,
  resolve({ year, month, day, hour, minute, second }, timeZone, choice) {
    const clock = Temporal.PlainDateTime.from({ year, month, day, hour, minute, second });
    if (choice === 'startOfDay') return secondsOf(clock.toPlainDate().toZonedDateTime(timeZone));
    return secondsOf(clock.toZonedDateTime(timeZone, { disambiguation: choice }));
  },
  add: ({ epochSeconds, timeZone }, steps) => secondsOf(zonedAt(epochSeconds, timeZone).add(steps)),
};

/** A library's own RangeError becomes a refusal, as the manual asks. */
const refusingRange = ({ MeasurandError }, rules) =>
  Object.fromEntries(
    Object.entries(rules).map(([name, rule]) => [
      name,
      (...args) => {
        try {
          return rule(...args);
        } catch (error) {
          throw error instanceof RangeError ? new MeasurandError('OUT_OF_RANGE', error.message) : error;
        }
      },
    ]),
  );

export function kitTraits({ index, symbols, traits }) {
  const { bigintRep, convertExplicitly, convertImplicitly, mag, quantity } = index;
  const { defineDuration, defineForm, defineInstant, defineQuantityLike, defineWallClock } = traits;
  const { ms, ns, s } = symbols;
  const held = (type) => ({
    name: type.name,
    type,
    read: ({ data }) => data,
    write: (data) => new type(data),
  });
  const counting = (type, reference) => ({
    name: type.name,
    type,
    reference,
    rep: bigintRep,
    toNumericalValue: ({ data }) => convertImplicitly(data),
    fromNumericalValue: (count) => convertImplicitly(new type(count)),
  });

  // A form of their own passes a note, which no shared form holds, between any two of these.
  const noted = defineForm('noted');
  const noting = (type) => [
    noted({
      read: ({ note }) => (note ? convertImplicitly(note) : undefined),
      write: (note) => convertImplicitly(new type({ note })),
    }),
  ];

  const zoned = defineInstant({
    ...held(Zoned),
    zones: 'required',
    resolution: 'microsecond',
    zoneRules: refusingRange(index, zoneRules),
    forms: noting(Zoned),
    write: (instant) => {
      const { epochMilliseconds, epochNanoseconds, epochSeconds, nanosecond } = instant;
      const { timeZone, offsetSeconds, isFixedZone, isSystemZone, wallClock } = instant;
      return new Zoned({
        epochMilliseconds,
        epochNanoseconds,
        epochSeconds,
        nanosecond,
        timeZone,
        offsetSeconds,
        isFixedZone,
        isSystemZone,
        wallClock,
      });
    },
  });
  const day = defineWallClock({ ...held(Day), resolution: 'day', forms: noting(Day) });

  const third = ns.scaled(mag(1, 3));
  const quick = defineQuantityLike(counting(Quick, s));
  const coarse = defineQuantityLike({
    ...counting(Coarse, ms),
    fromNumericalValue: (count, _, amount) => convertImplicitly(new Coarse(`${count} of ${amount.unit}`)),
  });
  return {
    quantity: {
      Span: defineDuration({
        ...held(Span),
        fields: ['months', 'days', 'seconds', 'nanoseconds'],
        signs: 'mixed',
        companions: [zoned, day],
        forms: noting(Span),
      }),
      Shift: defineDuration({
        ...held(Shift),
        fields: ['hours', 'minutes'],
        signs: 'positive',
        resolution: 'second',
        range: [0n, 360_000n * G],
        forms: noting(Shift),
      }),
      Term: defineDuration({
        ...held(Term),
        fields: ['years', 'months', 'weeks', 'days'],
        write: (data) => convertExplicitly(new Term(data), 'it is a guess'),
      }),
      Third: defineQuantityLike({
        ...counting(Third, ns),
        toNumericalValue: ({ data }) => ({
          ...(data % 3n
            ? convertExplicitly(data / 3n, 'it splits a nanosecond')
            : convertImplicitly(data / 3n)),
          unrounded: convertImplicitly(quantity(data, third)),
        }),
        fromNumericalValue: (count) => convertImplicitly(new Third(count * 3n)),
      }),
      Coarse: { ...coarse, referenceFor: ({ smallestUnit }) => (smallestUnit === 'second' ? s : ms) },
      Quick: {
        ...quick,
        shortcut: ({ data }, target) => (target === traits.hrtime ? [Number(data), 0] : undefined),
      },
    },
    point: {
      Zoned: zoned,
      Day: day,
      Tick: defineInstant({
        ...held(Tick),
        resolution: 100,
        range: [0n, 2n ** 63n],
        write: ({ epochNanoseconds }) => new Tick({ epochNanoseconds }),
      }),
    },
  };
}
