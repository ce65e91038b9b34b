import { combine, NO_POWERS, type Powers, samePowers, substitute } from '../exact/powers';
import { MINUS_ONE, plus } from '../exact/ratio';
import { checkSpec, namedIn, product, type QuantitySpec, type Spec } from './quantity-spec';

/** A named spec and its ancestors, nearest first. */
export const lineage = (spec: QuantitySpec): QuantitySpec[] =>
  spec._parent ? [spec, ...lineage(spec._parent)] : [spec];

export const rootOf = (spec: QuantitySpec): QuantitySpec => (spec._parent ? rootOf(spec._parent) : spec);

const kindRootOf = (spec: QuantitySpec): QuantitySpec =>
  spec._isKind ? spec : kindRootOf(spec._parent as QuantitySpec);

/** The type of `kindOf(spec)`. */
export type KindOf<S> =
  S extends Spec<infer Kind, infer _, infer Exponents> ? Spec<Kind, string, Exponents> : S;

/**
 * The kind that a spec belongs to. It stands for any member, as a bare unit does.
 *
 * @example
 * convertibility(kindOf(isq.length), isq.height); // 'implicit'
 */
export function kindOf<S extends QuantitySpec>(spec: S): KindOf<S> {
  return product(
    substitute(checkSpec(spec)._terms, (term) => kindRootOf(term)._terms),
    true,
  ) as KindOf<S>;
}

const roots = (spec: QuantitySpec): Powers<QuantitySpec> =>
  substitute(spec._terms, (term) => rootOf(term)._terms);

/** A product of roots, then each step of writing it out by its equations, most derived root first. */
function expansions(terms: Powers<QuantitySpec>): Powers<QuantitySpec>[] {
  const [deepest] = [...terms.keys()].sort((a, b) => b._depth - a._depth);
  const equation = deepest?._equation;
  if (!equation) return [terms];
  return [
    terms,
    ...expansions(substitute(terms, (term) => (term === deepest ? roots(equation) : term._terms))),
  ];
}

/** A reciprocal kind, such as frequency, already says what it counts. */
const countsSomething = (named: QuantitySpec | undefined): boolean =>
  !!named &&
  !named._nested.size &&
  named._depth > 0 &&
  [...named.dimension._powers.values()].every(({ n }) => n < 0n);

/**
 * Whether two specs of one dimension belong to different kinds. A product belongs to the kind that it reduces
 * to on its way to the base quantities: power × time is an energy and so no torque, while force × length
 * passes through neither and may become both.
 */
export function kindsDiffer(a: QuantitySpec, b: QuantitySpec): boolean {
  const namedA = namedIn(a._terms);
  const namedB = namedIn(b._terms);
  if (namedA && namedB) return rootOf(namedA) !== rootOf(namedB);
  const quotient = combine(roots(a), roots(b), MINUS_ONE);
  if (expansions(quotient).at(-1)?.size) return true;
  // An angle may bridge two kinds explicitly, as in torque × angle = energy, but rad/s never becomes Hz.
  if (!samePowers(a._nested, b._nested)) return countsSomething(namedA ?? namedB);
  let differ = false;
  for (const [held, power] of quotient) {
    if (!held._equation) continue;
    for (const rest of expansions(
      substitute(quotient, (term) => (term === held ? NO_POWERS : term._terms)),
    )) {
      for (const [other, otherPower] of rest) {
        if (rest.size > 1 || !other._equation || plus(power, otherPower).n) break;
        if (other === held) return false;
        differ = true;
      }
    }
  }
  return differ;
}
