import fc from 'fast-check';
import { createHub } from 'measurand';
import { checkQuantityPointLike } from 'measurand/laws';
import { temporalAdapter } from 'measurand/temporal';
import { isoInstant, isoWallClock, spreadsheetDate } from 'measurand/traits';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { codeOf, refusal } from '../support/refusal';

const hub = createHub(spreadsheetDate, isoWallClock, isoInstant, temporalAdapter(Temporal));
const read = (serial, options = {}) =>
  hub.convert(serial, isoWallClock, { ...options, from: spreadsheetDate });
const mac = { date1904: true };

test.each([
  [1, '1900-01-01', {}],
  [59, '1900-02-28', {}],
  [59.75, '1900-02-28T18:00:00', {}],
  [61, '1900-03-01', {}],
  [25_569, '1970-01-01', {}],
  [45_000.5, '2023-03-15T12:00:00', { date1904: false }],
  [2_958_465, '9999-12-31', {}],
  [0, '1904-01-01', mac],
  [0.5, '1904-01-01T12:00:00', mac],
  [60, '1904-03-01', mac],
  [43_538, '2023-03-15', mac],
  [2_957_003, '9999-12-31', mac],
])('%d is %s', (serial, text, options) => {
  expect([read(serial, options), read(`${serial}`, options)]).toEqual([text, text]);
  expect(hub.convert(text, spreadsheetDate, options)).toBe(serial);
});

test.each([60, 60n, 60.5, '60.999'])('%o is the false leap day', (serial) => {
  expect(refusal(() => read(serial))).toMatchObject({
    code: 'INVALID_VALUE',
    message: expect.stringContaining('29 February 1900'),
  });
});

test('each system has its range', () => {
  for (const serial of [0, 0.5, -1, 2_958_466, 1e300, '1e400'])
    expect(codeOf(() => read(serial))).toBe('OUT_OF_RANGE');
  for (const serial of [-0.5, 2_957_004]) expect(codeOf(() => read(serial, mac))).toBe('OUT_OF_RANGE');
  expect(codeOf(() => hub.cast('1899-12-31T23:59', spreadsheetDate))).toBe('OUT_OF_RANGE');
  expect(codeOf(() => hub.cast('1903-12-31T23:59', spreadsheetDate, mac))).toBe('OUT_OF_RANGE');
});

test('a mistaken option is refused, since it would move the date by four years', () => {
  expect(codeOf(() => read(1, { date1904: 'false' }))).toBe('INVALID_VALUE');
  expect(codeOf(() => read(1, { Date1904: true }))).toBe('INVALID_VALUE');
});

test('the last of 15 digits is forgiven, and no more', () => {
  expect(read(45_000.8333333333)).toBe('2023-03-15T20:00:00');
  expect(read(45_000.6666666666)).toBe('2023-03-15T16:00:00');
  expect(read(44_999.99999999999)).toBe('2023-03-15');
  expect(read(45_000.83333333)).toBe('2023-03-15T19:59:59.999712');
  expect(codeOf(() => hub.convert(45_000.83333333, spreadsheetDate))).toBe('INEXACT');
  expect(codeOf(() => read('45000.123456789012345'))).toBe('EXPLICIT_REQUIRED');
});

test('it is a wall clock, and a whole serial starts when the day does', () => {
  expect(codeOf(() => hub.convert(45_000.5, isoInstant))).toBe('NEEDS_CONTEXT');
  // Santiago skipped that midnight.
  expect(`${hub.convert(45_543, Temporal.Instant, { timeZone: 'America/Santiago' })}`).toBe(
    '2024-09-08T04:00:00Z',
  );
});

test('any millisecond comes back from a file of 15 digits', () => {
  const DAY = 86_400_000;
  const times = fc.integer({ min: Date.UTC(1904, 0, 1), max: Date.UTC(10_000, 0, 1) - 1 });
  fc.assert(
    fc.property(times, fc.boolean(), (time, date1904) => {
      const clock = Temporal.PlainDateTime.from(new Date(time).toISOString().slice(0, -1));
      const serial = hub.convert(clock, spreadsheetDate, { date1904 });
      expect(serial).toBe((time - (date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30))) / DAY);
      for (const kept of [serial, serial.toPrecision(15), Number(serial.toPrecision(15))])
        expect(`${hub.convert(kept, Temporal.PlainDateTime, { from: spreadsheetDate, date1904 })}`).toBe(
          `${clock}`,
        );
    }),
    { numRuns: 500 },
  );
});

test.each([{}, mac])('the laws hold with %o', (options) => {
  expect(checkQuantityPointLike(spreadsheetDate, [1, 59.5, 61, 45_000.25], { options })).toEqual([]);
});
