import {
  baseDimension,
  createHub,
  kindOf,
  namedUnit,
  type Quantity,
  quantity,
  quantitySpec,
} from 'measurand';
import { isQuantity } from 'measurand/concepts';
import { speedOfLight } from 'measurand/constants';
import * as isq from 'measurand/isq';
import { ft, s } from 'measurand/symbols';
import { fromJSON, parseQuantity } from 'measurand/text';
import { metre } from 'measurand/units';

// These are exported so that the compiler must be able to name their types in a declaration file.
export const money = quantitySpec('money', baseDimension('¤'));
export const euro = namedUnit('EUR', kindOf(money));
export const price = quantity(3, euro.per(metre)).add(quantity(1, euro.per(ft)));
export const hub = createHub();

const stored = JSON.stringify(parseQuantity('12 in'));
const height: Quantity<typeof isq.height, unknown> = fromJSON(stored, { expect: 'quantity' }).as(isq.height);
const light = quantity(1, speedOfLight).mul(quantity(1, s));
console.log(`${height.to(ft)}, ${light.to(metre)}, ${isQuantity(light)}`);
