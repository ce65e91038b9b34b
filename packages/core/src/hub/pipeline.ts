// What the time kit gives the hub, so that two of its traits can meet directly. It is no part of the public protocol.
import type { AnyQuantity } from '../quantity/quantity';
import type { Reference } from '../reference/reference';
import type { Call, Way } from './call';
import type { FormAccess, Trait } from './trait';

/** A result, and why it is explicit if it is. */
export interface Answer<Value> {
  readonly value: Value;
  readonly reason: string | undefined;
}

export type Plan = (value: unknown, call: Call) => unknown;

/** How a trait converts one way, besides through the model. */
export interface Direction {
  readonly forms: readonly FormAccess[];
  /** Set for a time trait whose meaning is as the kit made it. */
  readonly pipeline?: Pipeline | undefined;
  /** The forms that are tried before the pipeline. */
  readonly ownForms?: readonly FormAccess[];
  /** Set for a copy with another unit. The kit's unrounded answer is in the original unit, so it must not be used. */
  readonly ignoresUnrounded?: boolean;
}

/** The member that the kit's traits have, and their copies inherit. */
export interface Pipeline {
  /** What the trait, or this copy of it, may still use. */
  directionOf(trait: Trait, way: Way): Direction;
  /** Reads a value of one time trait, fits it to another of its role, and writes it. */
  between(source: Trait, target: Trait): Plan;
  /** What two values share if they are the same. */
  essence(value: unknown, call: Call): unknown;
  /** The unit that a quantity or a point is rounded to on its way in, so that it is rounded only once. */
  resolution(call: Call): Reference;
  /** The keys of the options that could change this call's answer. */
  keysThatMatter(call: Call, way: Way): readonly string[];
  /** The options, less those that are meant for the other end. That end has these keys, or any if it declares none. */
  withoutOptionsOf(otherKeys: readonly string[] | undefined, call: Call): Call;
  /** For a value that a hub cannot read: a sentence that names the shipped trait which could. */
  adviceOn(value: unknown): string | undefined;
  /** For a time of day: the members that take the place of its own where the other end is an instant. */
  readonly asInstant?: { readonly pointOrigin?: unknown };
  /** For a codec's messages: what its values are, such as `a duration`, and a length or an offset to show. */
  readonly noun: string;
  readonly sample: AnyQuantity;
}

export const pipelineOf = (trait: Trait): Pipeline | undefined => (trait as { pipeline?: Pipeline }).pipeline;
