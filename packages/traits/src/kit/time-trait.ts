// Puts together the trait of any time type.
import type { FormAccess, Trait } from '@measurand/core';
import type { Pipeline } from '@measurand/core/internal';
import type { DurationType, PointType } from '@measurand/time/internal';
import { checkedTrait } from '../define-trait';
import type { CommonDefinition } from './definition';
import { durationKeys, withoutOptionsOf, zoneKeys } from './options';

type TimeType = DurationType | PointType;

/** What the kit's traits have besides the public protocol. A copy has it too. */
interface TimeMembers {
  readonly companions?: readonly Trait[] | undefined;
  readonly pipeline?: Pipeline & { readonly type: TimeType };
}

export const companionsOf = (trait: Trait): readonly Trait[] => (trait as TimeMembers).companions ?? [];

export const durationTypeOf = (trait: Trait): DurationType | undefined =>
  trait.role === 'quantity' ? ((trait as TimeMembers).pipeline?.type as DurationType) : undefined;

export const pointTypeOf = (trait: Trait): PointType | undefined =>
  trait.role === 'point' ? ((trait as TimeMembers).pipeline?.type as PointType) : undefined;

/** `meaning` has the members that meet the model, and `stages` those that meet another time trait. */
export function timeTrait<Data>(
  definition: CommonDefinition<unknown, unknown>,
  type: TimeType,
  meaning: Pipeline['original'],
  stages: Omit<Pipeline<Data>, 'original' | 'withoutOptionsOf'>,
): Trait {
  const {
    name,
    is,
    recognises,
    yieldsTo,
    fallback,
    jsonSchema,
    companions,
    optionKeys = [],
    forms = [],
  } = definition;
  const original = { ...meaning, forms: [...(forms as readonly FormAccess[]), ...stages.sharedForms] };
  const keysThatMatter: Pipeline['keysThatMatter'] = (call, way) => [
    ...stages.keysThatMatter(call, way),
    ...optionKeys,
  ];
  return checkedTrait({
    name,
    type: definition.type,
    is,
    recognises,
    yieldsTo,
    fallback,
    jsonSchema,
    companions,
    optionKeys: [...zoneKeys, ...durationKeys, ...optionKeys],
    ...original,
    pipeline: { ...stages, type, original, keysThatMatter, withoutOptionsOf },
  });
}
