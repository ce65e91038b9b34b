import type { StandardSchemaV1 } from '@standard-schema/spec';
import { createEnv } from '@t3-oss/env-core';
import {
  absoluteOrigin,
  bigintRep,
  type ErrorCode,
  point,
  type Quantity,
  type QuantityPoint,
  quantity,
} from 'measurand';
import * as isq from 'measurand/isq';
import { degC, m, min } from 'measurand/symbols';
import { pointSchema, quantitySchema } from 'measurand/text';
import { assertType, expectTypeOf, test } from 'vitest';

const timeout = quantitySchema({ spec: isq.time, max: quantity(1, min) });

test('it is a Standard Schema whose output has the spec and the rep', () => {
  assertType<StandardSchemaV1>(timeout);
  assertType<StandardSchemaV1.InferInput<typeof timeout>>('30 s');
  assertType<StandardSchemaV1.InferInput<typeof timeout>>(quantity(1, min));
  expectTypeOf<StandardSchemaV1.InferOutput<typeof timeout>>().toEqualTypeOf<Quantity<typeof isq.time>>();
  const whole = quantitySchema({ rep: bigintRep, min: quantity(0, m) });
  expectTypeOf<StandardSchemaV1.InferOutput<typeof whole>['value']>().toEqualTypeOf<bigint>();
  const env = createEnv({ server: { TIMEOUT: timeout }, runtimeEnv: {} });
  expectTypeOf(env.TIMEOUT).toEqualTypeOf<Quantity<typeof isq.time>>();
});

test('a bound of another kind does not compile', () => {
  // @ts-expect-error
  quantitySchema({ spec: isq.time, max: quantity(1, m) });
});

test('an issue has a code', () => {
  expectTypeOf(timeout['~standard'].validate('').issues?.[0]?.code).toEqualTypeOf<ErrorCode | undefined>();
});

test('a point schema has the spec, the rep and the origin in its type', () => {
  const seaLevel = absoluteOrigin('seaLevel', isq.altitude);
  const altitude = pointSchema({
    spec: isq.altitude,
    origin: seaLevel,
    rep: bigintRep,
    min: point(0, m, seaLevel),
  });
  assertType<StandardSchemaV1>(altitude);
  expectTypeOf<StandardSchemaV1.InferOutput<typeof altitude>>().toEqualTypeOf<
    QuantityPoint<typeof isq.altitude, bigint, 'seaLevel'>
  >();
  assertType<StandardSchemaV1>(pointSchema({ spec: isq.temperature, max: point(30, degC) }));
  // @ts-expect-error
  pointSchema({ spec: isq.altitude, max: point(30, degC) });
  // @ts-expect-error
  pointSchema({ max: quantity(1, m) });
});
