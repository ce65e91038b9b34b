import type { StandardSchemaV1 } from '@standard-schema/spec';
import { createEnv } from '@t3-oss/env-core';
import { bigintRep, type Quantity, quantity } from 'measurand';
import * as isq from 'measurand/isq';
import { m, min } from 'measurand/symbols';
import { quantitySchema } from 'measurand/text';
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
