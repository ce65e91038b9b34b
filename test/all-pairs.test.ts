// Every ordered pair of duration types, and of instant types, against a count of nanoseconds. Values are made
// and read with each library's own API, so that no expected value comes from the hub.
import fc from 'fast-check';
import { DateTime, Duration } from 'luxon';
import * as math from 'mathjs';
import { MeasurandError, point, quantity } from 'measurand';
import * as isq from 'measurand/isq';
import { ns } from 'measurand/symbols';
import { hrtime, isoDuration, protobufDuration, protobufTimestamp } from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { hub } from './support/full-hub';
import { decimal, floorDivide } from './support/paper';

const G = 10n ** 9n;
const M = 10n ** 6n;
const abs = (n) => (n < 0n ? -n : n);
const scaled = (text, factor) => (decimal(text)[0] * factor) / decimal(text)[1];
const within = (limit) => [-limit, limit];
const fromClock = ({ hours, minutes, seconds }) =>
  (BigInt(hours) * 3600n + BigInt(minutes) * 60n + BigInt(seconds)) * G;
const floorParts = (n) => [floorDivide(n, G), Number(n - floorDivide(n, G) * G)];
const fromParts = ({ seconds, nanos }) => BigInt(seconds) * G + BigInt(nanos);
const safeSeconds = 2n ** 53n * G - 1n;

function readIso(text) {
  const [, sign, hours = 0, minutes = 0, seconds = '0'] = /^(-?)PT(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(
    text,
  );
  return (fromClock({ hours, minutes, seconds: 0 }) + scaled(seconds, G)) * (sign ? -1n : 1n);
}

// `make` covers `range`; `holds` is all that the type can take, where that is more.
const durations = {
  quantity: {
    target: isq.time,
    range: within(10n ** 30n),
    make: (n) => quantity(n, ns),
    read: (q) => (q.unit === ns ? q.value : scaled(q.value.toFixed(), G)),
  },
  temporal: {
    target: Temporal.Duration,
    range: within(safeSeconds),
    make: (n) => Temporal.Duration.from({ seconds: Number(n / G), nanoseconds: Number(n % G) }),
    read: (t) =>
      fromClock(t) + BigInt(t.milliseconds) * M + BigInt(t.microseconds) * 1000n + BigInt(t.nanoseconds),
  },
  luxon: {
    target: Duration,
    range: within(safeSeconds),
    holds: within(3600n * 2n ** 53n * G - 1n),
    make: (n) => Duration.fromObject({ seconds: Number(n / G), milliseconds: Number(n % G) / 1e6 }),
    read: (l) => fromClock(l) + scaled(`${l.milliseconds}`, M),
  },
  mathjs: {
    target: math.Unit,
    range: within(10n ** 30n),
    make: (n) => math.unit(math.bignumber(`${n}e-9`), 's'),
    read: (unit) => (typeof unit.value === 'number' ? undefined : scaled(unit.value.toFixed(), G)),
    isNear: (unit, n) =>
      Math.abs(unit.value * 1e9 - Number(n)) <= Math.abs(Number(n)) * 1e-15 &&
      hub.convert(unit, isq.time).equals(quantity(n, ns)),
  },
  hrtime: {
    target: hrtime,
    range: [-(2n ** 53n - 1n) * G, safeSeconds],
    make: (n) => floorParts(n).map(Number),
    read: ([seconds, nanos]) => fromParts({ seconds, nanos }),
  },
  iso: {
    target: isoDuration,
    range: within(safeSeconds),
    holds: within(3600n * 2n ** 53n * G - 1n),
    make: (n) => `${n < 0n ? '-' : ''}PT${abs(n) / G}.${`${abs(n) % G}`.padStart(9, '0')}S`,
    read: readIso,
  },
  protobuf: {
    target: protobufDuration,
    from: protobufDuration,
    range: within(315_576_000_001n * G - 1n),
    make: (n) => ({ seconds: `${n / G}`, nanos: Number(n % G) }),
    read: fromParts,
  },
};

const epochRange = within(864n * 10n ** 19n);
const instants = {
  point: {
    target: unixEpoch,
    range: within(10n ** 30n),
    make: (n) => point(n, ns, unixEpoch),
    read: (p) => p.offset.value * (p.offset.unit === ns ? 1n : M),
  },
  instant: {
    target: Temporal.Instant,
    range: epochRange,
    make: (n) => new Temporal.Instant(n),
    read: (t) => t.epochNanoseconds,
  },
  zoned: {
    target: Temporal.ZonedDateTime,
    range: epochRange,
    make: (n) => new Temporal.ZonedDateTime(n, 'UTC'),
    read: (t) => t.epochNanoseconds,
  },
  luxon: {
    target: DateTime,
    range: epochRange,
    step: M,
    make: (n) => DateTime.fromMillis(Number(n / M), { zone: 'utc' }),
    read: (l) => BigInt(l.toMillis()) * M,
  },
  date: {
    target: Date,
    range: epochRange,
    step: M,
    make: (n) => new Date(Number(n / M)),
    read: (date) => BigInt(date.getTime()) * M,
  },
  protobuf: {
    target: protobufTimestamp,
    from: protobufTimestamp,
    range: [-62_135_596_800n * G, 253_402_300_800n * G - 1n],
    make: (n) => ({ seconds: floorParts(n)[0], nanos: floorParts(n)[1] }),
    read: fromParts,
  },
};

/** Counts of every size that the source can hold, and those beside the ends of both ranges. */
function counts(source, target) {
  const [least, most] = source.range;
  const ends = [...source.range, ...(target.holds ?? target.range), 0n].flatMap((end) =>
    [-M, -1n, 0n, 1n, M].map((step) => end + step),
  );
  const ofAnySize = fc
    .integer({ min: 1, max: 30 })
    .chain((digits) => fc.bigInt(...within(10n ** BigInt(digits))));
  return fc
    .oneof(
      fc.constantFrom(...ends),
      ofAnySize,
      ofAnySize.map((n) => n - (n % M)),
    )
    .map((n) => n - (n % (source.step ?? 1n)))
    .filter((n) => n >= least && n <= most);
}

function attempt(call) {
  try {
    return { value: call() };
  } catch (error) {
    if (!(error instanceof MeasurandError)) throw error;
    return { code: error.code };
  }
}

describe.each([
  ['durations', durations],
  ['instants', instants],
])('%s', (_, types) => {
  const pairs = Object.keys(types).flatMap((from) => Object.keys(types).map((to) => [from, to]));

  test.each(pairs)('%s → %s', (from, to) => {
    const [source, target] = [types[from], types[to]];
    const options = { from: source.from, timeZone: 'UTC' };
    const check = (n) => {
      const value = source.make(n);
      const floored = floorDivide(n, target.step ?? 1n) * (target.step ?? 1n);
      const [least, most] = target.holds ?? target.range;
      const fits = floored >= least && floored <= most;
      const converted = attempt(() => hub.convert(value, target.target, options));
      const cast = attempt(() => hub.cast(value, target.target, options));
      const expected = !fits ? 'none' : floored === n ? 'implicit' : 'explicit';

      expect(hub.explain(value, target.target, options).conversion).toBe(expected);
      expect(converted.code).toBe(floored !== n ? 'INEXACT' : fits ? undefined : 'OUT_OF_RANGE');
      expect(cast.code).toBe(fits ? undefined : 'OUT_OF_RANGE');
      for (const { value: result } of [converted, cast].filter(({ code }) => !code)) {
        expect(target.read(result) ?? (target.isNear(result, n) && n)).toBe(floored);
      }
    };
    fc.assert(fc.property(counts(source, target), check), { numRuns: 300 });
  });
});
