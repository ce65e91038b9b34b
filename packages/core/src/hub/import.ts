// The first leg of a conversion: from an outside value to a Quantity or a QuantityPoint.
import { PointOrigin } from '../origin/point-origin';
import { frameOf } from '../point/frame';
import type { AnyPoint } from '../point/quantity-point';
import { type AnyQuantity, Quantity, result } from '../quantity/quantity';
import { changeSpec } from '../reference/plans';
import { isReference } from '../reference/reference';
import { isRep } from '../rep/rep';
import { compareSpecs } from '../spec/convertibility';
import { expected } from '../support/describe';
import { ask, type Call, refuseDirection, unwrap } from './call';
import { pointIn } from './points';
import type { QuantityLike, QuantityPointLike, Trait } from './trait';

const factOf = <Fact>(
  trait: Trait,
  fact: Fact | ((value: unknown, call: Call) => Fact),
  value: unknown,
  call: Call,
): Fact =>
  typeof fact === 'function' ? ask(trait, fact as (value: unknown, call: Call) => Fact, value, call) : fact;

const refuseAnswer = (trait: Trait, what: string, got: unknown): never =>
  expected(`${what} from the trait ${trait.name}`, got, 'INVALID_DEFINITION');

export function importQuantity(trait: QuantityLike, value: unknown, call: Call, exact: boolean): AnyQuantity {
  const read = trait.toNumericalValue ?? refuseDirection(trait, 'from');
  const answer = ask(trait, read, value, call);
  if (exact && answer?.unrounded) return unwrap(answer.unrounded, trait, 'from', call);
  const number = unwrap(answer, trait, 'from', call);
  const reference = factOf(trait, trait.reference, value, call);
  const rep = factOf(trait, trait.rep, value, call);
  if (!isReference(reference)) refuseAnswer(trait, 'a reference', reference);
  if (!isRep(rep)) refuseAnswer(trait, 'a rep', rep);
  if (!rep.is(number)) refuseAnswer(trait, `a value of its rep, ${rep.name},`, number);
  return result(number, reference, rep);
}

export function importPoint(trait: QuantityPointLike, value: unknown, call: Call, exact: boolean): AnyPoint {
  const read = trait.toQuantity ?? refuseDirection(trait, 'from');
  const answer = ask(trait, read, value, call);
  const offset: AnyQuantity = unwrap((exact && answer?.unrounded) || answer, trait, 'from', call);
  const origin = factOf(trait, trait.pointOrigin, value, call);
  if (!(offset instanceof Quantity)) refuseAnswer(trait, 'a quantity', offset);
  if (typeof trait.rep !== 'function' && trait.rep !== offset._rep)
    refuseAnswer(trait, `an offset in ${trait.rep}`, offset);
  if (!(origin instanceof PointOrigin)) refuseAnswer(trait, 'an origin', origin);
  // The offset knows its own unit, so a per-value reference has nothing to add. A fixed one may add a spec.
  const declared = trait.reference;
  let reference = offset._reference;
  if (typeof declared !== 'function' && declared !== reference) {
    if (compareSpecs(reference.spec, declared.spec) !== 'implicit')
      refuseAnswer(trait, `an offset in ${declared}`, offset);
    if (!declared.spec._bare) reference = changeSpec(reference, declared.spec);
  }
  return pointIn(offset._value, frameOf(reference, origin), offset._rep);
}
