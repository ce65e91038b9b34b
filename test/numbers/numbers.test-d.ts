import { createHub, point, type Quantity, quantity, reference } from 'measurand';
import * as isq from 'measurand/isq';
import { B, degC, m, ms, s } from 'measurand/symbols';
import { parseUnit } from 'measurand/text';
import {
  date,
  isoDuration,
  isoWallClock,
  kubernetesQuantity,
  numberIn,
  spreadsheetDate,
  unixNanoseconds,
  unixSeconds,
} from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import { expectTypeOf, test } from 'vitest';

const now = new Date();

test('a number comes in as a number, and a bigint as a bigint', () => {
  const height = numberIn(reference(isq.height, m));
  const hub = createHub(height);
  expectTypeOf(hub.quantity(2)).toEqualTypeOf<Quantity<typeof isq.height, number>>();
  expectTypeOf(hub.quantity(2n)).toEqualTypeOf<Quantity<typeof isq.height, bigint>>();
  expectTypeOf(hub.quantity('2', { from: height }).value).toEqualTypeOf<number | bigint>();
  // @ts-expect-error A height is no time.
  hub.convert(2, s);
  // @ts-expect-error A time is no height.
  hub.convert(quantity(2, s), height);
});

test('int64 types what a whole one writes', () => {
  const [whole, seconds] = [numberIn(ms, { whole: true }), numberIn(s)];
  const hub = createHub(whole, seconds, isoDuration, date, unixSeconds, unixNanoseconds);
  expectTypeOf(hub.convert('PT1S', seconds)).toEqualTypeOf<number>();
  expectTypeOf(hub.convert('PT1S', whole)).toEqualTypeOf<number>();
  expectTypeOf(hub.convert('PT1S', whole, { int64: 'bigint' })).toEqualTypeOf<bigint>();
  expectTypeOf(hub.cast(now, unixSeconds)).toEqualTypeOf<number>();
  expectTypeOf(hub.cast(now, unixSeconds, { int64: 'string' })).toEqualTypeOf<string>();
  expectTypeOf(hub.convert(now, unixNanoseconds)).toEqualTypeOf<bigint>();
  expectTypeOf(hub.convert(now, unixNanoseconds, { int64: 'number' })).toEqualTypeOf<number>();
  expectTypeOf(hub.convert(5, Date, { from: unixSeconds })).toEqualTypeOf<Date>();
  // @ts-expect-error There is no such type.
  hub.convert('PT1S', whole, { int64: 'long' });
  // @ts-expect-error An instant is no duration.
  hub.convert(now, whole);
});

test('point and origin make a point', () => {
  const [celsius, sinceEpoch] = [numberIn(degC, { point: true }), numberIn(s, { origin: unixEpoch })];
  const hub = createHub(celsius, sinceEpoch, date);
  expectTypeOf(hub.convert(point(20, degC), celsius)).toEqualTypeOf<number>();
  expectTypeOf(hub.convert(now, sinceEpoch)).toEqualTypeOf<number>();
  expectTypeOf(createHub(celsius).point(20).offset.value).toEqualTypeOf<number>();
  expectTypeOf(numberIn(degC, { delta: true }).role).toEqualTypeOf<'quantity'>();
  // @ts-expect-error An instant is no temperature.
  hub.convert(now, celsius);
  // @ts-expect-error It cannot be both.
  numberIn(degC, { point: true, delta: true });
  expectTypeOf(numberIn(parseUnit('ms'), { origin: unixEpoch }).role).toEqualTypeOf<'point'>();
  // @ts-expect-error A length does not count from an instant.
  numberIn(m, { origin: unixEpoch });
});

test('date1904 is an option at either end', () => {
  const hub = createHub(spreadsheetDate, isoWallClock);
  expectTypeOf(hub.convert(1, isoWallClock, { date1904: true })).toEqualTypeOf<string>();
  expectTypeOf(hub.convert('2024-01-01', spreadsheetDate, { date1904: true })).toEqualTypeOf<number>();
  // @ts-expect-error It is a boolean.
  hub.convert(1, isoWallClock, { date1904: 1 });
});

test('a codec is typed both ways', () => {
  const hub = createHub(date, isoDuration);
  const stamp = hub.codec(unixSeconds, Date);
  expectTypeOf(stamp.decode('5')).toEqualTypeOf<Date>();
  expectTypeOf(stamp.encode(now)).toEqualTypeOf<number>();
  const timeout = hub.codec(numberIn(ms, { whole: true }), isoDuration, { int64: 'bigint' });
  expectTypeOf(timeout.encode('PT1S')).toEqualTypeOf<bigint>();
  expectTypeOf(hub.codec(numberIn(s, { origin: unixEpoch }), Date).encode(now)).toEqualTypeOf<number>();
  expectTypeOf(hub.codec(numberIn(s), ms).decode(5).value).toEqualTypeOf<number>();
});

test('a Kubernetes quantity is text', () => {
  const memory = kubernetesQuantity(B);
  const hub = createHub(memory);
  expectTypeOf(hub.convert(quantity(1, B), memory)).toEqualTypeOf<string>();
  expectTypeOf(hub.quantity('1Ki').value).toEqualTypeOf<number | bigint>();
  // @ts-expect-error A length is no amount of data.
  hub.convert(quantity(1, m), memory);
});
