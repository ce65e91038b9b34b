// What each operation does to the references of its operands. It is worked out and checked once for each pair,
// so that the operation itself is a lookup and a little arithmetic.
import type { Affine } from '../exact/affine';
import { samePowers } from '../exact/powers';
import { MINUS_ONE, ONE, type Ratio } from '../exact/ratio';
import { commonSpec, specInUnit } from '../spec/common-spec';
import { compareSpecs } from '../spec/convertibility';
import { checkSpec, memberOf, multiplySpecs, type QuantitySpec } from '../spec/quantity-spec';
import { memoizePair, memoizeReferences } from '../support/memoize-pair';
import { type AnyUnit, checkUnit, multiplyUnits, one } from '../unit/unit';
import { dividingUnit, finerUnit, unitMap } from '../unit/unit-map';
import { fits, join, type Reference } from './reference';
import { refuseMixing } from './refuse-mixing';

interface UnitChange {
  readonly reference: Reference;
  readonly map: Affine;
}

/** A share, such as 10 % or 5 ppm, is no ratio of lengths. So unlike a bare `one`, it does not stand for an angle. */
const specBeside = ({ spec, unit }: Reference, other: QuantitySpec): QuantitySpec =>
  other._nested.size &&
  !spec._terms.size &&
  [...unit._terms.keys()].some((term) => term.spec?._terms.size === 0)
    ? memberOf(spec)
    : spec;

/** A named unit such as Hz also settles the kind, so that 1/s → Hz → Bq is refused. */
export const changeUnit: (from: Reference, unit: AnyUnit) => UnitChange = memoizeReferences((from, unit) => {
  const kind = checkUnit(unit).spec;
  const keepsKind = !kind || from.unit.spec?.equals(kind);
  const spec = keepsKind
    ? from.spec
    : (specInUnit(specBeside(from, kind), kind) ??
      refuseMixing(`convert ${from.unit} to ${unit}`, from.spec, kind));
  return { reference: join(spec, unit), map: unitMap(from.unit, unit) };
});

export interface Sum {
  readonly reference: Reference;
  readonly left: Affine;
  readonly right: Affine;
}

function planSum(a: Reference, b: Reference, chooseUnit: (a: AnyUnit, b: AnyUnit) => AnyUnit): Sum {
  const spec =
    commonSpec(specBeside(a, b.spec), specBeside(b, a.spec)) ??
    refuseMixing(`combine ${a.unit} with ${b.unit}`, a.spec, b.spec);
  // Between units of one size, a name such as Hz reads better than 1/s.
  const unit = b.unit._symbol && !a.unit._symbol ? chooseUnit(b.unit, a.unit) : chooseUnit(a.unit, b.unit);
  return { reference: join(spec, unit), left: unitMap(a.unit, unit), right: unitMap(b.unit, unit) };
}

type Planner<Result> = (a: Reference, b: Reference) => Result;

export const sumInFinerUnit: Planner<Sum> = memoizeReferences((a, b) => planSum(a, b, finerUnit));
export const sumInDividingUnit: Planner<Sum> = memoizeReferences((a, b) => planSum(a, b, dividingUnit));

/** `a × b^exponent`. */
export const multiplyReferences = (a: Reference, b: Reference, exponent: Ratio): Reference =>
  join(multiplySpecs(a.spec, b.spec, exponent), multiplyUnits(a.unit, b.unit, exponent));

export const productOf: Planner<Reference> = memoizeReferences((a, b) => multiplyReferences(a, b, ONE));
export const quotientOf: Planner<Reference> = memoizeReferences((a, b) =>
  multiplyReferences(a, b, MINUS_ONE),
);

/** The same size with the kind-bound names taken out: m·rad gives m, and ° gives π/180. */
function withoutKinds(unit: AnyUnit, drop: (kind: QuantitySpec) => unknown): AnyUnit {
  let plain: AnyUnit = one;
  for (const [term, power] of unit._terms) {
    for (const [part, partPower] of term.spec && drop(term.spec) ? term._bases : term._terms) {
      plain = multiplyUnits(plain, multiplyUnits(one, part, partPower), power);
    }
  }
  return plain.scaled(unit._magnitude.div(plain._magnitude));
}

/** The reference under another spec. The caller has checked how far apart the specs may be. */
export const changeSpec: (from: Reference, spec: QuantitySpec) => Reference = memoizePair((from, spec) => {
  const { unit } = from;
  const refuse = (source: QuantitySpec): never =>
    refuseMixing(`convert ${unit} to ${memberOf(spec)}`, source, spec);
  if (compareSpecs(from.spec, checkSpec(spec)) === 'none') refuse(from.spec);
  if (fits(unit, spec) || !fits(unit, from.spec)) return join(spec, unit);
  if (samePowers(from.spec._nested, spec._nested)) refuse(unit.spec as QuantitySpec);
  const plain = withoutKinds(unit, (kind) => kind._nested.size);
  return join(spec, fits(plain, spec) ? plain : withoutKinds(unit, Boolean));
});
