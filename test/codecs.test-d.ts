import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import * as luxon from 'luxon';
import * as math from 'mathjs';
import { type Codec, createHub, point, type Quantity, type QuantityPoint, quantity } from 'measurand';
import * as isq from 'measurand/isq';
import { degC, h, kg, m, s } from 'measurand/symbols';
import { temporalAdapter } from 'measurand/temporal';
import {
  date,
  durationText,
  isoDuration,
  isoInstant,
  numberIn,
  unixNanoseconds,
  unixSeconds,
} from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import { Temporal } from 'temporal-polyfill';
import { expectTypeOf, test } from 'vitest';
import { hub as fullHub } from './support/full-hub';

const hub = createHub(temporalAdapter(Temporal), date);

test('a codec is typed in both directions', () => {
  const createdAt = hub.codec(unixSeconds, Temporal.Instant);
  expectTypeOf(createdAt.decode('5')).toEqualTypeOf<Temporal.Instant>();
  expectTypeOf(createdAt.encode(Temporal.Now.instant())).toEqualTypeOf<number>();
  expectTypeOf(createdAt).toExtend<Codec<number, Temporal.Instant>>();
  expectTypeOf(hub.codec(isoInstant, Date)).toEqualTypeOf<Codec<string, Date>>();
  // @ts-expect-error a Date is not its type
  createdAt.encode(new Date());
  // @ts-expect-error nor is it the format
  createdAt.decode(new Date());
});

test('it is a Standard Schema and a Standard JSON Schema', () => {
  const sent = hub.codec(isoInstant, Date);
  expectTypeOf(sent).toExtend<StandardSchemaV1<string, Date>>();
  expectTypeOf(sent).toExtend<StandardJSONSchemaV1<string, Date>>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof sent>>().toEqualTypeOf<Date>();
});

test('a list reads all its formats, and writes the first', () => {
  const timeout = hub.codec([numberIn(s), durationText], Temporal.Duration, { min: 1, max: '5m' });
  expectTypeOf(timeout.encode).returns.toEqualTypeOf<number>();
  timeout.decode('5m');
});

test('int64 chooses what it writes', () => {
  expectTypeOf(hub.codec(unixNanoseconds, Date).encode).returns.toEqualTypeOf<bigint>();
  expectTypeOf(hub.codec(unixNanoseconds, Date, { int64: 'string' }).encode).returns.toEqualTypeOf<string>();
});

test('the model may be its type', () => {
  const weight = hub.codec(numberIn(kg), kg);
  expectTypeOf(weight.decode(5)).toExtend<Quantity<typeof isq.mass>>();
  weight.encode(quantity(5n, kg));
  // @ts-expect-error a length
  weight.encode(quantity(5, m));
  expectTypeOf(hub.codec(isoDuration, isq.time).decode('PT1S').value).toEqualTypeOf<bigint>();
  expectTypeOf(hub.codec(isoInstant, unixEpoch).decode('')).toExtend<
    QuantityPoint<typeof isq.time, bigint>
  >();
  hub.codec(isoInstant, unixEpoch).encode(point(1, s, unixEpoch));
});

test('a library keeps its own finer types', () => {
  const sent = fullHub.codec(isoInstant, luxon.DateTime);
  expectTypeOf(sent.decode('')).toEqualTypeOf<luxon.DateTime<true>>();
  sent.encode(luxon.DateTime.fromISO(''));
  expectTypeOf(
    fullHub.codec(numberIn(degC, { point: true }), math.Unit).decode(5),
  ).toEqualTypeOf<math.Unit>();
});

test('its options are those of its ends', () => {
  hub.codec(unixSeconds, Temporal.ZonedDateTime, { timeZone: 'UTC', cast: true, rounding: 'ceil' });
  hub.codec(isoDuration, h, { relativeTo: '2024-01-01' });
  // @ts-expect-error a bound is written in the format
  hub.codec(isoDuration, h, { max: 5 });
  // @ts-expect-error an instant has no largestUnit
  hub.codec(isoInstant, Date, { largestUnit: 'hour' });
});

test('a pair that can never convert does not compile', () => {
  // @ts-expect-error a duration is not an instant
  hub.codec(isoDuration, Date);
  // @ts-expect-error one of the list is not
  hub.codec([isoDuration, isoInstant], Temporal.Duration);
  // @ts-expect-error a mass is not a duration
  hub.codec(numberIn(kg), Temporal.Duration);
  // @ts-expect-error a temperature is not an instant
  hub.codec(numberIn(degC, { point: true }), Date);
  // @ts-expect-error an Interval is a source only
  fullHub.codec(isoDuration, luxon.Interval);
  // @ts-expect-error the hub has no Luxon
  hub.codec(isoInstant, luxon.DateTime);
});

test('a trait that is named need not be in the hub', () => {
  expectTypeOf(hub.convert(new Date(), unixSeconds)).toEqualTypeOf<number>();
  expectTypeOf(hub.convert(5, Date, { from: unixSeconds })).toEqualTypeOf<Date>();
  expectTypeOf(hub.cast('5', Temporal.Duration, { from: numberIn(s) })).toEqualTypeOf<Temporal.Duration>();
  expectTypeOf(hub.quantity(5, { from: numberIn(kg) })).toExtend<Quantity<typeof isq.mass>>();
  hub.point(5n, { from: unixNanoseconds });
  hub.toNumber('P1M', h, { from: isoDuration, relativeTo: '2024-01-01' });
  // @ts-expect-error nothing says what the number is
  hub.convert(5, Date);
  // @ts-expect-error a mass is not a duration
  hub.convert(5, Temporal.Duration, { from: numberIn(kg) });
  // @ts-expect-error it is no trait
  hub.convert(new Date(), Date, { from: 'date' });
});
