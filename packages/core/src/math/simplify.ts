import { combine, NO_POWERS, type Powers, samePowers } from '../exact/powers';
import { over, type Ratio, reduce } from '../exact/ratio';
import { convertAmount } from '../quantity/amount';
import { type AnyQuantity, checkQuantity, Quantity } from '../quantity/quantity';
import { changeUnit } from '../reference/plans';
import { hasDerivedKind } from '../spec/kind';
import { specInKind } from '../spec/kinds-of-units';
import { type AnyUnit, multiplyUnits, one, unitOfPowers } from '../unit/unit';

type Term = [unit: AnyUnit, power: Ratio];

/** What a unit measures: its base units, and the nested kinds that tell an angle or a bit from a plain number. */
const axesOf = (unit: AnyUnit): Powers<unknown> =>
  combine<unknown>(unit._bases, unit.spec?._nested ?? NO_POWERS);

/** The power of `base` that measures what `unit` does, if there is one: 3 for the litre, if `base` is the metre. */
function powerOf(base: AnyUnit, unit: AnyUnit): Ratio | undefined {
  const [ofBase, ofUnit] = [axesOf(base), axesOf(unit)];
  // Any one axis gives the only possible power, which must then hold for all of them.
  const [first] = ofBase;
  if (!first) return undefined;
  const [axis, exponent] = first;
  const wanted = ofUnit.get(axis);
  if (!wanted) return undefined;
  const power = reduce(over(wanted, exponent));
  return samePowers(combine(NO_POWERS, ofBase, power), ofUnit) ? power : undefined;
}

/** The terms in groups that measure powers of one dimension, in the order written. */
function groupsOf(terms: readonly Term[]): Term[][] {
  const groups: Term[][] = [];
  for (const term of terms) {
    const group = groups.find((each) => each.some(([unit]) => powerOf(unit, term[0])));
    if (group) group.push(term);
    else groups.push([term]);
  }
  return groups;
}

/** A whole power of one of the group's units, or else base units. A name of a kind comes last, so Hz/s is not Hz². */
function asOnePower(group: readonly Term[], product: AnyUnit): AnyUnit {
  if (!axesOf(product).size) return one;
  const namesKind = ({ spec }: AnyUnit): number => Number(!!spec && hasDerivedKind(spec));
  const candidates = group.map(([unit]) => unit).sort((a, b) => namesKind(a) - namesKind(b));
  for (const unit of candidates) {
    const power = powerOf(unit, product);
    if (power?.d === 1n) return multiplyUnits(one, unit, power);
  }
  return unitOfPowers(product._bases);
}

/** Units of different kinds, such as Gy and Sv, stay apart. */
function merged(group: readonly Term[]): AnyUnit {
  const product = unitOfPowers(new Map(group));
  if (group.length === 1) return product;
  const unit = asOnePower(group, product);
  const { spec } = product;
  return !spec || !unit.spec || specInKind({ spec, unit: product }, unit.spec) ? unit : product;
}

function simplified(unit: AnyUnit): AnyUnit {
  const terms = [...unit._terms];
  // A share such as % is only a factor beside other units.
  const measuring = terms.length > 1 ? terms.filter(([term]) => axesOf(term).size) : terms;
  return groupsOf(measuring).reduce<AnyUnit>((product, group) => product.mul(merged(group)), one);
}

/**
 * The same amount, with the factors of its unit merged where they measure powers of one dimension. Each group takes
 * its first unit that has a whole power. As in `to`, a result that an exact rep cannot hold is INEXACT.
 *
 * A factor such as % or the 100 of L/100 km goes into the number. Units of different kinds stay apart, and no new name
 * is brought in.
 *
 * @example
 * simplify(quantity(100, mL).mul(quantity(1, g.per(cm.pow(3))))); // → 100 g
 * simplify(quantity(60, km.per(h)).mul(quantity(30, min))); // → 30 km
 */
export function simplify<Q extends AnyQuantity>(quantity: Q): Quantity<Q['spec'], Q['value']>;
export function simplify(quantity: AnyQuantity): AnyQuantity {
  const { _reference, _rep } = checkQuantity(quantity);
  const { reference, map } = changeUnit(_reference, simplified(_reference.unit));
  const value = convertAmount(
    quantity,
    map,
    _rep,
    reference.unit,
    undefined,
    'Use withRep(numberRep) first.',
  );
  return new Quantity(value, reference, _rep);
}
