// From the units of a mathjs value to ours.
import {
  convertibility,
  delta,
  type Magnitude,
  MeasurandError,
  mag,
  namedUnit,
  one,
  point,
  relativeOrigin,
  type Unit,
} from '@measurand/core';
import { metre } from '@measurand/core/units';
import { coherentUnit, raise, zeroOf } from './base-units';
import { prefixWorth, unitNamed } from './counterparts';
import { withDistinctSymbol } from './distinct-symbol';
import {
  type Complex,
  type Definition,
  isComplex,
  isFraction,
  type MathUnit,
  type Numeric,
  type Prefix,
} from './mathjs-types';
import { ratioOfBigNumber, ratioOfFraction } from './reps';

export const isUsableFactor = (value: Numeric | null): value is Exclude<Numeric, Complex> =>
  value !== null && !isComplex(value) && Number(value) > 0;

function magnitudeOf({ name, value }: Definition): Magnitude {
  if (!isUsableFactor(value)) {
    const why = isComplex(value) ? `the imaginary factor ${value}` : 'no positive factor';
    throw new MeasurandError(
      'INVALID_VALUE',
      `The mathjs unit ${name} has ${why}. Convert it with to() in mathjs first.`,
    );
  }
  return typeof value === 'number'
    ? mag(value)
    : mag(...(isFraction(value) ? ratioOfFraction(value) : ratioOfBigNumber(value)));
}

/** A factor that no double can hold, such as a degree's, agrees if mathjs has the nearest one. */
function agrees(ours: Unit, { value, offset }: Definition, coherent: Unit): boolean {
  if (convertibility(ours.spec, coherent.spec) !== 'implicit') return false;
  const { origin } = ours;
  const ourOffset = origin ? point(0, ours).from(origin.absolute).value : 0;
  return delta(1, ours).toNumber(coherent) === Number(value) && ourOffset === Number(offset);
}

function unprefixed(definition: Definition, dimensionNames: readonly string[]): Unit {
  const { name, offset } = definition;
  const coherent = coherentUnit(definition.dimensions, dimensionNames);
  const exact = coherent.scaled(magnitudeOf(definition));
  const ours = unitNamed(name);
  if (ours && agrees(ours, definition, coherent)) return ours;
  if (!Number(offset)) return exact.symbol === name ? exact : namedUnit(name, exact);
  const origin = relativeOrigin(`zero ${name}`, point(Number(offset), exact, zeroOf(coherent)));
  return namedUnit(name, exact, { origin });
}

function prefixed(unit: Unit, { name, value }: Prefix, definition: Definition): Unit {
  const power = [2, 3].find((exponent) => unit.symbol === metre.pow(exponent).symbol) ?? 1;
  const stem = power === 1 ? unit : metre;
  const prefix = prefixWorth(value, power);
  try {
    if (prefix) return raise(prefix(stem), power);
  } catch {
    // Our unit refuses this prefix, as °C does, so it keeps mathjs's name.
  }
  return namedUnit(name + definition.name, unit.scaled(mag(value)));
}

/** Keyed by mathjs's own objects, so that a name that is redefined is read anew. */
const known = new WeakMap<Definition, Map<Prefix | undefined, Unit>>();

export function readComponent(
  definition: Definition,
  prefix: Prefix | undefined,
  dimensionNames: readonly string[],
): Unit {
  let byPrefix = known.get(definition);
  const cached = byPrefix?.get(prefix);
  if (cached) return cached;
  byPrefix ??= new Map([[undefined, withDistinctSymbol(unprefixed(definition, dimensionNames))]]);
  const stem = byPrefix.get(undefined) as Unit;
  const unit = !prefix || prefix.value === 1 ? stem : withDistinctSymbol(prefixed(stem, prefix, definition));
  known.set(definition, byPrefix.set(prefix, unit));
  return unit;
}

export function readUnit({ units, constructor: { BASE_DIMENSIONS } }: MathUnit): Unit {
  let product: Unit = one;
  for (const { unit, prefix, power } of units) {
    const factor = readComponent(unit, prefix, BASE_DIMENSIONS);
    product = power === -1 ? product.per(factor) : product.mul(raise(factor, power));
  }
  return product;
}

/** mathjs applies an offset only to a unit that stands alone. */
export const loneUnit = ({ units }: MathUnit): Definition | undefined =>
  units.length === 1 && units[0]?.power === 1 ? units[0].unit : undefined;
