import {
  absoluteOrigin,
  bigintRep,
  delta,
  point,
  type Quantity,
  type QuantityPoint,
  type QuantitySpec,
  quantity,
  reference,
} from 'measurand';
import * as isq from 'measurand/isq';
import { asin, atan2, clamp, hypot, lerp, maxOf, mean, minOf, round, sin, split, sum } from 'measurand/math';
import { Bq, cm, deg, degC, degF, ft, Hz, h, inch, km, m, ns, percent, rad, s } from 'measurand/symbols';
import { unixEpoch } from 'measurand/units';
import { assertType, expectTypeOf, test } from 'vitest';

type Width = Quantity<typeof isq.width>;
type Length = Quantity<typeof isq.length>;

const width = quantity(1, reference(isq.width, m));
const height = quantity(1, reference(isq.height, m));
const time = quantity(1, s);
const reading = point(20, degC);
const instant = point(1n, ns, unixEpoch);
declare const unknown: Quantity;

test('each function keeps the spec', () => {
  expectTypeOf(sum([width, width])).toEqualTypeOf<Width>();
  expectTypeOf(sum(new Set([width]), km)).toEqualTypeOf<Width>();
  expectTypeOf(mean([width])).toEqualTypeOf<Width>();
  expectTypeOf(minOf([width])).toEqualTypeOf<Width>();
  expectTypeOf(maxOf([width])).toEqualTypeOf<Width>();
  expectTypeOf(clamp(width, width, width)).toEqualTypeOf<Width>();
  expectTypeOf(lerp(width, width, quantity(5, percent))).toEqualTypeOf<Width>();
  expectTypeOf(round(width, cm)).toEqualTypeOf<Width>();
  expectTypeOf(round(width, quantity(5, cm))).toEqualTypeOf<Width>();
  expectTypeOf(split(width, [ft, inch])).toEqualTypeOf<[Width, Width]>();
  expectTypeOf(split(width, new Set([ft, inch]))).toEqualTypeOf<Width[]>();
  expectTypeOf(hypot(width, width)).toEqualTypeOf<Width>();
  expectTypeOf(hypot([width, width])).toEqualTypeOf<Width>();
  expectTypeOf(hypot(...[width].map((side) => side))).toEqualTypeOf<Width>();
  assertType<Width>(clamp(width, quantity(0, m), quantity(1, km)));
  assertType<Length>(sum([], km));
  assertType<Quantity<typeof isq.phaseAngle>>(asin(0.5));
  sum([width, unknown]);
  sin(unknown);
  sin(quantity(1n, rad));
  sin(atan2(width, height));
});

test('members of one kind give their common spec', () => {
  assertType<Length>(sum([width, height]));
  assertType<Length>(hypot(width, height));
  // @ts-expect-error a width plus a height is no width
  assertType<Width>(sum([width, height]));
  // @ts-expect-error nor does the place that a result goes to decide
  assertType<Length>(sum([time]));
});

test('points stay points', () => {
  type Reading = typeof reading;
  expectTypeOf(mean([reading, point(70, degF)])).toEqualTypeOf<Reading>();
  expectTypeOf(maxOf([reading])).toEqualTypeOf<Reading>();
  expectTypeOf(lerp(reading, reading, 0.5)).toEqualTypeOf<Reading>();
  expectTypeOf(clamp(reading, reading, reading)).toEqualTypeOf<Reading>();
  expectTypeOf(round(reading, delta(0.5, degC))).toEqualTypeOf<Reading>();
  expectTypeOf(mean([instant])).toEqualTypeOf<typeof instant>();
});

test('reps follow the rules of add and div', () => {
  const whole = quantity(1n, m);
  expectTypeOf(sum([whole]).value).toEqualTypeOf<bigint>();
  expectTypeOf(sum([], m, { rep: bigintRep }).value).toEqualTypeOf<bigint>();
  expectTypeOf(sum([whole, width]).value).toEqualTypeOf<number>();
  expectTypeOf(mean([whole]).value).toEqualTypeOf<number>();
  expectTypeOf(mean([whole], { rounding: 'floor' }).value).toEqualTypeOf<bigint>();
  expectTypeOf(round(whole, km).value).toEqualTypeOf<bigint>();
  expectTypeOf(hypot(whole, whole).value).toEqualTypeOf<number>();
});

test('generic code needs no cast', () => {
  const _total = <S extends QuantitySpec>(parts: Quantity<S>[]): Quantity<S> => sum(parts);
  const _middle = <S extends QuantitySpec>(parts: Iterable<Quantity<S>>): Quantity<S> => mean(parts);
  const _least = <S extends QuantitySpec>(parts: Quantity<S>[]): Quantity<S> => minOf(parts);
  const _inKm = <S extends typeof isq.length>(parts: Quantity<S>[]): Quantity<S> => round(sum(parts, km), km);
  const _each = <Q extends Length>(parts: readonly Q[]): Q => maxOf(parts);
  const _usual = <S extends QuantitySpec>(points: QuantityPoint<S>[]): QuantityPoint<S> => mean(points);
});

test('wrong kinds and misplaced points do not compile', () => {
  // @ts-expect-error
  sum([width, time]);
  // @ts-expect-error
  sum([quantity(1, Hz), quantity(1, Bq)]);
  // @ts-expect-error
  sum([width], h);
  // @ts-expect-error
  sum([reading, reading]);
  // @ts-expect-error
  mean([width, time]);
  // @ts-expect-error
  mean([reading, delta(1, degC)]);
  // @ts-expect-error
  maxOf([reading, instant]);
  // @ts-expect-error
  minOf([instant, point(1n, ns, absoluteOrigin('boot', isq.time))]);
  // @ts-expect-error
  clamp(width, time, time);
  // @ts-expect-error
  lerp(width, time, 0.5);
  // @ts-expect-error
  lerp(width, width, width);
  // @ts-expect-error
  round(width, s);
  // @ts-expect-error
  round(width, time);
  // @ts-expect-error
  round(reading, reading);
  // @ts-expect-error
  split(width, [ft, s]);
  // @ts-expect-error
  split(reading, [degC]);
  // @ts-expect-error
  hypot(width, time);
  // @ts-expect-error
  sin(width);
  // @ts-expect-error
  sin(30);
  // @ts-expect-error
  asin(quantity(1, deg));
  // @ts-expect-error
  atan2(width, time);
});

test('nor does a list that is plainly empty', () => {
  // @ts-expect-error
  sum([]);
  // @ts-expect-error
  mean([]);
  // @ts-expect-error
  minOf([]);
  // @ts-expect-error
  hypot([]);
});
