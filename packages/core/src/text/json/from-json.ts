import type { Magnitude } from '../../exact/magnitude';
import { mag, magPi, scale, UNITY } from '../../exact/magnitude';
import { combine, NO_POWERS, type Powers } from '../../exact/powers';
import { type Ratio, ratio, reduce } from '../../exact/ratio';
import type { PointOrigin } from '../../origin/point-origin';
import { frameOf } from '../../point/frame';
import { type AnyPoint, QuantityPoint } from '../../point/quantity-point';
import { type AnyQuantity, type Quantity, result } from '../../quantity/quantity';
import { checkReference, join, type Reference } from '../../reference/reference';
import { bigintRep, exactlyIn, numberRep, type Rep } from '../../rep/rep';
import { convertibility } from '../../spec/convertibility';
import type { Given } from '../../spec/matching';
import { product, type QuantitySpec } from '../../spec/quantity-spec';
import { describe } from '../../support/describe';
import { fail, guarded } from '../../support/error';
import { type AnyUnit, type Unit, unitOfPowers } from '../../unit/unit';
import { type Definitions, KnownDefinitions } from './known-definitions';

/** Options of `fromJSON`. */
export interface FromJSONOptions<
  S extends QuantitySpec = QuantitySpec,
  Value = unknown,
  Role = 'quantity' | 'point',
> extends Definitions {
  /** What the value must measure. It is checked, keeps its stored spec, and has this type. */
  readonly spec?: S | undefined;
  /** The rep of the result. A value stored in another is converted, if that loses nothing. */
  readonly rep?: Rep<Value> | undefined;
  /** Whether it must be a quantity or a point. */
  readonly expect?: Role | undefined;
}

const VERSION = 1;
const FIELDS = ['measurand', 'value', 'rep', 'unit', 'scale', 'spec', 'kind', 'natural', 'origin'];
const MAX_FACTORS = 200;

const damaged = (field: string, value: unknown): never =>
  fail(
    'INVALID_VALUE',
    `This is no stored quantity: its ${field} is ${describe(value)}. Pass what toJSON() wrote, unchanged.`,
  );

const recordOf = (value: unknown, field: string): Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? (value as Record<string, unknown>)
    : damaged(field, value);

const textOf = (value: unknown, field: string): string =>
  typeof value === 'string' ? value : damaged(field, value);

function ratioOf(value: unknown, field: string): Ratio {
  const [, n, d = '1'] = /^(-?\d+)(?:\/([1-9]\d*))?$/.exec(textOf(value, field)) ?? damaged(field, value);
  return ratio(BigInt(n as string), BigInt(d));
}

function exponentOf(value: unknown): Ratio {
  return textOf(value, 'power').length > 40 ? damaged('power', value) : reduce(ratioOf(value, 'power'));
}

function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  return ['NaN', 'Infinity', '-Infinity', '-0'].includes(value as string)
    ? Number(value)
    : damaged('value', value);
}

function valueIn(stored: unknown, rep: Rep): unknown {
  if (rep === numberRep) return numberOf(stored);
  const components = rep._custom?.components;
  if (components) {
    const value = components.build(Array.isArray(stored) ? stored.map(numberOf) : damaged('value', stored));
    return components.of(value).length === (stored as unknown[]).length ? value : damaged('value', stored);
  }
  const exact = ratioOf(stored, 'value');
  if (rep === bigintRep) return exact.d === 1n ? exact.n : damaged('value', stored);
  return (
    exactlyIn(rep, exact) ??
    fail(
      'INEXACT',
      `The rep ${rep.name} cannot hold the stored value ${describe(stored)}. Pass the rep that wrote it.`,
    )
  );
}

function scaleOf(stored: unknown): Magnitude {
  const [, rational, radicand, root = '1', pi, piPower = '1'] =
    /^(?:([\d/]{1,10000})|\(([\d/]{1,10000})\)\^\((1\/\d+)\))(·π(?:\^\(([\d/-]+)\))?)?$/.exec(
      textOf(stored, 'scale'),
    ) ?? damaged('scale', stored);
  const { n, d } = ratioOf(rational ?? radicand, 'scale');
  const algebraic = scale(UNITY, n ? mag(n, d) : damaged('scale', stored), exponentOf(root));
  return pi ? scale(algebraic, magPi, exponentOf(piPower)) : algebraic;
}

function named<Thing>(
  stored: unknown,
  field: string,
  find: (name: string, definition: string) => Thing,
): Thing {
  const { name, definition } = recordOf(stored, field);
  return find(textOf(name, `${field} name`), textOf(definition, `${field} definition`));
}

function factorsOf<Thing extends { _terms: Powers<Thing> }>(
  stored: unknown,
  field: string,
  find: (name: string, definition: string) => Thing,
): Powers<Thing> {
  if (!Array.isArray(stored)) return damaged(field, stored);
  if (stored.length > MAX_FACTORS)
    fail('LIMIT', `A stored ${field} has at most ${MAX_FACTORS} factors. Check where this came from.`);
  return stored.reduce<Powers<Thing>>(
    (powers, factor) => combine(powers, named(factor, field, find)._terms, exponentOf(factor.power)),
    NO_POWERS,
  );
}

function referenceIn(stored: Record<string, unknown>, known: KnownDefinitions): Reference {
  let unit = unitOfPowers(factorsOf<AnyUnit>(stored.unit, 'unit', known.unit));
  if (stored.scale !== undefined) unit = unit.scaled(scaleOf(stored.scale));
  const factors = stored.spec ?? stored.kind;
  if (factors === undefined) return checkReference(unit as Unit);
  const spec = product(factorsOf(factors, 'spec', known.spec), !stored.spec);
  if (unit.spec && stored.natural !== true && convertibility(unit.spec, spec) === 'none') {
    fail(
      'INCOMPATIBLE',
      `The stored unit ${unit} does not measure the stored spec ${spec}. Pass what toJSON() wrote, unchanged.`,
    );
  }
  return join(spec, unit);
}

function open(json: unknown): Record<string, unknown> {
  const stored = recordOf(
    typeof json === 'string' ? guarded('JSON.parse', () => JSON.parse(json)) : json,
    'content',
  );
  const version = stored.measurand;
  if (typeof version === 'number' && version > VERSION) {
    fail(
      'INVALID_VALUE',
      `This was stored in format version ${version}, and this release reads version ${VERSION}. Upgrade measurand.`,
    );
  }
  if (version !== VERSION) damaged('measurand field, the format version,', version);
  // A misspelt field such as `Scale` would otherwise change the value in silence.
  for (const field of Object.keys(stored)) if (!FIELDS.includes(field)) damaged('unknown field', field);
  return stored;
}

/**
 * Reads what `toJSON()` wrote, as an object or as JSON text. Your own units, specs, origins and reps must be
 * among the options.
 *
 * @example
 * const stored = JSON.stringify(quantity(90, km.per(h)));
 * fromJSON(stored, { expect: 'quantity', spec: isq.speed, rep: numberRep });
 */
export function fromJSON<
  S extends QuantitySpec = QuantitySpec,
  Value = unknown,
  Role extends 'quantity' | 'point' = 'quantity' | 'point',
>(
  json: unknown,
  options?: FromJSONOptions<S, Value, Role>,
): Role extends 'point' ? QuantityPoint<Given<S>, Given<Value>> : Quantity<Given<S>, Given<Value>>;
export function fromJSON(json: unknown, options?: FromJSONOptions): AnyQuantity | AnyPoint {
  const stored = open(json);
  const { spec, rep: wantedRep, expect } = options ?? {};
  const known = new KnownDefinitions(options ?? {}, spec, wantedRep);
  const rep = known.rep(textOf(stored.rep, 'rep'));
  const offset = result(valueIn(stored.value, rep), referenceIn(stored, known), rep);
  const origin: PointOrigin | undefined =
    stored.origin === undefined ? undefined : named(stored.origin, 'origin', known.origin);
  const value = origin
    ? new QuantityPoint<QuantitySpec, unknown>(offset._value, frameOf(offset._reference, origin), rep)
    : offset;
  const role = origin ? 'point' : 'quantity';
  if ((expect ?? role) !== role)
    fail('INCOMPATIBLE', `The stored ${value} is a ${role}, not a ${expect}. Check what was stored.`);
  if (spec && convertibility(offset.spec, spec) !== 'implicit') {
    fail('INCOMPATIBLE', `The stored ${value} measures ${offset.spec}, not ${spec}. Check what was stored.`);
  }
  return wantedRep ? value.withRep(wantedRep) : value;
}
