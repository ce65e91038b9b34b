// Values at the edge of what a type holds, or of what its library means by them.
import * as joda from '@js-joda/core';
import dayjs from 'dayjs';
import { createHub } from 'measurand';
import { toMilliseconds } from 'measurand/duration';
import { ms } from 'measurand/symbols';
import { defineDuration, defineInstant, isoDuration, isoInstant } from 'measurand/traits';
import moment from 'moment-timezone';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { days, hub } from '../support/full-hub';
import { codeOf, refusal } from '../support/refusal';
import { DAY, durations, G, instants, wallClocks } from '../support/time-types';

test('a dayjs Duration has every field that its format needs', () => {
  expect(hub.convert('PT1H30M', days.duration).format('YYYY-MM-DD HH:mm:ss.SSS')).toBe(
    '0000-00-00 01:30:00.000',
  );
  expect(hub.convert(hub.convert('P1M2D', days.duration), isoDuration)).toBe('P1M2D');
});

test('a fraction of a day is a fixed length, though its library rounds it on a calendar', () => {
  for (const half of [moment.duration(0.5, 'days'), dayjs.duration({ days: 0.5 })]) {
    expect([toMilliseconds(half), hub.toNumber(half, ms)]).toEqual([43_200_000, 43_200_000]);
    expect(codeOf(() => hub.convert(half, isoDuration))).toBe('EXPLICIT_REQUIRED');
    expect(codeOf(() => hub.toNumber(half, ms, { relativeTo: '2024-01-01' }))).toBe('EXPLICIT_REQUIRED');
  }
});

test('a message says what is in the way', () => {
  expect(refusal(() => hub.convert('P1M-2D', Temporal.Duration)).message).toContain('mixed signs');
  expect(refusal(() => hub.convert('P1DT-2H', Temporal.Duration)).message).toContain('mixed signs');
  for (const count of [31, 365])
    expect(refusal(() => toMilliseconds(dayjs.duration(count, 'days'))).message).toMatch(
      /dayjs has turned its days into months.*dayjs\.duration\(\{ days/,
    );
});

test('a number that overflows is refused', () => {
  expect(codeOf(() => hub.toNumber({ weeks: 1e300 }, ms))).toBe('OUT_OF_RANGE');
});

test.each(['years', 'months', 'weeks', 'days', 'hours'])(
  '1e20 %s fit a target, or are OUT_OF_RANGE',
  (field) => {
    const outcomes = Object.values(durations)
      .filter(({ calendar }) => calendar)
      .filter(({ target }) => hub.explain({ [field]: 1e20 }, target).conversion === 'none')
      .map(({ target }) => [target, codeOf(() => hub.cast({ [field]: 1e20 }, target))]);
    expect(outcomes).toContainEqual([joda.Period, 'OUT_OF_RANGE']);
    expect(outcomes.filter(([, code]) => code !== 'OUT_OF_RANGE')).toEqual([]);
  },
);

test.each([
  [defineDuration, { seconds: 1 }, isoDuration],
  [defineInstant, { epochSeconds: 1 }, isoInstant],
])('a key that read should not give is refused, whatever came before: %#', (define, good, target) => {
  const own = createHub(
    define({ name: 'Box', is: Array.isArray, fields: ['seconds'], read: ([box]) => box }),
    target,
  );
  own.convert([good], target);
  expect(codeOf(() => own.convert([{ ...good, millis: 5 }], target))).toBe('INVALID_DEFINITION');
});

test('a Date from tedious keeps every digit', () => {
  const value = Object.defineProperty(new Date('2014-02-14T22:59:59.123Z'), 'nanosecondsDelta', {
    value: 0.0006264,
  });
  expect(hub.convert(value, isoInstant)).toBe('2014-02-14T22:59:59.1236264Z');
  expect(codeOf(() => hub.convert(value, Date))).toBe('INEXACT');
});

test('space and a byte-order mark around any text format are ignored', () => {
  const texts = [
    ...Object.values(durations).map((type) => [type, type.make(86_401n * G, 0, 0)]),
    ...Object.values({ ...instants, ...wallClocks }).map((type) => [type, type.make(5n * DAY, 'UTC')]),
  ]
    .filter(([, value]) => typeof value === 'string')
    // RFC 3339 allows no space around its text.
    .filter(([type]) => type !== instants.rfc3339);
  expect(texts.length).toBeGreaterThan(10);
  for (const [{ target, read }, text] of texts) {
    for (const padded of [`${text}\n`, `\ufeff${text}`, ` \t${text}\r\n`]) {
      expect(read(hub.convert(padded, target)), padded).toEqual(read(hub.convert(text, target)));
      expect(createHub(target).convert(padded, target), padded).toBe(createHub(target).convert(text, target));
    }
  }
});
