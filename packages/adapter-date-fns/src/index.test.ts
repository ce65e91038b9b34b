import { createRequire } from 'node:module';
import { TZDate, TZDateMini } from '@date-fns/tz';
import { add } from 'date-fns/add';
import { intervalToDuration } from 'date-fns/intervalToDuration';
import fc from 'fast-check';
import { createHub } from 'measurand';
import { dateFnsAdapter } from 'measurand/date-fns';
import { temporalAdapter } from 'measurand/temporal';
import { date, isoDuration, isoInstant, isoWallClock } from 'measurand/traits';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { codeOf } from '../../../test/support/refusal';

const require = createRequire(import.meta.url);
const NY = 'America/New_York';
const dateFns = dateFnsAdapter({ TZDate });
const hub = createHub(dateFns, temporalAdapter(Temporal), date, isoDuration, isoInstant, isoWallClock);

test.each([
  ['ESM', add],
  ['CommonJS', require('date-fns/add').add],
])('the %s add does with a written duration what Temporal does', (_, addTo) => {
  const fields = fc.record({
    years: fc.nat(1),
    months: fc.nat(13),
    weeks: fc.nat(1),
    days: fc.nat(3),
    hours: fc.nat(30),
    seconds: fc.nat(100),
  });
  const check = (day, span) => {
    const start = Temporal.ZonedDateTime.from(`${day}T12:00[${NY}]`);
    const end = addTo(
      hub.convert(start, TZDate),
      hub.convert(Temporal.Duration.from(span), dateFns.duration),
    );
    expect(end.getTime()).toBe(start.add(span).epochMilliseconds);
  };
  fc.assert(fc.property(fc.constantFrom('2024-03-09', '2024-02-29', '2024-01-31'), fields, check), {
    numRuns: 40,
  });
});

test('a duration is read as add reads it, or refused', () => {
  const between = intervalToDuration({ start: new Date(2024, 0, 15), end: new Date(2024, 1, 17, 3) });
  expect([between, {}, { hours: 1.5, seconds: 0.5 }].map((each) => hub.convert(each, isoDuration))).toEqual([
    'P1M2DT3H',
    'PT0S',
    'PT1H30M0.5S',
  ]);
  expect(hub.convert('P1M-1D', dateFns.duration)).toEqual({ months: 1, days: -1 });
  expect(codeOf(() => hub.quantity({ days: 1.5 }))).toBe('AMBIGUOUS');
  expect(codeOf(() => hub.quantity({ hours: NaN }))).toBe('INVALID_VALUE');
  for (const other of [{ seconds: 1, milliseconds: 5 }, { minuts: 5 }, [], new Map()])
    expect(codeOf(() => hub.quantity(other))).toBe('NO_TRAIT');
  expect(codeOf(() => hub.convert('PT1.005S', dateFns.duration))).toBe('INEXACT');
});

test('an Interval is an explicit source of its length', () => {
  const day = { start: new TZDate(2024, 2, 10, NY), end: new TZDate(2024, 2, 11, NY) };
  expect(codeOf(() => hub.convert(day, isoDuration))).toBe('EXPLICIT_REQUIRED');
  expect(hub.cast(day, isoDuration)).toBe('PT23H');
  expect(hub.cast({ start: 1999, end: new Date(0) }, isoDuration)).toBe('-PT1.999S');
  for (const start of [NaN, new Date(NaN), '2024-03-10'])
    expect(codeOf(() => hub.quantity({ start, end: 0 }))).toBe('INVALID_VALUE');
});

test.each([
  ['ESM', TZDate],
  ['CommonJS', require('@date-fns/tz').TZDate],
  ['small', TZDateMini],
])('the %s TZDate keeps its zone', (_, Class) => {
  expect(hub.convert(new Class(0, NY), TZDate).timeZone).toBe(NY);
  expect(hub.convert(new Class(0, '+05:45'), isoInstant)).toBe('1970-01-01T05:45:00+05:45');
  expect(createHub(date, dateFns, isoWallClock).cast(new Class(0, NY), isoWallClock)).toBe(
    '1969-12-31T19:00:00',
  );
  const paris = Temporal.ZonedDateTime.from('1843-01-01T00:00[Europe/Paris]');
  expect(
    hub.convert(new Class(paris.epochMilliseconds, 'Europe/Paris'), Temporal.ZonedDateTime).equals(paris),
  ).toBe(true);
  expect(codeOf(() => hub.point(new Class(0, 'Mars/Base')))).toBe('INVALID_VALUE');
});

test('a zone that TZDate would misread is refused', () => {
  for (const timeZone of ['Nope+05', 'Mars/Base'])
    expect(codeOf(() => hub.convert(new Date(0), TZDate, { timeZone }))).toBe('INVALID_VALUE');
  // Only runtimes whose Intl has no offsets get this one wrong.
  const isMisread = new TZDate(0, '-00:30').getTimezoneOffset() !== 30;
  expect(hub.explain(new Date(0), TZDate, { timeZone: '-00:30' }).conversion).toBe(
    isMisread ? 'none' : 'implicit',
  );
  expect(hub.convert(new Date(0), TZDate).timeZone).toBeUndefined();
  expect(codeOf(() => dateFnsAdapter({ TZDate: Date }))).toBe('INVALID_DEFINITION');
});
