import { ZonedDateTime } from '@internationalized/date';
import { DateTime, Duration, Interval } from 'luxon';
import * as math from 'mathjs';
import { checkQuantityLike, checkQuantityPointLike } from 'measurand/laws';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { hub } from './support/full-hub';
import { DAY, durations, G, instants, timesOfDay, wallClocks } from './support/time-types';

const millis = [-8.64e15, -1500, 0, 1, 1_700_000_000_123, 8.64e15];
const nanos = [-(10n ** 21n) - 1n, -1n, 0n, 1_700_000_000_123_456_789n];
const utc = (count) => DateTime.fromMillis(count, { zone: 'utc' });

const quantitySamples = new Map([
  [
    'Temporal.Duration',
    ['PT0S', 'PT90M', '-P200DT0.000000001S', 'P1W'].map((text) => Temporal.Duration.from(text)),
  ],
  [
    'luxon.Duration',
    [
      {},
      { seconds: 1.001 },
      { milliseconds: 1001 },
      { hours: 1, minutes: -30 },
      { days: 200, milliseconds: 1e-6 },
      { seconds: 1 / 3 },
    ].map((fields) => Duration.fromObject(fields)),
  ],
  ['date-fns Interval', [{ start: 0, end: new Date(5) }]],
  ['luxon.Interval', [Interval.fromDateTimes(utc(0), utc(5))]],
  [
    'math.Unit',
    [
      math.unit('3 in'),
      math.unit('-5 km'),
      math.unit('1.1 h'),
      math.unit('2 psi'),
      math.unit(math.bignumber('0.1'), 'ft'),
      math.unit(math.fraction(1, 3), 'm'),
    ],
  ],
  [
    'hrtime',
    [
      [0, 0],
      [-2, 500_000_000],
      [1_700_000_000, 123_456_789],
    ],
  ],
  ['prometheusDuration', ['0', '90s', '1y2w', '1d1ms']],
  ['isoDuration', ['PT0S', '-PT1S', 'P1DT0.000000001S']],
  [
    'protobufDuration',
    [{ seconds: -1, nanos: -5 }, { seconds: '7' }, { seconds: 315_576_000_000n, nanos: 999_999_999 }],
  ],
]);

const pointSamples = new Map([
  ['Temporal.Instant', nanos.map((count) => new Temporal.Instant(count))],
  ['Temporal.ZonedDateTime', nanos.map((count) => new Temporal.ZonedDateTime(count, 'Europe/Paris'))],
  ['Temporal.PlainDateTime', [Temporal.PlainDateTime.from('2024-11-03T01:30')]],
  ['Temporal.PlainDate', [Temporal.PlainDate.from('2024-02-29')]],
  ['luxon.DateTime', [...millis, 1.5].map(utc)],
  ['math.Unit', [math.unit('20 degC'), math.unit('-40 degF'), math.unit('300 K')]],
  ['Date', millis.map((count) => new Date(count))],
  [
    'protobufTimestamp',
    [
      { seconds: -2n, nanos: 500_000_000 },
      { seconds: 253_402_300_799, nanos: 999_999_999 },
    ],
  ],
]);

/** A few values of a type that has no samples above, made with its own API. */
function made(trait, types, ...fields) {
  const type = Object.values(types).find(({ target }) => target === trait || target === trait.type);
  return type && fields.map((each) => type.make(...each));
}

test.each(hub.quantityLikes)('the quantity trait $name keeps the laws', (trait) => {
  const samples =
    quantitySamples.get(trait.name) ??
    made(trait, durations, [0n, 0, 0], [90n * G, 0, 2], [-86_401n * G, 0, -1]);
  expect(checkQuantityLike(trait, samples)).toEqual([]);
});

test.each(hub.pointLikes)('the point trait $name keeps the laws', (trait) => {
  const samples =
    pointSamples.get(trait.name) ??
    made(trait, timesOfDay, [0n], [34_215n * G]) ??
    made(
      trait,
      [...Object.values(instants), ...Object.values(wallClocks)],
      [-DAY, 'UTC'],
      [19_000n * DAY, trait.type === ZonedDateTime ? 'Asia/Tokyo' : '+05:45'],
    );
  expect(checkQuantityPointLike(trait, samples, { options: { timeZone: 'UTC' } })).toEqual([]);
});
