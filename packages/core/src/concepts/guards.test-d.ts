import {
  type Dimension,
  type Quantity,
  type QuantityPoint,
  type QuantitySpec,
  quantity,
  type Rep,
} from 'measurand';
import {
  isDimension,
  isQuantity,
  isQuantityOf,
  isQuantityPointOf,
  isReferenceOf,
  isRepresentation,
  isUnitOf,
} from 'measurand/concepts';
import * as isq from 'measurand/isq';
import { m, s } from 'measurand/symbols';
import { unixEpoch } from 'measurand/units';
import { expectTypeOf, test } from 'vitest';

declare const input: unknown;
declare const parsed: Quantity;

test('guards narrow', () => {
  if (isDimension(input)) expectTypeOf(input).toEqualTypeOf<Dimension>();
  if (isRepresentation(input)) expectTypeOf(input).toEqualTypeOf<Rep>();
  if (isQuantity(input)) expectTypeOf(input).toEqualTypeOf<Quantity<QuantitySpec, unknown>>();
  if (isUnitOf(input, isq.length)) expectTypeOf(quantity(1, input)).toExtend<Quantity<typeof isq.height>>();
  if (isReferenceOf(input, isq.height))
    expectTypeOf(quantity(1, input)).toEqualTypeOf<Quantity<typeof isq.height>>();
  if (isQuantityPointOf(input, unixEpoch))
    expectTypeOf(input).toExtend<QuantityPoint<typeof isq.time, unknown, 'unixEpoch'>>();
});

test('a narrowed quantity keeps its rep, and is checked from then on', () => {
  if (!isQuantityOf(parsed, isq.length)) return expectTypeOf(parsed).toEqualTypeOf<Quantity>();
  expectTypeOf(parsed).toExtend<Quantity<typeof isq.length>>();
  expectTypeOf(parsed.valueIn(m)).toEqualTypeOf<number>();
  // @ts-expect-error a length has no value in seconds
  parsed.valueIn(s);
});

test('a value that fails a guard keeps its type', () => {
  if (!isQuantityOf(parsed, isq.length.dimension)) expectTypeOf(parsed).toEqualTypeOf<Quantity>();
  if (!isQuantityOf(parsed, parsed.spec)) expectTypeOf(parsed).toEqualTypeOf<Quantity>();
  const metres = quantity(1, m);
  if (!isQuantityOf(metres, m)) expectTypeOf(metres).not.toBeNever();
});
