import {
  absoluteOrigin,
  converter,
  delta,
  point,
  type Quantity,
  type QuantityPoint,
  type QuantitySpec,
  quantity,
  reference,
  relativeOrigin,
} from 'measurand';
import * as isq from 'measurand/isq';
import { degC, degF, K, km, m, s } from 'measurand/symbols';
import { absoluteZero, icePoint, unixEpoch } from 'measurand/units';
import { expectTypeOf, test } from 'vitest';

const seaLevel = absoluteOrigin('seaLevel', isq.altitude);
const ground = absoluteOrigin('ground', isq.altitude);
const warm = point(20, degC);
const instant = point(1n, s, unixEpoch);

test('points and quantities combine as on a line', () => {
  expectTypeOf(warm).toEqualTypeOf<QuantityPoint<typeof isq.temperature, number, 'absoluteZero'>>();
  expectTypeOf(warm.add(delta(1, degF)).sub(quantity(1, K)).to(degF).withOrigin(icePoint)).toEqualTypeOf(
    warm,
  );
  expectTypeOf(warm.sub(point(300, K))).toEqualTypeOf<Quantity<typeof isq.temperature>>();
  expectTypeOf(warm.from(absoluteZero)).toEqualTypeOf<Quantity<typeof isq.temperature>>();
  expectTypeOf(instant.add(quantity(0.5, s))).toExtend<QuantityPoint<typeof isq.time, bigint>>();
  expectTypeOf(instant.sub(instant).value).toEqualTypeOf<bigint>();
  expectTypeOf(
    point(1, m, relativeOrigin('camp', point(5, km, seaLevel))).lt(point(1, m, seaLevel)),
  ).toEqualTypeOf<boolean>();
});

test('what makes no sense does not compile', () => {
  // @ts-expect-error point + point
  warm.add(warm);
  // @ts-expect-error a quantity times a point
  quantity(2, s).mul(warm);
  // @ts-expect-error scaling a point
  warm.mul(2);
  // @ts-expect-error another dimension
  warm.add(quantity(1, m));
  // @ts-expect-error a point against a quantity
  warm.lt(quantity(1, K));
  // @ts-expect-error unrelated origins
  point(1, m, seaLevel).sub(point(1, m, ground));
  // @ts-expect-error unrelated origins
  point(1, m, seaLevel).equals(point(1, m, ground));
  // @ts-expect-error unrelated origins
  point(1, m, seaLevel).withOrigin(ground);
  // @ts-expect-error an altitude origin refuses a width
  point(1, reference(isq.width, m), seaLevel);
  // @ts-expect-error and so does a point from it
  point(1, m, seaLevel).add(quantity(1, reference(isq.width, m)));
  // @ts-expect-error a unit of another kind
  point(1, m, unixEpoch);
});

test('generic functions over points need no casts', () => {
  const midpoint = <S extends QuantitySpec, Root extends string>(
    a: QuantityPoint<S, number, Root>,
    b: QuantityPoint<S, number, Root>,
  ): QuantityPoint<S, number, Root> => a.add(b.sub(a).div(2));
  expectTypeOf(midpoint(warm, point(1, K))).toEqualTypeOf(warm);
});

test('a converter is typed by its input', () => {
  const toKm = converter(m, km);
  expectTypeOf([1, 2].map(toKm)).toEqualTypeOf<number[]>();
  expectTypeOf(toKm([1, 2])).toEqualTypeOf<number[]>();
  expectTypeOf(toKm(new Int16Array(2))).toEqualTypeOf<Float64Array>();
  // @ts-expect-error another dimension
  converter(m, s);
});
