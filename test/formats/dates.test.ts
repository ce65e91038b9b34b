import { EJSON } from 'bson';
import fc from 'fast-check';
import * as luxon from 'luxon';
import { createHub } from 'measurand';
import { luxonAdapter } from 'measurand/luxon';
import { aspNetDate, date, extendedJsonDate, httpDate, isoInstant, rfc3339 } from 'measurand/traits';
import { describe, expect, test } from 'vitest';
import { codeOf, refusal } from '../support/refusal';

const hub = createHub(luxonAdapter(luxon), date, isoInstant, rfc3339, httpDate, aspNetDate, extendedJsonDate);
const reader = (from) => (value) => hub.convert(value, isoInstant, { from });
const dates = (first, last) => fc.date({ min: new Date(first), max: new Date(last), noInvalidDate: true });

describe('rfc3339', () => {
  const read = reader(rfc3339);

  test.each([
    ['1985-04-12T23:20:50.52Z', '1985-04-12T23:20:50.52Z'],
    ['1996-12-19t16:39:57-08:00', '1996-12-19T16:39:57-08:00'],
    ['2020-01-01T00:00:00-00:00', '2020-01-01T00:00:00Z'],
    ['9999-12-31T23:59:59-08:00', '9999-12-31T23:59:59-08:00'],
    ['0000-01-01T00:00:00+08:00', '0000-01-01T00:00:00+08:00'],
  ])('reads and writes %s', (text, expected) => {
    expect([read(text), hub.convert(text, rfc3339)]).toEqual([expected, expected]);
  });

  test.each([
    ['2020-01-01T00:00:00Z\n', 'SYNTAX'],
    [' 2020-01-01T00:00:00Z', 'SYNTAX'],
    ['2020-01-01 00:00:00Z', 'SYNTAX'],
    ['2020-01-01T00:00Z', 'SYNTAX'],
    ['2020-01-01T00:00:00', 'SYNTAX'],
    ['2020-01-01T00:00:00+0100', 'SYNTAX'],
    ['2020-01-01T00:00:00,5Z', 'SYNTAX'],
    ['2020-01-01T00:00:00Z[UTC]', 'SYNTAX'],
    ['+012020-01-01T00:00:00Z', 'SYNTAX'],
    ['2023-02-29T00:00:00Z', 'INVALID_VALUE'],
    ['2020-01-01T24:00:00Z', 'INVALID_VALUE'],
    ['1990-12-31T23:59:60-08:00', 'INVALID_VALUE'],
    ['1990-12-31T15:59:60-08:00', 'EXPLICIT_REQUIRED'],
  ])('refuses %j as %s', (text, code) => expect(codeOf(() => read(text))).toBe(code));

  test("a named zone, or the host's, is written as its offset", () => {
    const noon = luxon.DateTime.fromISO('2024-07-01T12:00', { zone: 'Europe/Paris' });
    expect(hub.convert(noon, rfc3339)).toBe('2024-07-01T12:00:00+02:00');
    const local = luxon.DateTime.fromISO('2024-07-01T12:00');
    expect(hub.convert(local, rfc3339)).toBe(
      `2024-07-01T12:00:00${local.offset ? local.toFormat('ZZ') : 'Z'}`,
    );
  });

  test('an offset with seconds is written in UTC', () => {
    expect(hub.convert('1900-01-01T00:00+00:09:21[Europe/Paris]', rfc3339)).toBe('1899-12-31T23:50:39Z');
  });

  test('the year that must have four digits is that of the local clock', () => {
    const last = '9999-12-31T23:00:00Z';
    expect(codeOf(() => hub.convert(last, rfc3339, { timeZone: '+01:00' }))).toBe('OUT_OF_RANGE');
  });

  test('Date reads what it writes', () => {
    fc.assert(
      fc.property(dates('0000-01-02', '9999-12-30'), fc.constantFrom('UTC', '-03:30'), (given, timeZone) => {
        expect(new Date(hub.convert(given, rfc3339, { timeZone }))).toEqual(given);
      }),
    );
  });
});

describe('httpDate', () => {
  const read = reader(httpDate);

  test.each([
    ['Sun, 06 Nov 1994 08:49:37 GMT', '1994-11-06T08:49:37Z'],
    ['Sun Nov  6 08:49:37 1994', '1994-11-06T08:49:37Z'],
    ['Sun, 06-Nov-1994 08:49:37 GMT', '1994-11-06T08:49:37Z'],
    ['Fri, 21 Nov 1997 09:55:06 -0600', '1997-11-21T09:55:06-06:00'],
    ['Thu,\r\n 13 Feb 1969 23:32 -0330 (Newfoundland Time)', '1969-02-13T23:32:00-03:30'],
    ['1 jul 2003 10:52:37 pdt', '2003-07-01T10:52:37-07:00'],
    ['1 Jan 49 00:00 UT', '2049-01-01T00:00:00Z'],
    ['1 Jan 50 00:00 EST', '1950-01-01T00:00:00-05:00'],
    ['1 Jan 103 00:00 -0000', '2003-01-01T00:00:00Z'],
    ['Mon, 01 Jan 0001 00:00:00 GMT', '0001-01-01T00:00:00Z'],
    ['Sun Mar 10 2024 12:00:00 GMT-0700 (Mountain Time (Mexico))', '2024-03-10T12:00:00-07:00'],
  ])('reads %j', (text, expected) => expect(read(text)).toBe(expected));

  test.each([
    ['Mon, 06 Nov 1994 08:49:37 GMT', 'INVALID_VALUE', 'is a Sunday'],
    ['Mon, 31 Nov 1994 08:49:37 GMT', 'INVALID_VALUE', 'no date 1994-11-31'],
    ['Sun, 06 Nov 1994 24:00:00 GMT', 'INVALID_VALUE', 'no time 24:00:00'],
    ['Sun, 06 Nov 1994 08:49:37 BST', 'INVALID_VALUE', '"BST"'],
    ['Sun, 06 Nov 1994 08:49:37 A', 'INVALID_VALUE', '"A"'],
    ['Sun, 06 Nov 1994 08:49:37', 'SYNTAX', 'no HTTP or email date'],
    ['Sun, 06 Nov 1994 08:49:37 +0160', 'SYNTAX', 'no HTTP or email date'],
    ['Sat, 01 Jan 10000 00:00:00 GMT', 'OUT_OF_RANGE', '9999'],
    ['Sat, 31 Dec 2016 23:59:60 GMT', 'EXPLICIT_REQUIRED', 'leap second'],
    ['Mon Jan 01 1900 00:09:21 GMT+0009 (Central European Time)', 'EXPLICIT_REQUIRED', 'old local time'],
  ])('refuses %j as %s', (text, code, words) => {
    expect(refusal(() => read(text))).toMatchObject({ code, message: expect.stringContaining(words) });
  });

  test("RFC 850's year is never more than 50 years ahead", () => {
    const now = luxon.DateTime.utc({ locale: 'en-US' }).startOf('second');
    for (const distance of [{ years: 0 }, { years: 50, days: -2 }, { years: -50, days: 2 }, { years: -30 }]) {
      const time = now.plus(distance);
      const text = time.toFormat("EEEE, dd-MMM-yy HH:mm:ss 'GMT'");
      expect(hub.convert(text, Date), text).toEqual(time.toJSDate());
    }
  });

  test('it writes whole seconds, and no year that Date would misread', () => {
    const given = '2026-10-21T09:28:00.9+02:00';
    expect(hub.cast(given, httpDate)).toBe('Wed, 21 Oct 2026 07:28:00 GMT');
    expect(codeOf(() => hub.convert(given, httpDate))).toBe('INEXACT');
    expect(codeOf(() => hub.convert('0050-01-01T00:00Z', httpDate))).toBe('OUT_OF_RANGE');
  });

  test('it reads what Date and Luxon print', () => {
    fc.assert(
      fc.property(dates('1973-01-02', '9999-12-30'), (given) => {
        given.setUTCMilliseconds(0);
        const email = luxon.DateTime.fromJSDate(given, { zone: 'UTC+5:45' }).toRFC2822();
        for (const text of [given.toUTCString(), given.toString(), email])
          expect(hub.convert(text, Date), text).toEqual(given);
      }),
    );
  });
});

describe('aspNetDate', () => {
  test.each([
    ['/Date(1551456000000+0800)/', '2019-03-02T00:00:00+08:00'],
    ['/Date(-1-0330)/', '1969-12-31T20:29:59.999-03:30'],
    ['/Date(-62135596800000)/', '0001-01-01T00:00:00Z'],
  ])('%s is %s', (text, iso) => {
    expect([hub.convert(text, isoInstant), hub.convert(iso, aspNetDate)]).toEqual([iso, text]);
  });

  test.each([
    ['/Date(1.5)/', 'SYNTAX'],
    ['/Date(0+0860)/', 'SYNTAX'],
    ['Date(0)', 'SYNTAX'],
    ['/Date(253402300800000)/', 'OUT_OF_RANGE'],
    ['/Date(9999999999999999999)/', 'OUT_OF_RANGE'],
  ])('refuses %s as %s', (text, code) => expect(codeOf(() => hub.convert(text, Date))).toBe(code));

  test.each([
    ['1970-01-01T09:00+09:00[Asia/Tokyo]', '/Date(0+0900)/'],
    ['1970-01-01T15:00+15:00', '/Date(0)/'],
  ])('%s takes a cast', (iso, text) => {
    expect(codeOf(() => hub.convert(iso, aspNetDate))).toBe('EXPLICIT_REQUIRED');
    expect(hub.cast(iso, aspNetDate)).toBe(text);
  });

  test('a timeZone chooses the offset', () => {
    expect(hub.convert(new Date(0), aspNetDate, { timeZone: 'Asia/Tokyo' })).toBe('/Date(0+0900)/');
  });
});

describe('extendedJsonDate', () => {
  test('it and bson read each other', () => {
    fc.assert(
      fc.property(fc.oneof(dates(-8.64e15, 8.64e15), dates('1960', '2100')), (given) => {
        expect(EJSON.parse(JSON.stringify(hub.convert(given, extendedJsonDate)))).toEqual(given);
        for (const relaxed of [true, false])
          expect(hub.convert(EJSON.serialize(given, { relaxed }), Date)).toEqual(given);
      }),
    );
  });

  test.each([
    [-1, { $numberLong: '-1' }],
    [0, '1970-01-01T00:00:00Z'],
    [500, '1970-01-01T00:00:00.500Z'],
    [253_402_300_799_999, '9999-12-31T23:59:59.999Z'],
    [253_402_300_800_000, { $numberLong: '253402300800000' }],
  ])('writes %d as %j', (count, $date) => {
    expect(hub.convert(new Date(count), extendedJsonDate)).toEqual({ $date });
  });

  test.each([
    [{ $date: 5 }, 'INVALID_VALUE'],
    [{ $date: null }, 'INVALID_VALUE'],
    [{ $date: { $numberLong: '1.5' } }, 'INVALID_VALUE'],
    [{ $date: { $numberLong: '9223372036854775807' } }, 'OUT_OF_RANGE'],
    [{ $date: '2020-01-01' }, 'SYNTAX'],
    [{ $date: '2020-01-01T00:00:00Z', other: 1 }, 'NO_TRAIT'],
  ])('refuses %j as %s', (value, code) => expect(codeOf(() => hub.convert(value, Date))).toBe(code));
});
