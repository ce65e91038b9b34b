// Asks a Quantity of any copy of measurand for its length, with no model loaded here.
import type { Quantity, QuantitySpec } from '@measurand/core';
import { brand, fail } from '@measurand/core/internal';
import { checkCount } from '@measurand/time/internal';
import { countFromJSON } from './earlier-copies';

type AnyQuantity = Pick<Quantity<QuantitySpec, unknown>, 'value' | 'spec' | 'toJSON'>;

/** Core's own, which its declarations leave out. */
interface Askable {
  _inPartsOfSecond?(parts: bigint, count: 'nearest' | 'whole'): unknown;
}

export const isModelValue = (value: unknown): value is AnyQuantity =>
  typeof value === 'object' && value !== null && brand in value && 'toJSON' in value;

/** How many `parts` of a second it lasts: the nearest double, or a bigint if it is a whole number of them. */
export function countOf(quantity: AnyQuantity, parts: bigint, count: 'nearest' | 'whole'): unknown {
  const isTime =
    !('origin' in quantity) && `${quantity.spec.dimension}` === 'T' && quantity.spec.nestedKinds.length === 0;
  if (!isTime) fail('INCOMPATIBLE', `${quantity} is no duration. Give a quantity of time.`);
  if (typeof quantity.value === 'number') checkCount(quantity.value, 'number');
  const askable = quantity as Askable;
  return askable._inPartsOfSecond
    ? askable._inPartsOfSecond(parts, count)
    : countFromJSON(quantity, parts, count);
}
