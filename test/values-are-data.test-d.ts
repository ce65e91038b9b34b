import { point, type Quantity, quantity } from 'measurand';
import type * as isq from 'measurand/isq';
import { degC, ft, K, m, s } from 'measurand/symbols';
import { expectTypeOf, test } from 'vitest';
import { reactive, readonly, ref } from 'vue';

const q = quantity(1, m);

test("Vue's mapped types leave a value usable, and still checked", () => {
  const state = readonly({ q, outside: point(20, degC), unit: ft });
  expectTypeOf(state.q.toNumber(ft)).toEqualTypeOf<number>();
  expectTypeOf(state.outside.toNumber(K)).toEqualTypeOf<number>();
  expectTypeOf(q.add(state.q).to(state.unit)).toExtend<Quantity<typeof isq.length>>();
  expectTypeOf(state.q.div(quantity(1, s))).toExtend<Quantity<typeof isq.speed>>();
  expectTypeOf(reactive({ q }).q.add(ref(q).value)).toExtend<Quantity<typeof isq.length>>();
  // @ts-expect-error another dimension
  state.q.toNumber(s);
});
