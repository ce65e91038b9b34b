import { type Quantity, quantity, reference } from 'measurand';
import * as isq from 'measurand/isq';
import { maxOf, mean, round, split, sum } from 'measurand/math';
import { cm, ft, inch, km, m } from 'measurand/symbols';
import { assertType, test } from 'vitest';
import { reactive, readonly } from 'vue';

test("math takes the lists of Vue's state", () => {
  const widths = [quantity(1, reference(isq.width, m))];
  for (const state of [reactive({ widths }), readonly({ widths })]) {
    assertType<Quantity<typeof isq.width>>(sum(state.widths, km));
    assertType<Quantity<typeof isq.width>>(round(mean(state.widths), cm));
    assertType<Quantity<typeof isq.width>[]>(split(maxOf(state.widths), [ft, inch]));
  }
});
