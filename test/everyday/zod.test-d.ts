import { createHub, type Quantity, type QuantityPoint, quantity, type StoredQuantity } from 'measurand';
import * as isq from 'measurand/isq';
import { m, s } from 'measurand/symbols';
import { pointSchema, quantitySchema } from 'measurand/text';
import { date, isoInstant } from 'measurand/traits';
import { toZod } from 'measurand/zod';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';

const instant = createHub(date).codec(isoInstant, Date);
const timeout = quantitySchema({ spec: isq.time });
const Job = z.object({
  at: toZod(z, instant),
  waits: toZod(z, timeout).array(),
  oven: toZod(z, pointSchema({ spec: isq.temperature })).optional(),
});

test('both directions are typed', () => {
  expectTypeOf<z.infer<typeof Job>>().toEqualTypeOf<{
    at: Date;
    waits: Quantity<typeof isq.time>[];
    oven?: QuantityPoint<typeof isq.temperature> | undefined;
  }>();
  expectTypeOf<z.input<typeof Job>['at']>().toEqualTypeOf<string>();
  expectTypeOf<z.input<typeof Job>['waits'][number]>().toEqualTypeOf<
    string | StoredQuantity | Quantity<typeof isq.time, unknown>
  >();
  expectTypeOf(z.encode(Job, { at: new Date(), waits: [quantity(1, s)] }).at).toEqualTypeOf<string>();
  // @ts-expect-error
  z.encode(Job, { at: new Date(), waits: [quantity(1, m)] });
});

test('zod/mini gets a schema of its own kind', () => {
  const at = toZod(mini, instant);
  expectTypeOf(at).not.toHaveProperty('optional');
  expectTypeOf(mini.object({ at }).parse({})).toEqualTypeOf<{ at: Date }>();
});

test('a wrong argument does not compile', () => {
  // @ts-expect-error
  toZod(z, z.string());
  // @ts-expect-error
  toZod(z, isoInstant);
  // @ts-expect-error
  toZod({}, timeout);
});
