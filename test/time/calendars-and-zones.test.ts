// Weeks, calendars and zones whose answers are easy to get wrong with no error.
import { TZDate } from '@date-fns/tz';
import * as joda from '@js-joda/core';
import dayjs from 'dayjs';
import * as luxon from 'luxon';
import { createHub } from 'measurand';
import { luxonAdapter } from 'measurand/luxon';
import { d, h } from 'measurand/symbols';
import { temporalAdapter } from 'measurand/temporal';
import { date, isoDuration, isoInstant, isoWallClock } from 'measurand/traits';
import moment from 'moment-timezone';
import { Temporal } from 'temporal-polyfill';
import { Temporal as FullTemporal } from 'temporal-polyfill/full/implementation';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { hub, moments } from '../support/full-hub';
import { codeOf, refusal } from '../support/refusal';
import { fieldsOf } from '../support/temporals';

const NY = 'America/New_York';
const onHost = (zone) => {
  vi.stubEnv('TZ', zone);
  luxon.Settings.resetCaches();
};
afterEach(() => {
  vi.unstubAllEnvs();
  luxon.Settings.resetCaches();
});

test.each([
  ['1.5 weeks', 'P1W3DT12H'],
  ['P0.5W', 'P3DT12H'],
  ['-P0.25W', '-P1DT18H'],
  [luxon.Duration.fromObject({ weeks: 0.5, days: 0.5 }), 'P4D'],
  [luxon.Duration.fromObject({ weeks: 3 / 7 }), 'P3D'],
  [luxon.Duration.fromObject({ weeks: 0.5, hours: 30 }), 'P3DT42H'],
])('a fraction of a week is days: %s', (value, expected) => {
  expect(hub.convert(value, isoDuration)).toBe(expected);
});

describe('a start in another calendar', () => {
  const calendars = createHub(temporalAdapter(FullTemporal), moments, isoDuration);

  test.each(['gregory', 'hebrew', 'coptic', 'persian'])('balances as Temporal does, in %s', (calendar) => {
    const first = FullTemporal.PlainDate.from('2023-09-01').withCalendar(calendar);
    const starts = Array.from({ length: 400 }, (_, days) => first.add({ days })).filter(
      ({ day }, index) => day >= 30 || index % 50 === 0,
    );
    for (const relativeTo of starts) {
      for (const text of ['P29D', 'P59D', 'P12M', '-P13M', 'P400D']) {
        const options = { largestUnit: 'month', relativeTo };
        expect(
          fieldsOf(calendars.convert(text, FullTemporal.Duration, options)),
          `${text} from ${relativeTo}`,
        ).toEqual(fieldsOf(FullTemporal.Duration.from(text).round(options)));
      }
    }
  });

  test('has no year of 12 months unless it says so', () => {
    const relativeTo = '2023-10-01[u-ca=hebrew]';
    expect(codeOf(() => calendars.convert('P1Y', moments.duration, { relativeTo }))).toBe('NEEDS_CONTEXT');
    expect(codeOf(() => calendars.cast('P1Y-1M', isoDuration, { relativeTo }))).toBe('NEEDS_CONTEXT');
    expect(calendars.convert('P1Y', moments.duration, { relativeTo, largestUnit: 'month' }).asMonths()).toBe(
      13,
    );
    expect(calendars.convert('P1Y', moments.duration, { relativeTo: '2023-10-01' }).asMonths()).toBe(12);
  });

  test('is dropped implicitly only if it is the Gregorian', () => {
    const day = FullTemporal.PlainDate.from('2024-01-31');
    expect(calendars.convert(day.withCalendar('gregory'), FullTemporal.PlainDate).equals(day)).toBe(true);
    expect(codeOf(() => calendars.convert(day.withCalendar('buddhist'), FullTemporal.PlainDate))).toBe(
      'EXPLICIT_REQUIRED',
    );
  });
});

describe('relativeTo', () => {
  test('may be plain fields, or an OffsetDateTime', () => {
    expect(hub.toNumber('P1M', d, { relativeTo: { year: 2024, month: 2, day: 1 } })).toBe(29);
    const evening = { year: 2024, month: 3, day: 9, hour: 20 };
    expect(hub.toNumber('P1D', h, { relativeTo: evening, timeZone: NY })).toBe(23);
    expect(hub.toNumber('P1M', d, { relativeTo: joda.OffsetDateTime.parse('2024-02-01T00:00+09:00') })).toBe(
      29,
    );
    for (const relativeTo of [
      { year: 2023, month: 2, day: 29 },
      { year: 2024, month: 2 },
      { year: 5784, month: 2, day: 1, calendar: 'hebrew' },
    ])
      expect(codeOf(() => hub.toNumber('P1M', d, { relativeTo }))).toBe('INVALID_VALUE');
  });

  test("in the host's zone takes the timeZone", () => {
    onHost('Asia/Tokyo');
    const time = Date.parse('2024-03-10T05:00Z');
    for (const relativeTo of [moment(time), dayjs(time), new TZDate(time)]) {
      expect(hub.toNumber('P1D', h, { relativeTo, timeZone: NY })).toBe(23);
      expect(hub.toNumber('P1D', h, { relativeTo })).toBe(24);
    }
    expect(hub.toNumber('P1D', h, { relativeTo: moment.tz(time, 'Asia/Tokyo'), timeZone: NY })).toBe(24);
  });
});

test.each([undefined, 'earlier', 'later', 'compatible', 'reject'])(
  'a date is its start of day, with the disambiguation %s',
  (disambiguation) => {
    for (const own of [hub, createHub(luxonAdapter(luxon), isoWallClock, date)]) {
      const startOf = (text, timeZone) => own.convert(text, Date, { timeZone, disambiguation }).toISOString();
      expect(startOf('2024-09-08', 'America/Santiago')).toBe('2024-09-08T04:00:00.000Z');
      expect(startOf('2024-11-03', 'America/Havana')).toBe('2024-11-03T04:00:00.000Z');
    }
  },
);

describe('a library whose clock and offset have come apart', () => {
  test('dayjs in a zone has the wall clock of that zone', () => {
    onHost(NY);
    const july = dayjs.tz('2024-01-15', NY).add(6, 'month');
    expect(`${hub.cast(july, Temporal.PlainDate)}`).toBe('2024-07-15');
  });

  test('dayjs at an offset takes a cast', () => {
    onHost(NY);
    const july = dayjs('2024-01-15T12:00Z').utcOffset(60).add(6, 'month');
    expect(codeOf(() => hub.convert(july, isoInstant))).toBe('EXPLICIT_REQUIRED');
    expect(hub.convert(july, Date).getTime()).toBe(july.valueOf());
  });

  test('a Moment with newer zone data is never rounded down to a later time', () => {
    for (const clock of ['00:00', '00:30', '01:30', '23:30']) {
      const value = moment.tz(`2027-01-15T${clock}`, 'America/Vancouver');
      const floored = hub.cast(value, moments.instant, { smallestUnit: 'day' });
      expect(floored.valueOf()).toBe(value.clone().startOf('day').valueOf());
    }
  });

  test('a value is rounded by its own clock to the second, whatever its offset', () => {
    // Monrovia was 44 minutes and 30 seconds behind, which TZDate turns round.
    const value = new TZDate(Date.parse('1970-01-01T12:00Z'), 'Africa/Monrovia');
    const sinceHour = value.getMinutes() * 60 + value.getSeconds();
    const floored = (smallestUnit) => hub.cast(value, Date, { smallestUnit }).getTime();
    expect(floored('hour')).toBe(value.getTime() - sinceHour * 1000);
    expect(floored('day')).toBe(value.getTime() - (value.getHours() * 3600 + sinceHour) * 1000);
  });

  test('a Moment past its zone data is written with the true offset', () => {
    const text = hub.cast(moment.tz('2600-07-01T12:00Z', 'Europe/London'), isoInstant);
    expect(text).toBe('2600-07-01T13:00:00+01:00[Europe/London]');
    expect(hub.convert(text, Date)).toEqual(new Date('2600-07-01T12:00Z'));
  });
});

describe('the name of a zone', () => {
  const onLuxon = createHub(luxonAdapter(luxon), date, isoInstant);
  const epoch = new Date(0);

  test.each(['BST', 'bst', 'AST', 'ART', 'ECT', 'NST', 'SST'])(
    'is not %s, which Intl misplaces',
    (timeZone) => {
      expect(refusal(() => onLuxon.convert(epoch, isoInstant, { timeZone })).message).toContain(
        'would be taken for another place',
      );
      expect(codeOf(() => onLuxon.convert(`1970-01-01T00:00[${timeZone}]`, Date))).toBe('INVALID_VALUE');
    },
  );

  test('is the place that a source took such a name for', () => {
    const value = luxon.DateTime.fromMillis(0, { zone: 'BST' });
    expect(onLuxon.convert(value, isoInstant)).toBe('1970-01-01T06:00:00+06:00[Asia/Dhaka]');
  });

  test("is never Luxon's own in text", () => {
    onHost('Asia/Tokyo');
    expect(onLuxon.convert(epoch, isoInstant, { timeZone: 'SYSTEM' })).toBe(
      '1970-01-01T09:00:00+09:00[Asia/Tokyo]',
    );
    expect(codeOf(() => onLuxon.cast(epoch, isoInstant, { timeZone: 'default' }))).toBe('INVALID_VALUE');
    expect(onLuxon.convert(epoch, luxon.DateTime, { timeZone: 'default' }).hour).toBe(9);
    for (const name of ['system', 'Local', 'default'])
      expect(codeOf(() => onLuxon.cast(`1970-01-01T00:00Z[${name}]`, isoInstant))).toBe('INVALID_VALUE');
    expect(onLuxon.convert('1970-01-01T00:00Z[UTC+3]', isoInstant)).toBe('1970-01-01T03:00:00+03:00');
  });
});

test.each([
  '2024-01-01[U-CA=hebrew]',
  '2024-01-01[u-ca=iso8601][!u-ca=hebrew]',
  '2024-01-01[!u-ca=iso8601][u-ca=hebrew]',
  '1970-01-01T12-00:45:00[Africa/Monrovia]',
])('%s is refused, as Temporal refuses it', (text) => {
  const type = text.includes('T12') ? 'ZonedDateTime' : 'PlainDate';
  expect(() => FullTemporal[type].from(text)).toThrow();
  expect(hub.explain(text, Temporal[type]).conversion).toBe('none');
});

test('an offset that text has rounded to the minute is still read', () => {
  expect(hub.convert('1970-01-01T12-00:45[Africa/Monrovia]', Date)).toEqual(new Date('1970-01-01T12:44:30Z'));
});
