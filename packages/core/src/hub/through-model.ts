// The way that is open to any two ends of one role: import to a quantity or a point, and export from that.
import type { PointOrigin } from '../origin/point-origin';
import type { AnyPoint } from '../point/quantity-point';
import type { AnyQuantity } from '../quantity/quantity';
import type { Call } from './call';
import type { Source, Target, TraitEnd } from './ends';
import { exportPoint, exportQuantity, exportToOrigin, exportToSpec, exportToUnit, roundedIn } from './export';
import { importPoint, importQuantity } from './import';
import type { Direction } from './pipeline';
import type { QuantityPointLike, Trait } from './trait';

/** Whether the target does the rounding itself, in a unit of its own. */
function wantsExact(target: Target, call: Call): boolean {
  if (target.kind !== 'trait') return target.kind === 'import' ? target.isExact : target.kind === 'unit';
  // A time trait always has a unit. It is not asked for it here, since these options may be the source's own.
  return !!call.rounding && (!!target.writing.pipeline || typeof roundedIn(target, call) !== 'function');
}

/** A time of day acts as an instant when the other end's origin is that of instants. Any other end stays as it is. */
function facing(origin: unknown, end: TraitEnd, { pipeline }: Direction): TraitEnd {
  const members = pipeline?.asInstant;
  return members && members.pointOrigin === (origin as PointOrigin | undefined)?.absolute
    ? { ...end, trait: { ...end.trait, ...members } as Trait }
    : end;
}

/** What a target's points are measured from. It is a function for a trait that takes any origin. */
const originOf = (target: Target): unknown =>
  target.kind === 'trait'
    ? (target.trait as QuantityPointLike).pointOrigin
    : (target as { goal?: unknown }).goal;

export function toModel(value: unknown, source: Source, target: Target, call: Call): unknown {
  if (source.kind === 'model') return value;
  const { trait } = facing(originOf(target), source, source.reading);
  const exact = wantsExact(target, call) && !source.reading.ignoresUnrounded;
  return trait.role === 'point'
    ? importPoint(trait, value, call, exact)
    : importQuantity(trait, value, call, exact);
}

/** `model` has the target's role, which the compiler cannot follow. */
export function fromModel(model: unknown, target: Target, call: Call): unknown {
  switch (target.kind) {
    case 'trait':
      return target.role === 'point'
        ? exportPoint(model as AnyPoint, facing((model as AnyPoint).origin, target, target.writing), call)
        : exportQuantity(model as AnyQuantity, target, call);
    case 'spec':
      return exportToSpec(model as AnyQuantity, target.goal, call);
    case 'unit':
      return exportToUnit(model as AnyQuantity, target.goal, call);
    case 'origin':
      return exportToOrigin(model as AnyPoint, target.goal, call);
    case 'import':
      return model;
  }
}
