// A copy such as `{ ...date, pointOrigin }` inherits a pipeline and forms that would go round what it replaced.
import type { FormAccess, Trait } from '@measurand/core';
import type { Direction, Pipeline, Way } from '@measurand/core/internal';

const both = ['role', 'reference', 'rep', 'pointOrigin'] as const;

/** The members that say what a trait's values mean. Any other, such as `name` or `is`, may be replaced freely. */
const meanings = {
  from: [...both, 'toNumericalValue', 'toQuantity'],
  to: [...both, 'fromNumericalValue', 'fromQuantity', 'referenceFor', 'repFor'],
} as const;

export type Meaning = { readonly [Member in (typeof meanings)[Way][number]]?: unknown };

/** A trait as the kit made it. Its shared forms each carry only a part of what the pipeline does. */
export interface Original {
  readonly meaning: Meaning;
  readonly forms: readonly FormAccess[];
  readonly sharedForms: readonly FormAccess[];
}

export function directionOf(trait: Trait, way: Way, original: Original, pipeline: Pipeline): Direction {
  const { meaning, sharedForms } = original;
  const { forms = [] } = trait;
  if (meanings[way].some((member) => (trait as Meaning)[member] !== meaning[member])) {
    return {
      forms: forms.filter((form) => !original.forms.includes(form)),
      ignoresUnrounded: trait.reference !== meaning.reference,
    };
  }
  if (!sharedForms.every((form) => forms.includes(form))) return { forms };
  const firstShared = forms.findIndex((form) => sharedForms.includes(form));
  return { forms, pipeline, ownForms: forms.slice(0, firstShared) };
}
