// The two ends of a conversion. Each is a trait, or something of the model itself.
import { PointOrigin } from '../origin/point-origin';
import { isReference, type Reference } from '../reference/reference';
import { QuantitySpec } from '../spec/quantity-spec';
import { type Direction, type Plan, pipelineOf } from './pipeline';
import type { Trait } from './trait';

type Role = Trait['role'];

export interface TraitEnd {
  readonly kind: 'trait';
  readonly role: Role;
  readonly trait: Trait;
  readonly reading: Direction;
  readonly writing: Direction;
  /** Whether it was named in a call, and is not in the hub. */
  readonly isGuest: boolean;
  /** The plan that it was last the source of. */
  recent: { readonly target: TraitEnd; readonly plan: Plan } | undefined;
}

/** A source of the kind `model` is a value that is already a Quantity or a QuantityPoint. */
export type Source = TraitEnd | { readonly kind: 'model'; readonly role: Role };

/** A target of the kind `import` takes the source in its trait's own unit: before any rounding, if `isExact`. */
export type Target =
  | TraitEnd
  | { readonly kind: 'spec'; readonly role: 'quantity'; readonly goal: QuantitySpec }
  | { readonly kind: 'unit'; readonly role: 'quantity'; readonly goal: Reference }
  | { readonly kind: 'origin'; readonly role: 'point'; readonly goal: PointOrigin }
  | { readonly kind: 'import'; readonly role: Role; readonly isExact: boolean };

export function endOf(trait: Trait, isGuest: boolean): TraitEnd {
  const [reading, writing] = (['from', 'to'] as const).map(
    (way) => pipelineOf(trait)?.directionOf(trait, way) ?? { forms: trait.forms ?? [] },
  ) as [Direction, Direction];
  return { kind: 'trait', role: trait.role, trait, reading, writing, isGuest, recent: undefined };
}

export const modelSources: Readonly<Record<Role, readonly Source[]>> = {
  quantity: [{ kind: 'model', role: 'quantity' }],
  point: [{ kind: 'model', role: 'point' }],
};

export function modelTarget(goal: unknown): readonly Target[] | undefined {
  if (goal instanceof QuantitySpec) return [{ kind: 'spec', role: 'quantity', goal }];
  if (goal instanceof PointOrigin) return [{ kind: 'origin', role: 'point', goal }];
  return isReference(goal) ? [{ kind: 'unit', role: 'quantity', goal }] : undefined;
}

/** What a trait describes. A type with both roles has two traits and one identity. */
export const identityOf = (trait: Trait): unknown => trait.type ?? trait.name;

export const namesOf = (ends: readonly TraitEnd[]): string[] => [
  ...new Set(ends.map(({ trait }) => trait.name)),
];

/** Finds ends by their trait, class or prototype. A class with both roles has its quantity trait first. */
export function lookUpAmong(ends: readonly TraitEnd[]): (key: unknown) => readonly TraitEnd[] | undefined {
  const table = new Map<unknown, readonly TraitEnd[]>();
  for (const end of ends) {
    const { type } = end.trait;
    table.set(end.trait, [end]);
    if (!type) continue;
    const twins = table.get(type) ?? [];
    const both = end.role === 'point' ? [...twins, end] : [end, ...twins];
    const prototype = type.prototype as object;
    table.set(type, both).set(prototype, both);
    // A factory such as `moment` stands for a class of another name.
    if (prototype.constructor?.prototype === prototype) table.set(prototype.constructor, both);
  }
  // A loop asks for one key again and again.
  let lastKey: unknown;
  let lastFound: readonly TraitEnd[] | undefined;
  return (key) => {
    if (key !== lastKey) lastFound = table.get(key);
    lastKey = key;
    return lastFound;
  };
}
