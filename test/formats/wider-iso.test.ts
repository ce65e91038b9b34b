import fc from 'fast-check';
import { DateTime } from 'luxon';
import { createHub } from 'measurand';
import { date, defineInstant, isoInstant, isoWallClock } from 'measurand/traits';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { codeOf, refusal } from '../support/refusal';

const hub = createHub(isoInstant, isoWallClock, date);

test.each([
  ['2014-02-14 22:59:59.9999999 +05:00', '2014-02-14T22:59:59.9999999+05:00'],
  ['2024-03-10 12:00:00 +0530', '2024-03-10T12:00:00+05:30'],
  ['2024-03-10 12:00:00 UTC', '2024-03-10T12:00:00Z'],
  ['2022-08-19 19:56:29.261590674 +0000 UTC', '2022-08-19T19:56:29.261590674Z'],
  ['2024-03-10 12:00:00 -0400 EDT m=+0.000012345', '2024-03-10T12:00:00-04:00'],
  ['2024-03-10 12:00:00 -0300 -03', '2024-03-10T12:00:00-03:00'],
  ['2024-03-10 12:00:00 +0545 +0545', '2024-03-10T12:00:00+05:45'],
  ['2024-03-10T12:00+08:00[GMT+08:00]', '2024-03-10T12:00:00+08:00'],
  ['2024-03-10T12:00-08:00[UT-08:00]', '2024-03-10T12:00:00-08:00'],
  ['2024-03-10T12:00Z[UT]', '2024-03-10T12:00:00Z'],
  ['+10000-01-01T00:00:00Z', '+010000-01-01T00:00:00Z'],
  ['-0001-01-01T00:00:00Z', '-000001-01-01T00:00:00Z'],
  ['2020-W53-7T12:00Z', '2021-01-03T12:00:00Z'],
  ['2024366T120000+0100', '2024-12-31T12:00:00+01:00'],
])('%s is %s', (text, expected) => expect(hub.convert(text, isoInstant)).toBe(expected));

test.each([
  ['2024-03-10 12:00:00 EDT', 'SYNTAX'],
  ['2024-03-10 12:00:00 +0530 UTC', 'SYNTAX'],
  ['2024-03-10 12:00:00 -0300 -04', 'SYNTAX'],
  ['0044-03-15 12:00:00 +0000 BC', 'SYNTAX'],
  ['2024-03-10 -04', 'SYNTAX'],
  ['-0000-01-01T00:00Z', 'SYNTAX'],
  ['2024-W10', 'SYNTAX'],
  ['2024-W53-1T00:00Z', 'INVALID_VALUE'],
  ['2024-W00-1T00:00Z', 'INVALID_VALUE'],
  ['2024-W10-8T00:00Z', 'INVALID_VALUE'],
  ['2023-366T00:00Z', 'INVALID_VALUE'],
  ['2023-000T00:00Z', 'INVALID_VALUE'],
  ['2024-03-10T12:00+07:00[GMT+08:00]', 'INVALID_VALUE'],
  ['1880-01-01 00:00:00 -0456 LMT', 'EXPLICIT_REQUIRED'],
])('%s is refused as %s', (text, code) => expect(codeOf(() => hub.convert(text, isoInstant))).toBe(code));

test("week dates and ordinal dates are Luxon's", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 9998 }), fc.integer({ min: -10, max: 70 }), (year, days) => {
      const day = DateTime.utc(year, { locale: 'en-US' }).plus({ days });
      for (const form of ["kkkk-'W'WW-c", "kkkk'W'WWc", 'yyyy-ooo', 'yyyyooo'])
        expect(hub.convert(day.toFormat(form), isoWallClock)).toBe(day.toISODate());
    }),
    { numRuns: 500 },
  );
});

test("a user's trait for one of the wider forms keeps its text", () => {
  const texts = ['2024-070', '2024-03-10 12:00:00 UTC'];
  const own = defineInstant({
    name: 'own',
    is: (value) => texts.includes(value),
    read: (text) => ({ epochMilliseconds: text.length }),
  });
  for (const text of texts) expect(hub.with(own).convert(text, Date)).toEqual(new Date(text.length));
});

test.each([
  ['2024-03-17T09:00:00Z', '20240317T090000Z'],
  ['2024-03-17T09:00:00.5-03:30', '20240317T090000.5-0330'],
  ['2024-03-17T09:00:00-04:00[America/Port-au-Prince]', '20240317T090000-0400[America/Port-au-Prince]'],
  ['-000001-03-17T09:00:00Z', '-0000010317T090000Z'],
])('%s in the basic format is %s', (text, basic) => {
  expect(hub.convert(text, isoInstant, { basic: true })).toBe(basic);
  expect(hub.convert(basic, isoInstant, { basic: false })).toBe(text);
  expect(Temporal.Instant.from(basic).equals(text)).toBe(true);
});

test('a wall clock has a basic format too', () => {
  expect(hub.convert('2024-03-17', isoWallClock, { basic: true })).toBe('20240317');
  expect(hub.convert('2024-03-17T09:00', isoWallClock, { basic: true })).toBe('20240317T090000');
  expect(codeOf(() => hub.convert('2024-03-17', isoWallClock, { basic: 'yes' }))).toBe('INVALID_VALUE');
});

test('an upper-case key is named', () => {
  expect(refusal(() => hub.convert('2024-01-01[U-CA=hebrew]', isoWallClock)).message).toContain(
    'the key U-CA, with upper-case letters. Write u-ca.',
  );
});
