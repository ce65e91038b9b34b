import fc from 'fast-check';
import { createHub, MeasurandError, quantity } from 'measurand';
import { postgresAdapter } from 'measurand/postgres';
import { ns, s } from 'measurand/symbols';
import { temporalAdapter } from 'measurand/temporal';
import {
  date,
  durationText,
  goDuration,
  isoDuration,
  isoInstant,
  isoWallClock,
  protobufJsonDuration,
  timeSpan,
} from 'measurand/traits';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { codeOf, refusal } from '../../../../test/support/refusal';

const postgres = postgresAdapter();
const lengths = [isoDuration, durationText, goDuration, timeSpan, protobufJsonDuration, postgres.interval];
const times = [isoInstant, isoWallClock, postgres.timestamptz, postgres.timestamp, postgres.date];
const hub = createHub(temporalAdapter(Temporal), date, lengths, times);
const asIso = (text, from) => hub.convert(text, isoDuration, { from });

describe('durations', () => {
  test.each([
    [durationText, '1h30m', 'PT1H30M'],
    [durationText, '2 days', 'P2D'],
    [durationText, '1.5h', 'PT1H30M'],
    [durationText, ' 3\u00a0h 12 min ', 'PT3H12M'],
    [durationText, '100:30:00.25', 'PT100H30M0.25S'],
    [durationText, '1 Year, 2 Months and 3 weeks', 'P1Y2M3W'],
    [durationText, '1H30M', 'PT1H30M'],
    [durationText, '\u22121m .5s', '-PT1M0.5S'],
    [durationText, '1ms2µs3ns', 'PT0.001002003S'],
    [goDuration, '30m1h1h', 'PT2H30M'],
    [goDuration, '-1.s.5μs', '-PT1.0000005S'],
    [goDuration, '+0', 'PT0S'],
    [goDuration, '-2562047h47m16.854775808s', '-PT2562047H47M16.854775808S'],
    [timeSpan, '-2.01:01:01.1', '-PT49H1M1.1S'],
    [timeSpan, '10675199.02:48:05.4775807', 'PT256204778H48M5.4775807S'],
    [protobufJsonDuration, '-0.000000001s', '-PT0.000000001S'],
    [isoDuration, 'P00010203T040506,5', 'P1Y2M3DT4H5M6.5S'],
    [isoDuration, 'P-1Y-2MT-0.5H', '-P1Y2MT30M'],
    [isoDuration, 'P1.5W', 'P1W3DT12H'],
  ])('$0.name reads $1', (trait, text, expected) => {
    expect(asIso(text, trait)).toBe(expected);
    expect(asIso(text)).toBe(expected);
  });

  test.each([
    [durationText, 'P1Y2M3W4DT5H6M7.008S', '1y2mo3w4d5h6m7s8ms'],
    [durationText, 'PT0S', '0s'],
    [goDuration, 'PT90M', '1h30m0s'],
    [goDuration, 'PT1H', '1h0m0s'],
    [goDuration, '-PT0.0000015S', '-1.5µs'],
    [goDuration, 'PT0.25S', '250ms'],
    [timeSpan, 'PT49H1M1.1S', '2.01:01:01.1000000'],
    [timeSpan, 'PT24H', '1.00:00:00'],
    [protobufJsonDuration, '-PT0.5S', '-0.500s'],
  ])('$0.name writes $1', (trait, text, expected) => {
    expect(hub.convert(text, trait)).toBe(expected);
  });

  test.each([
    [undefined, '5:30', 'AMBIGUOUS'],
    [timeSpan, '5:30', 'AMBIGUOUS'],
    [postgres.interval, '5:30', 'AMBIGUOUS'],
    [undefined, '500', 'AMBIGUOUS'],
    [undefined, '1M', 'AMBIGUOUS'],
    [undefined, '1Y2M30S', 'AMBIGUOUS'],
    [durationText, '1m 30m', 'SYNTAX'],
    [undefined, '5 minuts', 'SYNTAX'],
    [undefined, '1,5h', 'SYNTAX'],
    [undefined, '1:60:00', 'SYNTAX'],
    [undefined, '-1 day, 23:00:00', 'SYNTAX'],
    [undefined, '-1 days 02:00:00', 'SYNTAX'],
    [goDuration, '1d', 'SYNTAX'],
    [goDuration, '2562047h47m16.854775808s', 'OUT_OF_RANGE'],
    [timeSpan, '24:00:00', 'SYNTAX'],
    [timeSpan, '00:00:00.00000001', 'SYNTAX'],
    [timeSpan, '10675199.02:48:05.4775808', 'OUT_OF_RANGE'],
    [protobufJsonDuration, '315576000001s', 'OUT_OF_RANGE'],
  ])('%#: $1 is $2', (from, text, code) => {
    expect(codeOf(() => asIso(text, from))).toBe(code);
  });

  test('a resolution is kept', () => {
    expect(codeOf(() => hub.convert(quantity(150n, ns), timeSpan))).toBe('INEXACT');
    expect(hub.cast(quantity(150n, ns), timeSpan)).toBe('00:00:00.0000002');
    expect(hub.explain('0.5ns', isoDuration, { from: goDuration }).conversion).toBe('explicit');
  });
});

describe('instants and wall clocks', () => {
  test.each([
    '2020-01-01T00:00:00Z',
    '2020-01-01 00:00:00.123456789z',
    '20200101T000000,5+0530',
    '2020-01-01T00:00-00:00',
    '2020-01-01 00:00:00+02',
    '-000001-12-31T23:59:59+00:09:21',
    '2024-11-03T01:30-05:00[!America/New_York][u-ca=iso8601][foo=bar]',
    '2024-11-03T06:30Z[America/New_York]',
  ])('%s is the instant that Temporal reads', (text) => {
    expect(createHub(isoInstant).point(text).valueIn(ns)).toBe(Temporal.Instant.from(text).epochNanoseconds);
  });

  test.each([
    '2024-11-03T01:30-04:00[America/New_York]',
    '2024-11-03T06:30Z[America/New_York]',
    '2024-09-08[America/Santiago]',
    '1843-01-01T00:00+00:09[Europe/Paris]',
    '1971-01-01T00:00-00:45[Africa/Monrovia]',
  ])('%s keeps its zone, read and written', (text) => {
    const truth = Temporal.ZonedDateTime.from(text);
    expect(hub.convert(text, Temporal.ZonedDateTime).equals(truth)).toBe(true);
    expect(Temporal.ZonedDateTime.from(hub.convert(truth, isoInstant)).equals(truth)).toBe(true);
  });

  test.each([
    ['2023-02-29T00:00Z', 'INVALID_VALUE'],
    ['2020-13-01', 'INVALID_VALUE'],
    ['2020-04-31 00:00:00', 'INVALID_VALUE'],
    ['2020-01-01T24:00Z', 'INVALID_VALUE'],
    ['2024-07-01T00:00-05:00[America/New_York]', 'INVALID_VALUE'],
    ['2024-07-01T00:00Z[Mars/Base]', 'INVALID_VALUE'],
    ['2024-11-03T01:30[America/New_York]', 'AMBIGUOUS'],
    ['2020-01-01T00:00Z[!foo=bar]', 'SYNTAX'],
    ['2020-1-1', 'SYNTAX'],
    ['2016-12-31T23:59:60Z', 'EXPLICIT_REQUIRED'],
    ['2020-01-01T00:00:00.0000000001Z', 'EXPLICIT_REQUIRED'],
    ['2020-01-01T00:00', 'NEEDS_CONTEXT'],
  ])('%s is %s', (text, code) => {
    expect(codeOf(() => hub.convert(text, Temporal.ZonedDateTime))).toBe(code);
  });

  test('each is written as its source was', () => {
    expect(hub.convert(new Date(1500), isoInstant)).toBe('1970-01-01T00:00:01.5Z');
    expect(hub.convert(new Date(0), isoInstant, { timeZone: '-0330' })).toBe('1969-12-31T20:30:00-03:30');
    expect(hub.convert(Temporal.PlainDate.from('0050-01-02'), isoWallClock)).toBe('0050-01-02');
    expect(hub.convert(Temporal.PlainDateTime.from('2020-01-02'), isoWallClock)).toBe('2020-01-02T00:00:00');
  });
});

test.each([...lengths, ...times])('$name refuses long text at once, in a short message', (trait) => {
  for (const text of [
    `PT${'1'.repeat(1e7)}S`,
    `${'1'.repeat(1e7)}s`,
    `2020-01-01T00:00:00.${'0'.repeat(1000)}Z`,
    ' '.repeat(1e7),
  ]) {
    for (const from of [trait, undefined]) {
      const { code, message } = refusal(() => createHub(trait).cast(text, trait, { from }));
      expect([code, message.length < 200]).toEqual(['LIMIT', true]);
    }
  }
});

describe('any input gives a value that round-trips, or a MeasurandError', () => {
  const seeds = [
    ...[
      'P1Y2M3W4DT5H6M7.5S',
      'PT-11H-11M',
      'P0001-02-03T04:05:06',
      '1h30m',
      '2 days, 3 h',
      '1:30:00.5',
      '-1.5s',
      '2.01:01:01.1',
      '0',
    ],
    ...[
      '-1 years -2 mons +3 days -04:05:06.5',
      '@ 1 day 2 hours 6.5 secs ago',
      '-1-2 +3 -4:05:06.5',
      '-1 2:00:00',
      '1-2',
    ],
    ...[
      '2020-02-29T23:59:59.5+05:30',
      '2024-11-03T01:30-04:00[America/New_York]',
      '2020-01-31',
      '2020-01-31 12:00:00.5',
      '0044-03-15 12:00:00+00:09:21 BC',
    ],
  ];
  const edit = fc.tuple(
    fc.nat(40),
    fc.nat(2),
    fc.constantFrom('', '', ...'0123456789', ...'-+.,: TZPMhms[]µe', '99999999999999999', '.000000000'),
  );
  const texts = [
    ...seeds,
    ...fc.sample(fc.string({ unit: 'binary', maxLength: 8 }), 50),
    ...fc
      .sample(fc.tuple(fc.constantFrom(...seeds), fc.array(edit, { minLength: 1, maxLength: 2 })), 4000)
      .map(([seed, edits]) =>
        edits.reduce(
          (text, [at, cut, added]) =>
            text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut),
          seed,
        ),
      ),
  ];

  function attempt(call) {
    try {
      return [call()];
    } catch (error) {
      expect(error).toBeInstanceOf(MeasurandError);
      // A wrapped error would be a fault of ours that the hub caught.
      expect(error.message).not.toContain(' threw');
      return undefined;
    }
  }

  const meaningOf = (text, from) => {
    const options = { from, months: 'mean', timeZone: 'UTC' };
    return attempt(() =>
      (from.role === 'point' ? hub.point(text, options) : hub.quantity(text, options)).valueIn(ns),
    )?.[0];
  };

  test.each([...lengths, ...times])('$name', (trait) => {
    let read = 0;
    for (const text of texts) {
      const [written] = attempt(() => hub.convert(text, trait, { from: trait })) ?? [];
      if (written === undefined) continue;
      read++;
      const meaning = meaningOf(text, trait);
      expect(meaningOf(written, trait), text).toBe(meaning);
      // A trait yields only to those that read the text as it does.
      for (const wider of [...lengths, ...times].filter(({ name }) => trait.yieldsTo?.includes(name)))
        if (wider.is(text)) expect(meaningOf(text, wider), `${text} as ${wider.name}`).toBe(meaning);
    }
    expect(read).toBeGreaterThan(3);
  });
});

test('formats that read one text alike are not ambiguous', () => {
  const overlapping = createHub(goDuration, timeSpan, protobufJsonDuration, postgres);
  expect(['0', '01:30:00', '1.5s'].map((text) => overlapping.toNumber(text, s))).toEqual([0, 5400, 1.5]);
});
