// What the time kit gives the hub, so that two of its traits can meet directly. It is no part of the public protocol.
import type { Reference } from '../reference/reference';
import type { Call, Way } from './call';
import type { FormAccess, Trait } from './trait';

/** A result, and why it is explicit if it is. */
export interface Answer<Value> {
  readonly value: Value;
  readonly reason: string | undefined;
}

/** The members that say what a trait's values mean. Any other, such as `name` or `is`, may be replaced freely. */
interface Meaning {
  readonly role?: unknown;
  readonly reference?: unknown;
  readonly rep?: unknown;
  readonly pointOrigin?: unknown;
  readonly referenceFor?: unknown;
  readonly repFor?: unknown;
  readonly toNumericalValue?: unknown;
  readonly toQuantity?: unknown;
  readonly fromNumericalValue?: unknown;
  readonly fromQuantity?: unknown;
  readonly forms?: readonly FormAccess[];
}

/** One trait's share of the pipeline. What any trait reads, any other of its role can write. */
export interface Pipeline<Data = unknown> {
  /** The trait's members as the kit made them. */
  readonly original: Meaning;
  /** The kit's shared forms, each of which carries only a part of what the pipeline does. */
  readonly sharedForms: readonly FormAccess[];
  read(value: unknown, call: Call): Answer<Data>;
  /** Fits the data to the type, and writes it. A source only has none. */
  write?(data: Data, call: Call): Answer<unknown>;
  /** What two values share if they are the same. */
  essence(data: Data): unknown;
  /** The unit that a quantity or a point is rounded to on its way in, so that it is rounded only once. */
  resolution(call: Call): Reference;
  /** The keys of the options that could change this call's answer. */
  keysThatMatter(call: Call, way: Way): readonly string[];
  /** The options, less those that are meant for the other end. That end has these keys, or any if it declares none. */
  withoutOptionsOf(otherKeys: readonly string[] | undefined, call: Call): Call;
}

export const pipelineOf = (trait: Trait): Pipeline | undefined => (trait as { pipeline?: Pipeline }).pipeline;

const meanings = {
  from: ['role', 'reference', 'rep', 'pointOrigin', 'toNumericalValue', 'toQuantity'],
  to: [
    'role',
    'reference',
    'rep',
    'pointOrigin',
    'fromNumericalValue',
    'fromQuantity',
    'referenceFor',
    'repFor',
  ],
} as const;

/** How a trait converts one way, besides through the model. */
export interface Direction {
  readonly pipeline: Pipeline | undefined;
  readonly forms: readonly FormAccess[];
}

/** A copy such as `{ ...date, pointOrigin }` inherits a pipeline and forms that would go round what it replaced. */
export function directionOf(trait: Trait, way: Way): Direction {
  const pipeline = pipelineOf(trait);
  const { forms = [] } = trait;
  if (!pipeline) return { pipeline, forms };
  const { original, sharedForms } = pipeline;
  if (meanings[way].some((member) => (trait as Meaning)[member] !== original[member]))
    return { pipeline: undefined, forms: forms.filter((form) => !original.forms?.includes(form)) };
  return { pipeline: sharedForms.every((form) => forms.includes(form)) ? pipeline : undefined, forms };
}

export const hasReplacedReference = (trait: Trait): boolean =>
  trait.reference !== (pipelineOf(trait)?.original.reference ?? trait.reference);
