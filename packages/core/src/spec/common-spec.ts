import { samePowers } from '../exact/powers';
import { namedIn, type QuantitySpec } from './quantity-spec';

function meet(a: QuantitySpec, b: QuantitySpec): QuantitySpec | undefined {
  if (samePowers(a._terms, b._terms)) return a._bare && !b._bare ? b : a;
  return (a._rules ?? b._rules)?.nearest(a, b);
}

/** A bare `one` stands for a nested kind that is defined as a ratio, such as an angle, but not for a count of bits. */
const standsFor = (plain: QuantitySpec, nested: QuantitySpec): boolean =>
  plain._bare && !plain._terms.size && !!namedIn(nested._terms) && !!namedIn(nested._nested)?._equation;

/** The spec of a quantity once it is in a unit of `kind`. An angle does not go back into `one` by itself. */
export const specInUnit = (spec: QuantitySpec, kind: QuantitySpec): QuantitySpec | undefined =>
  standsFor(spec, kind) ? kind : meet(spec, kind);

/** The spec of a sum, if both are of one kind, whichever comes first. Bq + 1/s is still an activity. */
export function commonSpec(a: QuantitySpec, b: QuantitySpec): QuantitySpec | undefined {
  if (standsFor(a, b)) return b;
  if (standsFor(b, a)) return a;
  // Where neither is more specific, a product of named specs wins over a bare one, and then the alphabet decides.
  const leads = a._bare === b._bare ? a.id <= b.id : b._bare;
  return leads ? meet(a, b) : meet(b, a);
}
