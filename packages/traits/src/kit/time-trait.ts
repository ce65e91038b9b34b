// Puts together the trait of any time type.
import type { FormAccess, Trait } from '@measurand/core';
import {
  type Answer,
  type Call,
  needCastFor,
  type Pipeline,
  type Plan,
  refuseDirection,
  wrapped,
} from '@measurand/core/internal';
import type { DurationType, PointType, TimeOfDayType } from '@measurand/time/internal';
import { checkedTrait } from '../define-trait';
import { adviceOn } from './advice';
import { directionOf, type Meaning } from './copies';
import type { CommonDefinition } from './definition';
import { durationKeys, withoutOptionsOf, zoneKeys } from './options';

/** One type's share of the pipeline. What any type reads, any other of its role can fit and write. */
export interface Stages<Data>
  extends Pick<Pipeline, 'resolution' | 'keysThatMatter' | 'noun' | 'sample' | 'asInstant'> {
  readonly type: DurationType | PointType | TimeOfDayType;
  readonly sharedForms: readonly FormAccess[];
  read(value: unknown, call: Call): Answer<Data>;
  /** Reads a time of day with no date, for a target that is also a time of day. Any other target uses `read`. */
  readUndated?(value: unknown, call: Call): Answer<Data>;
  write?(data: Data, call: Call): Answer<unknown>;
  essenceOf(data: Data): unknown;
}

/** What the kit's traits have besides the public protocol. A copy has it too. */
interface TimeMembers {
  readonly companions?: readonly Trait[] | undefined;
  readonly pipeline?: Pipeline & Stages<unknown>;
}

export const companionsOf = (trait: Trait): readonly Trait[] => (trait as TimeMembers).companions ?? [];

export const durationTypeOf = (trait: Trait): DurationType | undefined =>
  trait.role === 'quantity' ? ((trait as TimeMembers).pipeline?.type as DurationType) : undefined;

export const pointTypeOf = (trait: Trait): PointType | TimeOfDayType | undefined =>
  trait.role === 'point' ? ((trait as TimeMembers).pipeline?.type as PointType | TimeOfDayType) : undefined;

function between(source: Trait, target: Trait): Plan {
  const from = (source as TimeMembers).pipeline as Stages<unknown>;
  const to = (target as TimeMembers).pipeline as Stages<unknown>;
  const read = (to.readUndated && from.readUndated) ?? from.read;
  const { write = () => refuseDirection(target, 'to') } = to;
  return (value, call) => {
    let asked = source;
    try {
      const data = read(value, call);
      if (data.reason !== undefined) needCastFor(data.reason, source, 'from', call);
      asked = target;
      const output = write(data.value, call);
      if (output.reason !== undefined) needCastFor(output.reason, target, 'to', call);
      return output.value;
    } catch (cause) {
      throw wrapped(`The trait ${asked.name}`, cause);
    }
  };
}

/** `meaning` has the members that meet the model, and `stages` those that meet another time trait. */
export function timeTrait<Data>(
  definition: CommonDefinition<unknown, unknown>,
  meaning: Meaning,
  stages: Stages<Data>,
): Trait {
  const {
    name,
    type,
    is,
    recognises,
    yieldsTo,
    fallback,
    example,
    jsonSchema,
    companions,
    optionKeys = [],
  } = definition;
  const { sharedForms } = stages;
  const forms = [...(definition.forms ?? []), ...sharedForms];
  const pipeline: Pipeline = {
    ...stages,
    directionOf: (trait, way) => directionOf(trait, way, { meaning, forms, sharedForms }, pipeline),
    between,
    essence: (value, call) => stages.essenceOf((stages.readUndated ?? stages.read)(value, call).value),
    keysThatMatter: (call, way) => [...stages.keysThatMatter(call, way), ...optionKeys],
    withoutOptionsOf,
    adviceOn,
  };
  return checkedTrait({
    name,
    type,
    is,
    recognises,
    yieldsTo,
    fallback,
    example,
    jsonSchema,
    companions,
    optionKeys: [...zoneKeys, ...durationKeys, ...optionKeys],
    ...meaning,
    forms,
    pipeline,
  });
}
