import { createRequire } from 'node:module';
import fc from 'fast-check';
import { createHub } from 'measurand';
import { momentAdapter } from 'measurand/moment';
import { ms } from 'measurand/symbols';
import { temporalAdapter } from 'measurand/temporal';
import { date, isoDuration, isoInstant } from 'measurand/traits';
import plainMoment from 'moment/dist/moment.js';
import moment from 'moment-timezone';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test, vi } from 'vitest';
import { codeOf, refusal } from '../../../test/support/refusal';

const NY = 'America/New_York';
const hubOf = (adapter) => createHub(adapter, temporalAdapter(Temporal), date, isoDuration, isoInstant);
const moments = momentAdapter(moment);
const hub = hubOf(moments);

describe.each([
  ['ESM', plainMoment],
  ['CommonJS', createRequire(import.meta.url)('moment')],
])('values of the %s copy', (_, copy) => {
  test.each([
    [{ hours: 24 }, 'PT24H'],
    [{ days: 31 }, 'P31D'],
    [{ years: 1, quarters: 1, weeks: 1 }, 'P15M7D'],
    ['PT1.005S', 'PT1.005S'],
    [{ hours: 1.1 }, 'PT1H6M'],
    [0.000001, 'PT0.000000001S'],
  ])('the duration %o is %s', (given, text) => {
    expect(hub.convert(copy.duration(given), isoDuration)).toBe(text);
  });

  test('invalid values are refused, and a fraction that add would round takes a cast', () => {
    for (const given of [NaN, Infinity, { days: 1.5, hours: 1 }])
      expect(codeOf(() => hub.quantity(copy.duration(given)))).toBe('INVALID_VALUE');
    expect(codeOf(() => hub.point(copy.invalid()))).toBe('INVALID_VALUE');
    expect(codeOf(() => hub.convert(copy.duration(1.5, 'days'), isoDuration))).toBe('EXPLICIT_REQUIRED');
    expect(hub.cast(copy.duration(1.5, 'days'), isoDuration)).toBe('P1DT12H');
  });

  test('a duration keeps its months and days in this copy, and an instant its offset', () => {
    const made = hub.convert(copy.duration({ months: 1, days: -2 }), moments.duration);
    expect(moment.utc('2024-02-01').add(made).format()).toBe('2024-02-28T00:00:00Z');
    expect(hub.convert(copy(0).utcOffset('+00:15'), isoInstant)).toBe('1970-01-01T00:15:00+00:15');
    expect(hub.convert(copy(-1), moment).valueOf()).toBe(-1);
  });
});

test('add does with a written duration what Temporal does, on a host in New York', () => {
  vi.stubEnv('TZ', NY);
  const fields = fc.record({
    years: fc.nat(1),
    months: fc.nat(13),
    weeks: fc.nat(1),
    days: fc.nat(3),
    hours: fc.nat(30),
    milliseconds: fc.nat(2000),
  });
  const check = (day, span) => {
    const start = Temporal.ZonedDateTime.from(`${day}T12:00[${NY}]`);
    const end = moment(start.epochMilliseconds).add(
      hub.convert(Temporal.Duration.from(span), moments.duration),
    );
    expect(end.valueOf()).toBe(start.add(span).epochMilliseconds);
  };
  fc.assert(
    fc.property(fc.constantFrom('2024-03-09', '2024-02-29', '2024-01-31', '2024-11-02'), fields, check),
  );
  vi.unstubAllEnvs();
  const midnight = moment.tz('2024-03-10', NY);
  const hoursIn = (text) => midnight.clone().add(hub.convert(text, moments.duration)).diff(midnight, 'hours');
  expect([hoursIn('P1D'), hoursIn('PT24H')]).toEqual([23, 24]);
  expect(codeOf(() => hub.convert('PT0.0005S', moments.duration))).toBe('INEXACT');
});

test('a result is a new value, with the locale of a Moment source', () => {
  moment.defineLocale('xx', {});
  moment.locale('en');
  const source = moment(0).locale('xx');
  const copy = hub.convert(source, moment);
  copy.add(1, 'day');
  expect([copy.locale(), source.valueOf()]).toEqual(['xx', 0]);
});

test('zones are kept, or refused', () => {
  expect(hub.convert(new Date(0), moment, { timeZone: NY }).tz()).toBe(NY);
  for (const timeZone of ['+00:15', '-00:16', '+03:00'])
    expect(hub.convert(new Date(0), moment, { timeZone }).format('Z')).toBe(timeZone);
  expect(codeOf(() => hub.convert(new Date(0), moment, { timeZone: 'Mars/Base' }))).toBe('INVALID_VALUE');
  expect(codeOf(() => hub.convert(new Date(8.64e15), moment, { timeZone: 'Asia/Tokyo' }))).toBe(
    'OUT_OF_RANGE',
  );
  const paris = Temporal.ZonedDateTime.from('1843-01-01T00:00[Europe/Paris]');
  expect(hub.convert(hub.convert(paris, moment), Temporal.ZonedDateTime).equals(paris)).toBe(true);
  const conversions = ['2400-07-01', '2600-01-01', '2600-07-01'].map(
    (day) => hub.explain(`${day}[${NY}]`, moment).conversion,
  );
  expect(conversions).toEqual(['implicit', 'implicit', 'explicit']);
  const local = hub.convert(moment(0), Temporal.ZonedDateTime);
  expect(local.timeZoneId).toBe(Temporal.Now.timeZoneId());
});

test('without moment-timezone, a named zone becomes its offset only in a cast', () => {
  const plain = hubOf(momentAdapter(plainMoment));
  const text = '2024-07-01T12:00:00+05:45[Asia/Kathmandu]';
  expect(refusal(() => plain.convert(text, plainMoment)).message).toContain('moment-timezone');
  expect(plain.cast(text, plainMoment).format()).toBe('2024-07-01T12:00:00+05:45');
  expect(plain.point(plain.convert(plainMoment(5), plainMoment)).valueIn(ms)).toBe(5n);
  expect(codeOf(() => momentAdapter({ default: moment }))).toBe('INVALID_DEFINITION');
});
