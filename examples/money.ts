// A system of your own: a base dimension, a hierarchy, units and an origin, typed like the built-in ones.
import {
  absoluteOrigin,
  baseDimension,
  kindOf,
  mag,
  namedUnit,
  type Quantity,
  type QuantitySpec,
  quantitySpec,
} from 'measurand';
import * as isq from 'measurand/isq';

export const money = quantitySpec('money', baseDimension('¤'));
export const income = quantitySpec('income', money);
export const salary = quantitySpec('salary', income);
export const expense = quantitySpec('expense', money);
export const wage = quantitySpec('wage', money.div(isq.time));

export const euro = namedUnit('EUR', kindOf(money));
export const cent = namedUnit('cent', euro.scaled(mag(1, 100)), { prefixable: false });

/** A balance is a point: payments move it, and two balances do not add. */
export const emptyAccount = absoluteOrigin('emptyAccount', money);

export function earnings(
  rate: Quantity<typeof wage>,
  worked: Quantity<typeof isq.time>,
): Quantity<typeof income> {
  return rate.mul(worked).as(income);
}

/** Generic over every quantity and rep, with no cast. */
export function total<S extends QuantitySpec, Value>(
  first: Quantity<S, Value>,
  ...rest: Quantity<S, Value>[]
): Quantity<S, Value> {
  return rest.reduce((sum, next) => sum.add(next), first);
}
