// mathjs's base dimensions, by name, as our units. Their positions differ from one instance to the next.
import {
  absoluteOrigin,
  baseDimension,
  type Factor,
  kindOf,
  MeasurandError,
  namedUnit,
  one,
  type PointOrigin,
  type QuantitySpec,
  quantitySpec,
  type Unit,
} from '@measurand/core';
import {
  absoluteZero,
  ampere,
  bit,
  candela,
  kelvin,
  kilogram,
  metre,
  mole,
  radian,
  second,
} from '@measurand/core/units';

/** It grows by one entry for each base dimension that a program makes with `createUnit`. */
const baseUnits = new Map<string, Unit>([
  ['MASS', kilogram],
  ['LENGTH', metre],
  ['TIME', second],
  ['CURRENT', ampere],
  ['TEMPERATURE', kelvin],
  ['LUMINOUS_INTENSITY', candela],
  ['AMOUNT_OF_SUBSTANCE', mole],
  ['ANGLE', radian],
  ['BIT', bit],
]);

function baseUnit(name: string): Unit {
  const known = baseUnits.get(name);
  if (known) return known;
  const symbol = name.replace(/_STUFF$/, '');
  // The prefix keeps a base named L or T apart from length and time.
  const made = namedUnit(symbol, kindOf(quantitySpec(symbol, baseDimension(`mathjs:${name}`))));
  baseUnits.set(name, made);
  return made;
}

/** mathjs keeps a power as a float, such as 0.3333333333333333 for a third. */
export function raise(unit: Unit, power: number): Unit {
  if (power === 1) return unit;
  for (let denominator = 1; denominator <= 1000; denominator++) {
    const numerator = Math.round(power * denominator);
    if (Math.abs(power - numerator / denominator) < 1e-12) return unit.pow(numerator, denominator);
  }
  throw new MeasurandError(
    'INVALID_VALUE',
    `The power ${power} of ${unit} is no simple fraction. Use one such as 1/3.`,
  );
}

/** The product of base units that mathjs scales a value of these dimensions to. */
export const coherentUnit = (dimensions: readonly number[], names: readonly string[]): Unit =>
  dimensions.reduce<Unit>(
    (unit, power, index) => (power ? unit.mul(raise(baseUnit(names[index] as string), power)) : unit),
    one,
  );

/** The base units of a spec. A nested kind other than an angle or a bit has none, and is left out. */
export function baseFactorsOf(spec: QuantitySpec): Factor<Unit>[] {
  const units = [...baseUnits.values()];
  const physical = spec.dimension.factors.map((factor) => {
    const base = units.find((unit) => `${unit.spec.dimension}` === factor.base);
    if (base) return { ...factor, base };
    throw new MeasurandError(
      'INCOMPATIBLE',
      `mathjs has no base dimension for ${spec}. Send the number from toNumber() instead.`,
    );
  });
  const nested = spec.nestedKinds.flatMap((factor) =>
    [radian, bit]
      .filter((unit) => unit.spec.equals(kindOf(factor.base)))
      .map((base) => ({ ...factor, base })),
  );
  return [...physical, ...nested].sort((a, b) => units.indexOf(a.base) - units.indexOf(b.base));
}

const zeros = new Map<string, PointOrigin>([[`${kelvin}`, absoluteZero]]);

/** The origin that mathjs measures offsets from: absolute zero, or a plain zero of another dimension. */
export function zeroOf(coherent: Unit): PointOrigin {
  const zero = zeros.get(coherent.symbol) ?? absoluteOrigin(`zero ${coherent}`, coherent.spec);
  zeros.set(coherent.symbol, zero);
  return zero;
}

export const isZero = (origin: PointOrigin): boolean => [...zeros.values()].includes(origin);
