import { samePowers, substitute } from '../exact/powers';
import { compareSpecs } from './convertibility';
import { hasDerivedKind, kindOf, lineage, specificity } from './kind';
import { memberOf, product, type QuantitySpec } from './quantity-spec';

/** The nearest spec that both convert to. It keeps the more specific kind, and otherwise that of `first`. */
export function nearestSpec(first: QuantitySpec, second: QuantitySpec): QuantitySpec | undefined {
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
