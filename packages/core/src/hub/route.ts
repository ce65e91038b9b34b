// Chooses the way from a value to a target: as which role, and through a shared form or through the model.
import { roundingOf } from '../exact/rounding';
import { PointOrigin } from '../origin/point-origin';
import { type AnyPoint, QuantityPoint } from '../point/quantity-point';
import { type AnyQuantity, Quantity } from '../quantity/quantity';
import { QuantitySpec } from '../spec/quantity-spec';
import { fail, MeasurandError } from '../support/error';
import { ask, type Call, unwrap } from './call';
import { exportPoint, exportQuantity, exportToOrigin, exportToSpec } from './export';
import { importPoint, importQuantity } from './import';
import type { Registry } from './registry';
import type { Converted, FormAccess, Trait } from './trait';

type Role = Trait['role'];
/** One end of a route: a trait, or a value or target of the model itself. */
type End<Own> = Trait | { readonly role: Role; readonly name?: undefined; readonly own: Own };
type Source = End<AnyQuantity | AnyPoint>;
type Target = End<QuantitySpec | PointOrigin | undefined>;

const IMPLICIT: Call = Object.freeze({ rounding: undefined });
const defaults: Record<Role, Call> = {
  quantity: Object.freeze({ rounding: 'halfExpand' }),
  point: Object.freeze({ rounding: 'floor' }),
};

function callFor(options: Call | undefined, explicit: boolean, role: Role): Call {
  if (options === undefined) return explicit ? defaults[role] : IMPLICIT;
  const rounding = roundingOf(options);
  if (explicit) return { ...options, rounding: rounding ?? defaults[role].rounding };
  return rounding ? { ...options, rounding: undefined } : options;
}

/** The target's answer, or nothing if the two share no form or either declines this value. */
function throughForm(
  value: unknown,
  source: Trait,
  target: Trait,
  call: Call,
): Converted<unknown> | undefined {
  const reads = source.forms;
  const writes = target.forms;
  if (!reads || !writes) return undefined;
  for (let row = 0; row < reads.length; row++) {
    for (let column = 0; column < writes.length; column++) {
      const { form, read } = reads[row] as FormAccess;
      const { form: written, write } = writes[column] as FormAccess;
      if (form !== written || !read || !write) continue;
      const data = ask(source, read, value, call);
      const output = data && ask(target, write, unwrap(data, source, 'from', call), call);
      if (output) return output;
    }
  }
  return undefined;
}

function travel(value: unknown, source: Source, target: Target, call: Call): unknown {
  if (source.name !== undefined && target.name !== undefined) {
    const formed = throughForm(value, source, target, call);
    if (formed) return unwrap(formed, target, 'to', call);
  }
  const model =
    source.name === undefined
      ? source.own
      : source.role === 'point'
        ? importPoint(source, value, call)
        : importQuantity(source, value, call);
  // The roles of both ends match, which the compiler cannot follow.
  if (target.name !== undefined) {
    return target.role === 'point'
      ? exportPoint(model as AnyPoint, target, call)
      : exportQuantity(model as AnyQuantity, target, call);
  }
  const { own } = target;
  if (own instanceof PointOrigin) return exportToOrigin(model as AnyPoint, own, call);
  return own ? exportToSpec(model as AnyQuantity, own, call) : model;
}

function sourcesOf(registry: Registry, value: unknown, from: Trait | undefined): readonly Source[] {
  if (value instanceof Quantity) return [{ role: 'quantity', own: value }];
  return value instanceof QuantityPoint ? [{ role: 'point', own: value }] : registry.sources(value, from);
}

export function targetsOf(registry: Registry, target: unknown): readonly Target[] {
  if (target instanceof QuantitySpec) return [{ role: 'quantity', own: target }];
  return target instanceof PointOrigin ? [{ role: 'point', own: target }] : registry.targets(target);
}

export function route(
  registry: Registry,
  value: unknown,
  targets: readonly Target[],
  options: Call | undefined,
  explicit: boolean,
): unknown {
  const sources = sourcesOf(registry, value, options?.from);
  const source = sources[0] as Source;
  const target = targets[0] as Target;
  return sources.length + targets.length === 2 && source.role === target.role
    ? travel(value, source, target, callFor(options, explicit, target.role))
    : tryRoles(value, sources, targets, options, explicit);
}

function tryRoles(
  value: unknown,
  sources: readonly Source[],
  targets: readonly Target[],
  options: Call | undefined,
  explicit: boolean,
): unknown {
  let ambiguity: unknown;
  for (const target of targets) {
    for (const source of sources) {
      if (source.role !== target.role) continue;
      try {
        return travel(value, source, target, callFor(options, explicit, target.role));
      } catch (error) {
        // Between types that have both roles, what is ambiguous as a quantity (20 °C) goes as a point.
        if (!(error instanceof MeasurandError) || error.code !== 'AMBIGUOUS') throw error;
        ambiguity ??= error;
      }
    }
  }
  if (ambiguity) throw ambiguity;
  const [source, target] = [sources[0] as Source, targets[0] as Target];
  const wayOut = source.role === 'point' ? 'Subtract another point from it' : 'Add it to a point';
  const wanted = target.name ?? target.own;
  return fail(
    'INCOMPATIBLE',
    `${source.name ?? value} is a ${source.role}, but ${wanted ?? `hub.${target.role}()`} needs a ${target.role}: a duration is not an instant. ${wanted ? `${wayOut} first` : `Use hub.${source.role}()`}.`,
  );
}
