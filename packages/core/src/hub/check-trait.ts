import { PointOrigin } from '../origin/point-origin';
import { isReference } from '../reference/reference';
import { canHoldSpec } from '../rep/character';
import { isRep } from '../rep/rep';
import { compareSpecs } from '../spec/convertibility';
import { describe, expected } from '../support/describe';
import { fail } from '../support/error';
import type { Trait } from './trait';

const isFunction = (value: unknown): value is (...parameters: never[]) => unknown =>
  typeof value === 'function';

/** Refuses a malformed trait, naming the field at fault. */
export function checkTrait(trait: Trait): void {
  if (trait?.role !== 'quantity' && trait?.role !== 'point') {
    expected('a trait, or a called adapter such as luxonAdapter(luxon)', trait, 'INVALID_DEFINITION');
  }
  const { name, type, is, reference, rep, fallback = false, forms = [], optionKeys = [] } = trait;
  const need = (holds: unknown, what: string, got: unknown): void => {
    if (!holds)
      fail('INVALID_DEFINITION', `The trait ${describe(name)} needs ${what}, but has ${describe(got)}.`);
  };
  const directions =
    trait.role === 'point'
      ? [trait.toQuantity, trait.fromQuantity]
      : [trait.toNumericalValue, trait.fromNumericalValue];
  const directionNames =
    trait.role === 'point' ? 'toQuantity or fromQuantity' : 'toNumericalValue or fromNumericalValue';

  need(name && typeof name === 'string', 'a name', name);
  need(
    type === undefined ? is : isFunction(type) && type.prototype,
    'a class as type, or an is function',
    type,
  );
  need(is === undefined || isFunction(is), 'a function as is', is);
  need(typeof fallback === 'boolean' || isFunction(fallback), 'true or a function as fallback', fallback);
  need(isFunction(reference) || isReference(reference), 'a unit or a reference as reference', reference);
  need(isFunction(rep) || isRep(rep), 'numberRep, bigintRep or a custom rep as rep', rep);
  for (const direction of directions) {
    need(
      direction ? isFunction(direction) : directions.some(Boolean),
      `a function as ${directionNames}`,
      direction,
    );
  }
  need(
    Array.isArray(forms) && forms.every((access) => access?.form),
    'an array of shared forms as forms',
    forms,
  );
  need(Array.isArray(optionKeys), 'an array of names as optionKeys', optionKeys);
  if (isReference(reference) && isRep(rep))
    need(canHoldSpec(rep, reference.spec), `a rep for ${reference.spec}`, rep.name);
  if (trait.role === 'point' && !isFunction(trait.pointOrigin)) {
    const origin = trait.pointOrigin;
    need(origin instanceof PointOrigin, 'an origin as pointOrigin', origin);
    const fits = !isReference(reference) || compareSpecs(reference.spec, origin.spec) === 'implicit';
    need(fits, `a reference of ${origin.spec}, as its origin has`, reference);
  }
}
