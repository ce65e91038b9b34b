import {
  bigintRep,
  numberRep,
  type Quantity,
  type QuantityPoint,
  type QuantitySpec,
  quantity,
} from 'measurand';
import * as isq from 'measurand/isq';
import { m } from 'measurand/symbols';
import { fromJSON, parsePoint, parseQuantity, parseUnit } from 'measurand/text';
import { expectTypeOf, test } from 'vitest';

test('spec and rep type the result', () => {
  expectTypeOf(parseQuantity('')).toEqualTypeOf<Quantity>();
  expectTypeOf(parseQuantity('', { spec: isq.time, rep: bigintRep })).toEqualTypeOf<
    Quantity<typeof isq.time, bigint>
  >();
  expectTypeOf(parsePoint('', { spec: isq.temperature })).toEqualTypeOf<
    QuantityPoint<typeof isq.temperature>
  >();
  expectTypeOf(quantity(1, parseUnit('', { spec: isq.length }))).toExtend<Quantity<typeof isq.height>>();
  expectTypeOf(quantity(1, m).toNumber(parseUnit(''))).toEqualTypeOf<number>();
  expectTypeOf(fromJSON('')).toEqualTypeOf<
    Quantity<QuantitySpec, unknown> | QuantityPoint<QuantitySpec, unknown>
  >();
  expectTypeOf(fromJSON('', { expect: 'quantity', spec: isq.time, rep: numberRep })).toEqualTypeOf<
    Quantity<typeof isq.time>
  >();
});

test('the place that a result goes to does not give it a type that nothing checked', () => {
  // @ts-expect-error no spec was given
  const length: Quantity<typeof isq.length> = parseQuantity('');
  // @ts-expect-error no rep was given
  const exact: Quantity<QuantitySpec, bigint> = parseQuantity('');
  // @ts-expect-error no spec was given
  const reading: QuantityPoint<typeof isq.time> = parsePoint('');
  // @ts-expect-error no spec was given
  const stored: Quantity<typeof isq.length, unknown> = fromJSON('', { expect: 'quantity' });
  // @ts-expect-error a unit read from text is checked only at run time
  const unit: typeof m = parseUnit('');
  return [length, exact, reading, stored, unit];
});
