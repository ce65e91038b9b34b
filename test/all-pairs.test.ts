// Every ordered pair of the shipped time types, in one hub. Lengths are judged by a count of nanoseconds, and
// calendars and zones by Temporal's own arithmetic.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { MeasurandError } from 'measurand';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { hub } from './support/full-hub';
import { floorDivide } from './support/paper';
import { DAY, durations, G, instants, M, timesOfDay, wallClocks, within } from './support/time-types';

const pairsOf = (sources, targets) =>
  Object.entries(sources).map(([name, source]) => [name, source, Object.entries(targets)]);
const where = (types, holds) => Object.fromEntries(Object.entries(types).filter(([, type]) => holds(type)));
const stepOf = (type) => type.step ?? 1n;
const floorTo = (n, type) => floorDivide(n, stepOf(type)) * stepOf(type);
const isIn = (n, [least, most]) => n >= least && n <= most;

function attempt(call) {
  try {
    return { value: call() };
  } catch (error) {
    if (!(error instanceof MeasurandError)) throw error;
    return { code: error.code };
  }
}

const ofAnySize = fc
  .integer({ min: 1, max: 30 })
  .chain((digits) => fc.bigInt(...within(10n ** BigInt(digits))));
const sizes = fc.sample(ofAnySize, 10).flatMap((n) => [n, n - (n % M), n - (n % G)]);

/** Counts of every size that the source can hold, and those beside the ends of both ranges. */
const counts = (source, target) =>
  [...source.range, ...(target.holds ?? target.range), 0n]
    .flatMap((end) => [-G, -1n, 0n, 1n, G].map((step) => end + step))
    .concat(sizes)
    .map((n) => n - (n % stepOf(source)))
    .filter((n) => isIn(n, source.range));

/** Whatever `convert` lets through converts back to an equal value. */
function expectReturn(result, source, target, meaning, options) {
  if (source.isNear || target.isNear) return;
  const back = hub.convert(result, source.target, { ...options, from: target.from });
  assert.deepEqual(source.read(back), meaning);
}

describe.each([
  ['lengths', where(durations, (type) => !type.hasNoClock), (n) => [0, 0, n], [0, 0]],
  ['instants', instants, (n) => n, ['UTC']],
])('%s, to the ends of each range', (_, types, meaning, rest) => {
  test.each(pairsOf(types, types))('from %s', (_name, source, targets) => {
    for (const [name, target] of targets) {
      const options = { from: source.from, timeZone: 'UTC', rounding: 'floor' };
      for (const n of counts(source, target)) {
        const value = source.make(n, ...rest);
        const floored = floorTo(n, target);
        const fits = isIn(floored, target.holds ?? target.range);
        if (fits && target.mayFailAtEnds && !isIn(floored, target.range)) continue;
        const converted = attempt(() => hub.convert(value, target.target, options));
        const cast = attempt(() => hub.cast(value, target.target, options));
        const label = `${n} to ${name}`;
        const refusals = [floored !== n && 'INEXACT', !fits && 'OUT_OF_RANGE'].filter(Boolean);
        // This loop runs so often that `expect` would take most of its time.
        assert.ok(
          refusals.length ? refusals.includes(converted.code) : !converted.code,
          `${label}: ${converted.code}`,
        );
        assert.equal(cast.code, fits ? undefined : 'OUT_OF_RANGE', `${label}: ${cast.code}`);
        for (const { value: result } of [converted, cast].filter(({ code }) => !code))
          assert.deepEqual(
            [label, target.read(result) ?? (target.isNear(result, n) && meaning(n))],
            [label, meaning(floored)],
          );
        if (!converted.code) expectReturn(converted.value, source, target, meaning(n), options);
      }
    }
  });
});

/** Starts beside month ends and changes of the clocks. */
const starts = [
  '2024-01-31T12:00[America/New_York]',
  '2024-03-09T02:30[America/New_York]',
  '2024-11-04T01:30[America/New_York]',
  '2024-02-29T00:00[Europe/Berlin]',
  '2024-09-07T00:00[America/Santiago]',
  '2024-03-31T02:15[Australia/Lord_Howe]',
].map((text) => Temporal.ZonedDateTime.from(text));

/** Months, then days, then clock time, since Temporal takes one sign at a time. */
function lengthFrom(start, [months, days, clock]) {
  const stepped = start.toPlainDateTime().add({ months }).add({ days }).toZonedDateTime(start.timeZoneId);
  return (months || days ? stepped.epochNanoseconds - start.epochNanoseconds : 0n) + clock;
}

/** A MySQL TIME holds about five weeks, and Prometheus nothing negative. */
function expectLength({ value, code }, target, length, label) {
  if (isIn(length[2], target.holds ?? target.range)) expect(target.read(value), label).toEqual(length);
  else expect(code, label).toBe('OUT_OF_RANGE');
}

const hasOneSign = (parts) => parts.every((part) => part >= 0) || parts.every((part) => part <= 0);

describe('calendar fields of any signs', () => {
  const small = (most) => fc.oneof(fc.constant(0), fc.integer({ min: -most, max: most }));
  const spans = fc.sample(fc.tuple(small(14), small(40), small(200_000), fc.constantFrom(...starts)), 24);

  test.each(
    pairsOf(
      where(durations, (type) => type.calendar),
      durations,
    ),
  )('from %s', (from, source, targets) => {
    for (const [months, days, seconds, start] of spans) {
      const meaning = [months, days, source.hasNoClock ? 0n : BigInt(seconds) * G];
      if (source.calendar === 'uniform' && from !== 'iso' && !hasOneSign(meaning)) continue;
      const value = source.make(meaning[2], months, days);
      const length = [0, 0, lengthFrom(start, meaning)];
      for (const [name, target] of targets.filter(([, { isNear }]) => !isNear)) {
        const label = `${meaning} to ${name} from ${start}`;
        const { from: trait } = source;
        const undated = attempt(() => hub.convert(value, target.target, { from: trait }));
        const dated = attempt(() => hub.cast(value, target.target, { from: trait, relativeTo: start }));
        if (target.hasNoClock && meaning[2])
          expect(['INEXACT', 'EXPLICIT_REQUIRED'], label).toContain(undated.code);
        else if (target.calendar === 'mixed' || (target.calendar && hasOneSign(meaning))) {
          expect(
            [undated, dated].map(({ value: result }) => target.read(result)),
            label,
          ).toEqual([meaning, meaning]);
          if (source.calendar === 'mixed' || hasOneSign(meaning))
            expect(
              source.read(hub.convert(undated.value, source.target, { from: target.from })),
              label,
            ).toEqual(meaning);
        } else {
          expectLength(dated, target, length, label);
          if (months || target.calendar)
            expect(undated.code, label).toBe(months ? 'NEEDS_CONTEXT' : 'EXPLICIT_REQUIRED');
          else expectLength(undated, target, [0, 0, BigInt(days) * DAY + meaning[2]], label);
        }
      }
    }
  });
});

/** Instants on both sides of a change of the clocks, in whole milliseconds. */
const zonedTimes = [
  '2024-03-10T01:59:59.999-05:00[America/New_York]',
  '2024-11-03T01:30-04:00[America/New_York]',
  '2024-11-03T01:30-05:00[America/New_York]',
  '2024-09-08T01:00-03:00[America/Santiago]',
  '2024-04-07T00:00+11:00[Australia/Lord_Howe]',
  '2023-04-01T00:00+05:45[+05:45]',
  '1999-12-31T23:59:59-03:30[-03:30]',
  '2024-02-29T00:00+00:00[UTC]',
].map((text) => Temporal.ZonedDateTime.from(text));

function isZoneOfIntl(timeZone) {
  try {
    return !!new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    return false;
  }
}

const zoned = where(instants, (type) => type.zoneOf);

test.each(pairsOf(zoned, zoned))('zones, from %s', (_name, source, targets) => {
  for (const { epochNanoseconds, timeZoneId } of zonedTimes) {
    const lacksZone = (type) => type.mayLackOffsets && !isZoneOfIntl(timeZoneId);
    if (lacksZone(source)) continue;
    const value = source.make(epochNanoseconds, timeZoneId);
    // dayjs may have moved it already.
    if (source.read(value) !== epochNanoseconds) continue;
    for (const [name, target] of targets) {
      const { value: result, code } = attempt(() => hub.convert(value, target.target));
      if (lacksZone(target)) {
        expect(code, name).toBe('EXPLICIT_REQUIRED');
        continue;
      }
      if (code && (target.mayRefuseZone || source.mayRefuseZone) && new Date(0).getTimezoneOffset()) continue;
      expect([code, result && target.read(result), result && target.zoneOf(result)], name).toEqual([
        undefined,
        epochNanoseconds,
        timeZoneId,
      ]);
      expectReturn(result, source, target, epochNanoseconds);
    }
  }
});

describe('wall clocks', () => {
  const readings = fc
    .sample(fc.bigInt(-(2n * 10n ** 20n), 10n ** 21n), 8)
    .flatMap((n) => [n, n % 10n ** 18n])
    .flatMap((n) => [n, n - (n % M), n - (n % DAY)]);

  test.each(pairsOf(wallClocks, wallClocks))('from %s to another, with no zone', (_name, source, targets) => {
    const holds = (type, n) => !type.range || isIn(floorTo(n, type), type.range);
    for (const n of readings.map((each) => floorTo(each, source)).filter((each) => holds(source, each))) {
      const value = source.make(n);
      for (const [name, target] of targets) {
        if (!holds(target, n)) {
          expect(attempt(() => hub.cast(value, target.target)).code, `${n} to ${name}`).toBe('OUT_OF_RANGE');
          continue;
        }
        const converted = attempt(() => hub.convert(value, target.target));
        expect(converted.code, `${n} to ${name}`).toBe(floorTo(n, target) === n ? undefined : 'INEXACT');
        expect(target.read(hub.cast(value, target.target)), `${n} to ${name}`).toBe(floorTo(n, target));
        if (!converted.code) expectReturn(converted.value, source, target, n);
      }
    }
  });

  test.each(pairsOf(wallClocks, instants))(
    '%s to and from each instant, in a zone',
    (_name, wall, others) => {
      for (const time of zonedTimes) {
        const { epochNanoseconds, timeZoneId: timeZone } = time;
        const shown = epochNanoseconds + BigInt(time.offsetNanoseconds);
        if (wall.step !== DAY && shown % stepOf(wall) !== 0n) continue;
        const isRepeated = time.toPlainDateTime().toString().startsWith('2024-11-03');
        const refusal =
          wall.step === DAY
            ? time.equals(time.startOfDay())
              ? undefined
              : 'INEXACT'
            : isRepeated
              ? 'EXPLICIT_REQUIRED'
              : undefined;
        for (const [name, instant] of others) {
          const label = `${time} as ${name}`;
          // An HTTP date has whole seconds only.
          if (epochNanoseconds % stepOf(instant) !== 0n) continue;
          const value = instant.make(epochNanoseconds, 'UTC');
          const options = { from: instant.from, timeZone };
          const cast = hub.cast(value, wall.target, options);
          expect(wall.read(cast), label).toBe(floorTo(shown, wall));
          expect(attempt(() => hub.convert(value, wall.target, options)).code, label).toBe(refusal);
          expect(attempt(() => hub.cast(cast, instant.target)).code, label).toBe('NEEDS_CONTEXT');
          const back = attempt(() => hub.convert(cast, instant.target, { timeZone }));
          if (wall.step !== DAY && isRepeated) expect(back.code, label).toBe('AMBIGUOUS');
          else if (instant.mayLackOffsets && !isZoneOfIntl(timeZone))
            expect(back.code, label).toBe('EXPLICIT_REQUIRED');
          else if (!(back.code && instant.mayRefuseZone))
            expect(instant.read(back.value), label).toBe(
              (wall.step === DAY ? time.startOfDay() : time).epochNanoseconds,
            );
        }
      }
    },
  );
});

describe('times of day', () => {
  const times = fc
    .sample(fc.bigInt(0n, DAY - 1n), 6)
    .flatMap((n) => [n, n - (n % M)])
    .concat(0n, DAY - 1n, DAY);
  const holds = (type, n) => isIn(n, type.range ?? [0n, DAY - 1n]);
  const traits = where(timesOfDay, (type) => type !== timesOfDay.point);

  test.each(pairsOf(timesOfDay, timesOfDay))('from %s to another', (_name, source, targets) => {
    for (const n of times.map((each) => floorTo(each, source)).filter((each) => holds(source, each))) {
      const value = source.make(n);
      for (const [name, target] of targets) {
        const label = `${n} to ${name}`;
        const converted = attempt(() => hub.convert(value, target.target, { from: source.from }));
        const cast = attempt(() => hub.cast(value, target.target, { from: source.from }));
        if (!holds(target, n)) {
          expect([converted.code, cast.code], label).toEqual(['OUT_OF_RANGE', 'OUT_OF_RANGE']);
          continue;
        }
        expect(converted.code, label).toBe(floorTo(n, target) === n ? undefined : 'INEXACT');
        expect(target.read(cast.value), label).toBe(floorTo(n, target));
        if (!converted.code) expectReturn(converted.value, source, target, n);
      }
    }
  });

  const at = Temporal.ZonedDateTime.from('2024-03-10T09:30:15-04:00[America/New_York]');
  const [date, timeZone] = [at.toPlainDate(), at.timeZoneId];
  const shown = at.epochNanoseconds + BigInt(at.offsetNanoseconds);
  const dated = [
    ...Object.entries(instants).map(([name, type]) => [name, type, at.epochNanoseconds]),
    ...Object.entries(where(wallClocks, (type) => type.step !== DAY)).map(([name, type]) => [
      name,
      type,
      shown,
    ]),
  ];

  test.each(Object.entries(traits))(
    '%s to and from each wall clock and instant, on a date',
    (_name, time) => {
      const value = time.make(shown % DAY);
      for (const [name, other, n] of dated) {
        const there = (options) =>
          attempt(() => hub.convert(value, other.target, { from: time.from, ...options }));
        expect(other.read(there({ date, timeZone }).value), name).toBe(n);
        expect(there({ timeZone }).code, name).toBe('NEEDS_CONTEXT');
        expect(there({ date }).code, name).toBe(n === shown ? undefined : 'NEEDS_CONTEXT');

        const given = other.make(n, 'UTC');
        const options = { from: other.from, timeZone };
        expect(time.read(hub.convert(given, time.target, { ...options, date })), name).toBe(shown % DAY);
        expect(time.read(hub.cast(given, time.target, options)), name).toBe(shown % DAY);
        for (const otherDate of [undefined, '2024-03-11']) {
          const { code } = attempt(() => hub.convert(given, time.target, { ...options, date: otherDate }));
          expect(code, name).toBe('EXPLICIT_REQUIRED');
        }
      }
    },
  );

  test.each(pairsOf(timesOfDay, durations))('%s is no duration', (_name, time, others) => {
    const value = time.make(9n * 3600n * G);
    // Text is read as what it is named to be.
    const from = typeof value === 'string' ? time.target : undefined;
    for (const [name, duration] of others) {
      expect(attempt(() => hub.cast(value, duration.target, { from })).code, name).toBe('INCOMPATIBLE');
      const back = attempt(() => hub.cast(duration.make(G, 0, 0), time.target, { from: duration.from }));
      expect(back.code, name).toBe('INCOMPATIBLE');
    }
  });
});

test('no value of one library is taken for that of another', () => {
  const values = [
    ...Object.values(durations).map((type) => [type, type.make(5n * G, 0, 1)]),
    ...Object.values({ ...instants, ...wallClocks }).map((type) => [type, type.make(5n * DAY, 'UTC')]),
    ...Object.values(timesOfDay).map((type) => [type, type.make(5n * G)]),
  ].filter(([type, value]) => typeof value === 'object' && !type.from && !value.unit && !value.origin);
  expect(values.length).toBeGreaterThan(20);
  for (const [type, value] of values) {
    const claims = [...hub.quantityLikes, ...hub.pointLikes].filter(
      (trait) => trait.is?.(value) ?? value instanceof trait.type,
    );
    const others = claims.filter((trait) => trait !== type.target && trait.type !== type.target);
    // Its one field, `nanos`, is a bigint, which no message has: protobuf's traits say so.
    if (type === timesOfDay.duckdbNanos) {
      expect(others.map((from) => attempt(() => hub.cast(value, from, { from })).code)).toEqual([
        'INVALID_VALUE',
        'INVALID_VALUE',
      ]);
      continue;
    }
    // A TZDate is a Date, and its own trait is the more specific.
    expect(others.map(({ name }) => name)).toEqual(
      value instanceof Date && 'timeZone' in value ? ['Date'] : [],
    );
  }
});
