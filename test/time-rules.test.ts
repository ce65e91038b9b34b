// The kit's rules for `relativeTo`, `largestUnit` and `smallestUnit`, with Temporal's own arithmetic as the truth.
import { TZDate } from '@date-fns/tz';
import * as joda from '@js-joda/core';
import { Temporal } from '@js-temporal/polyfill';
import fc from 'fast-check';
import * as luxon from 'luxon';
import { createHub, MeasurandError, point, quantity } from 'measurand';
import * as isq from 'measurand/isq';
import { luxonAdapter } from 'measurand/luxon';
import { h, ms, ns, s } from 'measurand/symbols';
import { temporalAdapter } from 'measurand/temporal';
import { date, hrtime, isoDuration, isoInstant, isoWallClock } from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import moment from 'moment-timezone';
import { describe, expect, test } from 'vitest';
import { hub as full } from './support/full-hub';
import { codeOf, refusal } from './support/refusal';
import { fieldsOf } from './support/temporals';
import { durations, G, instants, wallClocks } from './support/time-types';

const NY = 'America/New_York';
const hub = createHub(temporalAdapter(Temporal), date, isoDuration, isoInstant, isoWallClock, hrtime);
const withLuxon = createHub(luxonAdapter(luxon), date, isoDuration, isoInstant, isoWallClock);
const modes = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
];
const units = [
  'year',
  'month',
  'week',
  'day',
  'hour',
  'minute',
  'second',
  'millisecond',
  'microsecond',
  'nanosecond',
];

const starts = fc
  .tuple(
    fc.constantFrom(
      '2024-01-31',
      '2024-02-29',
      '2024-03-09',
      '2024-03-31',
      '2024-09-07',
      '2024-11-02',
      '2024-11-04',
      '2023-12-30',
    ),
    fc.constantFrom('00:00', '01:30', '02:30', '12:00'),
    fc.constantFrom(NY, 'America/Santiago', 'Europe/Berlin', 'UTC', '+05:45'),
  )
  .map(([day, time, zone]) => Temporal.ZonedDateTime.from(`${day}T${time}[${zone}]`));

const upTo = (max) => fc.oneof(fc.constant(0), fc.nat(max));
const spans = fc
  .tuple(
    fc.record({
      years: upTo(2),
      months: upTo(14),
      weeks: upTo(3),
      days: upTo(40),
      hours: upTo(50),
      minutes: upTo(90),
      nanoseconds: upTo(2e9),
    }),
    fc.boolean(),
  )
  .map(([fields, isNegative]) =>
    isNegative ? Temporal.Duration.from(fields).negated() : Temporal.Duration.from(fields),
  );

describe('relativeTo', () => {
  test.each([
    ['Temporal', hub],
    ['Luxon', withLuxon],
  ])('with %s doing the stepping, a length is that of Temporal’s add', (_, each) => {
    const check = (start, span) => {
      expect(each.quantity(hub.convert(span, isoDuration), { relativeTo: `${start}` }).value).toBe(
        start.add(span).epochNanoseconds - start.epochNanoseconds,
      );
    };
    fc.assert(fc.property(starts, spans, check), { numRuns: 200 });
  });

  const spring = Date.parse('2024-03-10T05:00Z');
  test.each([
    ['a Luxon DateTime', luxon.DateTime.fromMillis(spring, { zone: NY })],
    ['a Moment', moment.tz(spring, NY)],
    ['a TZDate', new TZDate(spring, NY)],
    ['a js-joda ZonedDateTime', joda.Instant.ofEpochMilli(spring).atZone(joda.ZoneId.of(NY))],
    ['zoned text', `2024-03-10[${NY}]`],
  ])('%s brings its own zone, for a duration of every library', (_, relativeTo) => {
    for (const type of Object.values(durations).filter(({ calendar }) => calendar))
      expect(full.toNumber(type.make(0n, 0, 1), h, { relativeTo, timeZone: 'UTC' })).toBe(23);
  });

  test.each([
    ['a Date', new Date(spring)],
    ['a point', point(spring, ms, unixEpoch)],
    ['text in UTC', '2024-03-10T05:00Z'],
    ['Postgres text', '2024-03-10 05:00:00+00'],
    ['a LocalDate', joda.LocalDate.of(2024, 3, 10)],
  ])('%s takes the zone from timeZone', (_, relativeTo) => {
    expect(full.toNumber('P1D', h, { relativeTo, timeZone: NY })).toBe(23);
  });

  test('what cannot be a start is refused, and a fixed length ignores it', () => {
    expect(codeOf(() => hub.quantity('P1D', { relativeTo: new Date(spring) }))).toBe('NEEDS_CONTEXT');
    for (const relativeTo of ['soon', '2023-02-29', 5, 'PT1H', null])
      expect(['INVALID_VALUE', 'SYNTAX']).toContain(codeOf(() => hub.quantity('P1D', { relativeTo })));
    expect(hub.toNumber('PT24H', h, { relativeTo: 'soon' })).toBe(24);
    expect(refusal(() => createHub(isoDuration).quantity('P1M', { relativeTo: '2024-02-01' }))).toMatchObject(
      {
        code: 'NEEDS_CONTEXT',
        message: expect.stringMatching(/Temporal or Luxon/),
      },
    );
  });

  test('a start in another calendar steps through that calendar', () => {
    const start = Temporal.PlainDate.from('2024-02-01').withCalendar('hebrew');
    const days = start.until(start.add({ years: 1 })).days;
    expect(days).not.toBe(366);
    for (const relativeTo of [start, `${start}`])
      expect(hub.toNumber('P1Y', h, { relativeTo })).toBe(days * 24);
  });

  test('one trait of an adapter brings the dates of its library along', () => {
    const [duration, , , plainDateTime] = temporalAdapter(Temporal);
    const relativeTo = Temporal.PlainDate.from('2024-02-01');
    expect(createHub(duration).toNumber(Temporal.Duration.from('P1M'), h, { relativeTo })).toBe(696);
    expect(
      createHub(plainDateTime)
        .point(Temporal.PlainDateTime.from('2024-03-10T00:00'), { timeZone: NY })
        .valueIn(ms),
    ).toBe(BigInt(spring));
  });
});

describe('largestUnit and smallestUnit', () => {
  const unitPairs = fc.tuple(fc.nat(6), fc.nat(9)).map((pair) => pair.sort().map((index) => units[index]));

  test('give what Temporal’s round gives', () => {
    const check = (relativeTo, span, [largestUnit, smallestUnit], rounding) => {
      expect(
        fieldsOf(hub.cast(span, Temporal.Duration, { relativeTo, largestUnit, smallestUnit, rounding })),
      ).toEqual(fieldsOf(span.round({ relativeTo, largestUnit, smallestUnit, roundingMode: rounding })));
    };
    fc.assert(fc.property(starts, spans, unitPairs, fc.constantFrom(...modes), check), { numRuns: 600 });
  });

  test('convert refuses what smallestUnit would cut, whatever the target', () => {
    for (const target of [isoDuration, hrtime, isq.time, s]) {
      expect(codeOf(() => hub.convert('PT1.5S', target, { smallestUnit: 'seconds' }))).toBe('INEXACT');
      expect(hub.toNumber(hub.cast('PT1.5S', target, { smallestUnit: 'second' }), s)).toBe(2);
    }
  });

  test('smallestUnit alone rounds the clock part, and keeps the other fields', () => {
    expect(hub.cast('P1MT90M0.9999999996S', isoDuration)).toBe('P1MT90M1S');
    expect(hub.cast('P1M2DT36H29M', isoDuration, { smallestUnit: 'hour' })).toBe('P1M2DT36H');
    expect(hub.cast('P1MT36H', isoDuration, { smallestUnit: 'day' })).toBe('P1M2D');
    expect(hub.cast(quantity(0.4999999996, s), isoDuration, { smallestUnit: 'second' })).toBe('PT0S');
  });

  test('days round as a whole, and auto balances up to the largest field', () => {
    expect(hub.cast('P1DT12H', isoDuration, { smallestUnit: 'day', rounding: 'halfEven' })).toBe('P2D');
    expect(hub.cast('P2DT-1H', isoDuration, { smallestUnit: 'day', rounding: 'trunc' })).toBe('P1D');
    for (const text of ['PT1H90M', 'P1DT25H', 'PT100S', 'PT0S'])
      expect(fieldsOf(hub.convert(text, Temporal.Duration, { largestUnit: 'auto' }))).toEqual(
        fieldsOf(Temporal.Duration.from(text).round({ largestUnit: 'auto', smallestUnit: 'nanosecond' })),
      );
  });

  test('an hour is rounded across a change of half an hour', () => {
    for (const text of [
      '2024-10-06T02:45+11:00[Australia/Lord_Howe]',
      '2024-04-07T01:45+11:00[Australia/Lord_Howe]',
    ]) {
      for (const rounding of ['floor', 'ceil']) {
        const truth = Temporal.ZonedDateTime.from(text).round({
          smallestUnit: 'hour',
          roundingMode: rounding,
        });
        expect(hub.cast(text, isoInstant, { smallestUnit: 'hour', rounding })).toBe(`${truth}`);
      }
    }
  });

  test('months need a date, and wrong units are refused', () => {
    expect(codeOf(() => hub.convert('P40D', isoDuration, { largestUnit: 'month' }))).toBe('NEEDS_CONTEXT');
    expect(hub.convert('P40D', isoDuration, { largestUnit: 'month', relativeTo: '2024-02-01' })).toBe(
      'P1M11D',
    );
    for (const options of [
      { largestUnit: 'fortnight' },
      { smallestUnit: 5 },
      { largestUnit: 'second', smallestUnit: 'hour' },
      { smallestUnit: 'minute', roundingIncrement: 15 },
    ])
      expect(codeOf(() => hub.cast('PT1H', isoDuration, options))).toBe('INVALID_VALUE');
    expect(
      codeOf(() => hub.convert('P200DT0.000000001S', Temporal.Duration, { largestUnit: 'nanosecond' })),
    ).toBe('OUT_OF_RANGE');
  });

  test('an instant rounds as a ZonedDateTime does', () => {
    const check = (start, later, smallestUnit, rounding) => {
      const time = start.add({ nanoseconds: later * 1_000_003 });
      expect(`${hub.cast(time, Temporal.ZonedDateTime, { smallestUnit, rounding })}`).toBe(
        `${time.round({ smallestUnit, roundingMode: rounding })}`,
      );
    };
    fc.assert(
      fc.property(starts, fc.nat(2e8), fc.constantFrom(...units.slice(3)), fc.constantFrom(...modes), check),
      { numRuns: 300 },
    );
  });
});

test.each([
  ['Temporal', hub],
  ['Luxon', withLuxon],
])('with the zones of %s, a wall clock is the instant that Temporal makes of it', (_, each) => {
  const texts = [
    '2024-03-10T02:30',
    '2024-11-03T01:30',
    '2024-09-08T00:00',
    '2024-04-06T23:30',
    '1919-03-31T00:00',
    '1843-01-01T00:00',
  ];
  for (const timeZone of [NY, 'America/Santiago', 'America/Toronto', 'Europe/Paris']) {
    for (const text of texts) {
      const plain = Temporal.PlainDateTime.from(text);
      for (const disambiguation of ['earlier', 'later', 'compatible'])
        expect(each.point(text, { timeZone, disambiguation }).valueIn(ns)).toBe(
          plain.toZonedDateTime(timeZone, { disambiguation }).epochNanoseconds,
        );
      expect(each.point(text.slice(0, 10), { timeZone }).valueIn(ns)).toBe(
        plain.toPlainDate().toZonedDateTime(timeZone).epochNanoseconds,
      );
    }
  }
  // Samoa left out this whole day.
  expect(codeOf(() => each.point('2011-12-30', { timeZone: 'Pacific/Apia' }))).toBe('AMBIGUOUS');
});

test('a zoned source gives its own wall clock only in a cast', () => {
  const text = `2024-03-09T23:30-05:00[${NY}]`;
  expect(codeOf(() => hub.convert(text, isoWallClock))).toBe('EXPLICIT_REQUIRED');
  expect(hub.cast(text, isoWallClock)).toBe('2024-03-09T23:30:00');
  expect(`${hub.cast(text, Temporal.PlainDate)}`).toBe('2024-03-09');
  expect(`${hub.cast(text, Temporal.PlainDate, { rounding: 'ceil' })}`).toBe('2024-03-10');
  expect(codeOf(() => hub.cast(new Date(0), Temporal.PlainDate))).toBe('NEEDS_CONTEXT');
});

describe('no option is accepted and then ignored where it would change the answer', () => {
  function outcome(value, target, options) {
    try {
      return target.read(full.cast(value, target.target, options));
    } catch (error) {
      if (error instanceof MeasurandError) return error.code;
      throw error;
    }
  }
  // mathjs has no resolution, and between values of the model these are not options.
  const ofKit = (types) => Object.entries(types).filter(([, type]) => !type.isNear && !type.hasNoClock);
  const pairs = (sources, targets) =>
    ofKit(sources).flatMap(([from, source]) =>
      ofKit(targets)
        .filter(([to]) => !(from === to && ['quantity', 'point'].includes(to)))
        .map(([to, target]) => [`${from} to ${to}`, source, target]),
    );
  const calendars = Object.fromEntries(Object.entries(durations).filter(([, type]) => type.calendar));
  const lengths = Object.fromEntries(Object.entries(durations).filter(([, type]) => !type.calendar));
  const zoned = Object.fromEntries(Object.entries(instants).filter(([, type]) => type.zoneOf));
  const clocks = Object.fromEntries(
    Object.entries(wallClocks).filter(([, type]) => !type.step || type.step < G),
  );
  const overlap = BigInt(Date.parse('2024-11-03T01:30Z')) * 10n ** 6n;

  // Each row: the pairs, how to make the source, the options in force, and one more that must change the answer.
  test.each([
    ['smallestUnit', durations, durations, [100n * G, 0, 0], {}, 'minute'],
    ['smallestUnit', instants, instants, [100n * G, 'UTC'], { timeZone: 'UTC' }, 'minute'],
    ['smallestUnit', clocks, clocks, [100n * G], {}, 'minute'],
    ['rounding', durations, durations, [100n * G, 0, 0], { smallestUnit: 'minute' }, 'floor'],
    [
      'rounding',
      instants,
      { ...instants, ...clocks },
      [100n * G, 'UTC'],
      { smallestUnit: 'minute', timeZone: 'UTC' },
      'ceil',
    ],
    ['largestUnit', durations, calendars, [100_000n * G, 0, 0], {}, 'day'],
    ['relativeTo', calendars, lengths, [0n, 0, 1], {}, `2024-03-10[${NY}]`],
    ['months', calendars, lengths, [0n, 1, 0], {}, 'mean'],
    ['timeZone', calendars, lengths, [0n, 0, 1], { relativeTo: '2024-03-10' }, NY],
    ['timeZone', instants, clocks, [0n, 'UTC'], {}, NY],
    ['timeZone', wallClocks, instants, [0n], {}, 'Asia/Tokyo'],
    [
      'disambiguation',
      clocks,
      { date: instants.date, zoned: zoned.zoned, point: instants.point },
      [overlap],
      { timeZone: NY },
      'later',
    ],
  ])('%s, row %#', (key, sources, targets, made, given, value) => {
    for (const [label, source, target] of pairs(sources, targets)) {
      const options = { from: source.from, ...given };
      const input = source.make(...made);
      const changed = outcome(input, target, { ...options, [key]: value });
      expect(changed, label).not.toBeTypeOf('string');
      expect(changed, label).not.toEqual(outcome(input, target, options));
      expect(outcome(input, target, Object.create({ ...options, [key]: value })), label).toEqual(changed);
      expect(outcome(input, target, { ...options, [key.toUpperCase()]: value }), label).toBe('INVALID_VALUE');
    }
  });
});
