// Chooses the ends of a conversion: which traits, in which role, and with which options.
import { PointOrigin } from '../origin/point-origin';
import { QuantityPoint } from '../point/quantity-point';
import { Quantity } from '../quantity/quantity';
import { isReference } from '../reference/reference';
import { QuantitySpec } from '../spec/quantity-spec';
import { fail, MeasurandError } from '../support/error';
import { agreedResult } from './agreement';
import type { Call } from './call';
import { callFor, checkKeys, ownOptions } from './options';
import { identityOf, type Registry } from './registry';
import type { Trait } from './trait';
import { type Source, type Target, travel } from './travel';

function sourcesOf(
  registry: Registry,
  value: unknown,
  from: Trait | undefined,
  role: Trait['role'],
): readonly Source[] {
  if (value instanceof Quantity) return [{ role: 'quantity', own: value }];
  return value instanceof QuantityPoint
    ? [{ role: 'point', own: value }]
    : registry.sources(value, from, role);
}

export const targetsOf = (registry: Registry, target: unknown): readonly Target[] =>
  registry.index.get(target) ?? ownTargets(registry, target);

function ownTargets(registry: Registry, target: unknown): readonly Target[] {
  if (target instanceof QuantitySpec) return [{ role: 'quantity', own: target }];
  if (target instanceof PointOrigin) return [{ role: 'point', own: target }];
  return isReference(target) ? [{ role: 'quantity', own: target, exact: true }] : registry.targets(target);
}

const declaresOptions = (end: Source | Target): boolean => end.name === undefined || !!end.optionKeys;

function between(
  registry: Registry,
  value: unknown,
  source: Source,
  target: Target,
  options: Call | undefined,
  explicit: boolean,
): unknown {
  const isPoint = target.role === 'point';
  let call = explicit ? (isPoint ? registry.pointCast : registry.quantityCast) : registry.implicitCall;
  if (options !== undefined) {
    call = callFor(options, call.rounding, registry);
    // An undeclared trait may read any key.
    if (declaresOptions(source) && declaresOptions(target)) checkKeys(options, registry.optionKeys);
  }
  return travel(value, source, target, call);
}

export function route(
  registry: Registry,
  value: unknown,
  targets: readonly Target[],
  given: Call | undefined,
  explicit: boolean,
): unknown {
  const options = given === undefined ? undefined : ownOptions(given, registry);
  const target = targets[0] as Target;
  const sources = sourcesOf(registry, value, options?.from, target.role);
  const source = sources[0] as Source;
  return sources.length + targets.length === 2 && source.role === target.role
    ? between(registry, value, source, target, options, explicit)
    : chooseEnds(registry, value, sources, targets, options, explicit);
}

function chooseEnds(
  registry: Registry,
  value: unknown,
  sources: readonly Source[],
  targets: readonly Target[],
  options: Call | undefined,
  explicit: boolean,
): unknown {
  const traits = sources as readonly Trait[];
  if (traits.some((trait) => identityOf(trait) !== identityOf(traits[0] as Trait))) {
    const call = callFor(options ?? {}, 'floor', registry);
    return agreedResult(value, traits, targets, call, (ofOneType) =>
      chooseEnds(registry, value, ofOneType, targets, options, explicit),
    );
  }
  let ambiguity: unknown;
  for (const target of targets) {
    for (const source of sources) {
      if (source.role !== target.role) continue;
      try {
        return between(registry, value, source, target, options, explicit);
      } catch (error) {
        // Between types that have both roles, what is ambiguous as a quantity (20 °C) goes as a point.
        if (!(error instanceof MeasurandError) || error.code !== 'AMBIGUOUS') throw error;
        ambiguity ??= error;
      }
    }
  }
  if (ambiguity) throw ambiguity;
  const source = sources[0] as Source;
  const target = targets[0] as Target;
  const wayOut = source.role === 'point' ? 'Subtract another point from it' : 'Add it to a point';
  const wanted = target.name ?? target.own;
  return fail(
    'INCOMPATIBLE',
    `${source.name ?? value} is a ${source.role}, but ${wanted ?? 'this call'} needs a ${target.role}: a duration is not an instant. ${wanted ? `${wayOut} first` : `Use hub.${source.role}()`}.`,
  );
}
