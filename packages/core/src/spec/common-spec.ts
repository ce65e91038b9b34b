import { samePowers, substitute } from '../exact/powers';
import { compareSpecs } from './convertibility';
import { hasDerivedKind, kindOf, lineage, specificity } from './kind';
import { memberOf, namedIn, product, type QuantitySpec } from './quantity-spec';

/** The nearest spec that both convert to. It keeps the more specific kind, and otherwise that of `first`. */
function meet(first: QuantitySpec, second: QuantitySpec): QuantitySpec | undefined {
  if (first.equals(second)) return first;
  if (compareSpecs(first, second) === 'none' || !samePowers(first._nested, second._nested)) return undefined;
  const [a, b] = specificity(second) > specificity(first) ? [second, first] : [first, second];
  if (b._bare) return a;
  if (a._bare) return b._name || !hasDerivedKind(a) ? b : memberOf(a);
  const receives = (spec: QuantitySpec): boolean => compareSpecs(b, spec) === 'implicit';
  if (a._name) return lineage(a).find((ancestor) => ancestor._isKind || receives(ancestor));
  const ancestorsOfB = [...b._terms.keys()].flatMap(lineage);
  const nearest = product(
    substitute(
      a._terms,
      (term) => (lineage(term).find((up) => up._isKind || ancestorsOfB.includes(up)) as QuantitySpec)._terms,
    ),
    false,
  );
  return receives(nearest) ? nearest : memberOf(kindOf(a));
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
  const leads = a._bare === b._bare ? a.id < b.id : b._bare;
  return leads ? meet(a, b) : meet(b, a);
}
