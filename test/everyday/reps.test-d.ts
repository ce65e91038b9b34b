import Big from 'big.js';
import BigNumber from 'bignumber.js';
import Decimal from 'decimal.js';
import { quantity } from 'measurand';
import { mean, sum } from 'measurand/math';
import { decimalRep, type Rational, rational, rationalRep } from 'measurand/reps';
import { km, m } from 'measurand/symbols';
import { expectTypeOf, test } from 'vitest';

test("a value has its own library's type", () => {
  expectTypeOf(quantity(new Decimal(1), m, decimalRep(Decimal)).valueIn(km)).toEqualTypeOf<Decimal>();
  expectTypeOf(quantity(new Big(1), m, decimalRep(Big)).value).toEqualTypeOf<Big>();
  expectTypeOf(quantity(new BigNumber(1), m, decimalRep(BigNumber)).value).toEqualTypeOf<BigNumber>();
  const third = quantity(rational(1, 3), m, rationalRep);
  expectTypeOf(sum([third, quantity(1, m)]).value).toEqualTypeOf<Rational>();
  expectTypeOf(mean([third]).value).toEqualTypeOf<Rational>();
  // @ts-expect-error
  decimalRep(Number);
  // @ts-expect-error
  quantity(new Big(1), m, decimalRep(Decimal));
});
