import dayjs from 'dayjs';
import esmDayjs from 'dayjs/esm/index.js';
import esmDuration from 'dayjs/esm/plugin/duration/index.js';
import durationPlugin from 'dayjs/plugin/duration.js';
import timezone from 'dayjs/plugin/timezone.js';
import utc from 'dayjs/plugin/utc.js';
import fc from 'fast-check';
import { createHub } from 'measurand';
import { dayjsAdapter } from 'measurand/dayjs';
import { temporalAdapter } from 'measurand/temporal';
import { date, isoDuration, isoInstant } from 'measurand/traits';
import { Temporal } from 'temporal-polyfill';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { codeOf, refusal } from '../../../test/support/refusal';

const NY = 'America/New_York';
const hubOf = (adapter) => createHub(adapter, temporalAdapter(Temporal), date, isoDuration, isoInstant);
// The plugins come after the adapter, as they may in a program.
const days = dayjsAdapter(dayjs);
const hub = hubOf(days);
for (const plugin of [durationPlugin, utc, timezone]) dayjs.extend(plugin);
esmDayjs.extend(esmDuration);

afterEach(() => vi.unstubAllEnvs());

describe.each([
  ['ESM', esmDayjs],
  ['CommonJS', dayjs],
])('values of the %s copy', (_, copy) => {
  test.each([
    [[{ hours: 24 }], 'PT24H'],
    [[{ years: 1, weeks: 2, seconds: 1.5 }], 'P1Y2WT1.5S'],
    [[{ hours: 1, minutes: -30 }], 'PT30M'],
    [[90, 'minutes'], 'PT1H30M'],
    [[1, 'month'], 'P1M'],
    [['P1M2DT3H'], 'P1M2DT3H'],
  ])('the duration %j is %s', (given, text) => {
    expect(hub.convert(copy.duration(...given), isoDuration)).toBe(text);
  });

  test('months that dayjs made out of days take a cast, and invalid values are refused', () => {
    expect(refusal(() => hub.convert(copy.duration(31, 'days'), isoDuration)).message).toContain('730 hours');
    expect(codeOf(() => hub.convert(copy.duration({ days: 1.5 }), isoDuration))).toBe('EXPLICIT_REQUIRED');
    for (const given of ['garbage', 'PT1,5S', { quarters: 1 }, { microseconds: 1 }, NaN])
      expect(codeOf(() => hub.quantity(copy.duration(given)))).toBe('INVALID_VALUE');
    expect(codeOf(() => hub.point(copy('garbage')))).toBe('INVALID_VALUE');
    expect(+hub.convert(copy(-1500), Date)).toBe(-1500);
  });
});

test('add does with a written duration what Temporal does, on a host in New York', () => {
  vi.stubEnv('TZ', NY);
  const signed = (max) => fc.integer({ min: -max, max });
  const check = (day, years, months, dayCount, milliseconds) => {
    const start = Temporal.ZonedDateTime.from(`${day}T12:00[${NY}]`);
    const made = hub.convert(`P${years}Y${months}M1W${dayCount}DT${milliseconds / 1000}S`, days.duration);
    const end = start
      .add({ months: years * 12 + months })
      .add({ days: 7 + dayCount })
      .add({ milliseconds });
    expect(dayjs(start.epochMilliseconds).add(made).valueOf()).toBe(end.epochMilliseconds);
  };
  fc.assert(
    fc.property(
      fc.constantFrom('2024-03-02', '2024-02-29', '2024-01-31'),
      signed(1),
      signed(13),
      signed(9),
      signed(1e8),
      check,
    ),
  );
  const midnight = dayjs('2024-03-10T00:00');
  expect(midnight.add(hub.convert('PT24H', days.duration)).diff(midnight, 'hours')).toBe(24);
  expect(midnight.add(hub.convert('P1D', days.duration)).diff(midnight, 'hours')).toBe(23);
});

test.each(['UTC', NY, 'Europe/Berlin'])('on a host in %s, a zone never moves the instant', (host) => {
  vi.stubEnv('TZ', host);
  const hours = ['2024-03-09T12:00Z', '2024-03-30T12:00Z', '2024-11-02T12:00Z'].flatMap((text) =>
    Array.from({ length: 24 }, (_, hour) => Date.parse(text) + hour * 3_600_000),
  );
  let written = 0;
  for (const time of [...hours, -1500, Date.parse('1843-01-01T00:00Z')]) {
    for (const timeZone of ['Asia/Tokyo', 'Europe/Paris', '+00:15', '-03:30']) {
      if (hub.explain(new Date(time), dayjs, { timeZone }).conversion === 'none') continue;
      const made = hub.convert(new Date(time), dayjs, { timeZone });
      const truth = Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(timeZone);
      expect([made.valueOf(), made.hour(), made.minute()]).toEqual([time, truth.hour, truth.minute]);
      written++;
    }
  }
  expect(written).toBeGreaterThan(240);
});

test('what tz() would move is refused, as is a zone that it lacks', () => {
  vi.stubEnv('TZ', NY);
  const time = new Date('2024-03-09T17:00Z');
  expect(dayjs(time).tz('Asia/Tokyo').valueOf()).not.toBe(+time);
  expect(codeOf(() => hub.cast(time, dayjs, { timeZone: 'Asia/Tokyo' }))).toBe('OUT_OF_RANGE');
  expect(codeOf(() => hub.cast(time, dayjs, { timeZone: 'Mars/Base' }))).toBe('INVALID_VALUE');
});

test('a zone is read, unless add has left it with the old offset', () => {
  vi.stubEnv('TZ', 'UTC');
  const before = dayjs.tz('2024-03-09 12:00', NY);
  expect(hub.convert(before, isoInstant)).toBe(`2024-03-09T12:00:00-05:00[${NY}]`);
  expect(codeOf(() => hub.convert(before.add(1, 'day'), isoInstant))).toBe('EXPLICIT_REQUIRED');
  expect(+hub.convert(before.add(1, 'day'), Date)).toBe(before.add(1, 'day').valueOf());
});

test('with no zone plugins, a zone is dropped only in a cast', () => {
  vi.stubEnv('TZ', NY);
  const bare = hubOf(dayjsAdapter(esmDayjs));
  const text = '1970-01-01T09:00:00+09:00[Asia/Tokyo]';
  expect(refusal(() => bare.convert(text, esmDayjs)).message).toContain('plugins');
  expect([+bare.cast(text, esmDayjs), +bare.convert('1970-01-01T00:00Z', esmDayjs)]).toEqual([0, 0]);
  expect(bare.convert(bare.convert(`2024-07-01[${NY}]`, esmDayjs), isoInstant)).toBe(
    `2024-07-01T00:00:00-04:00[${NY}]`,
  );
  expect(codeOf(() => dayjsAdapter({}))).toBe('INVALID_DEFINITION');
});
