import {
  type Converted,
  convertExplicitly,
  convertImplicitly,
  convertibility,
  delta,
  dimensionless,
  MeasurandError,
  type Quantity,
  type QuantitySpec,
  type RoundingOptions,
} from '@measurand/core';
import { baseFactorsOf } from './base-units';
import { buildFraction, factorError } from './fractions';
import {
  type BigNumber,
  isBigNumber,
  isComplex,
  isFraction,
  type Mathjs,
  type MathUnit,
  type Numeric,
} from './mathjs-types';
import { readValue } from './read-value';
import { repsOf } from './reps';
import { type Outgoing, outgoingFor } from './write-unit';

export type Amount = Quantity<QuantitySpec, unknown>;

/** The amount under the outgoing unit's kind, so that only the size is left to convert. */
function asOutgoing(amount: Amount, { unit }: Outgoing): Amount {
  if (amount.unit === unit) return amount;
  if (convertibility(amount.spec, unit.spec) !== 'none') return amount.cast(unit.spec);
  // No cast leads from lumens to candelas, but their ratio is a plain number.
  return amount
    .mul(delta(1n, unit.pow(-1)))
    .cast(dimensionless)
    .mul(delta(1n, unit));
}

/** A BigNumber instance keeps its angles as BigNumbers, and refuses to multiply them by most numbers. */
const needsBigNumber = ({ template }: Outgoing): boolean =>
  template.units.some(({ unit }) => isBigNumber(unit.value));

function build(math: Mathjs, value: Numeric, { template }: Outgoing, amount: Amount): MathUnit {
  const built = new math.Unit(value, template);
  const [before, after] = [amount.value, built.value];
  const escapes = (x: number, y: number): boolean =>
    x !== 0 && Number.isFinite(x) && (y === 0 || !Number.isFinite(y));
  if (
    (typeof before === 'number' && typeof after === 'number' && escapes(before, after)) ||
    (isComplex(before) && isComplex(after) && (escapes(before.re, after.re) || escapes(before.im, after.im)))
  ) {
    throw new MeasurandError(
      'OUT_OF_RANGE',
      `${amount} is out of a number's range in the base units that mathjs stores. Use a BigNumber.`,
    );
  }
  return built;
}

/** mathjs rounds a BigNumber to its precision when it scales it, so the result is read back and compared. */
function writeBigNumber(
  math: Mathjs,
  amount: Amount,
  outgoing: Outgoing,
  { rounding = 'halfExpand' }: RoundingOptions,
): Converted<MathUnit> {
  const { bigNumber, fraction } = repsOf(math);
  if (isBigNumber(amount.value) && !amount.value.isFinite())
    return convertImplicitly(build(math, amount.value, outgoing, amount));
  const exact = amount.withRep(fraction);
  const value = exact.to(outgoing.unit, { rounding }).withRep(bigNumber, { rounding }).value;
  const built = build(math, value, outgoing, amount);
  return delta(readValue(math, built) as BigNumber, outgoing.unit, bigNumber)
    .withRep(fraction)
    .equals(exact)
    ? convertImplicitly(built)
    : convertExplicitly(
        built,
        `${amount} needs more than the ${math.BigNumber.precision} digits of this instance's BigNumber`,
      );
}

/** A unit whose factor mathjs would round away gives way to base units, whose factor is one. */
function writeFraction(
  math: Mathjs,
  amount: Amount,
  wanted: Outgoing,
  options: RoundingOptions,
): Converted<MathUnit> {
  const outgoing =
    factorError(math, wanted.template) < 1e-6
      ? wanted
      : outgoingFor(math, baseFactorsOf(wanted.unit.spec), false);
  const value = amount.withRep(repsOf(math).fraction).valueIn(outgoing.unit, options);
  return convertImplicitly(buildFraction(math, value, outgoing.template));
}

/** A bigint, or a rep that mathjs does not know, goes out as the first of its types that loses nothing. */
function writeExact(
  math: Mathjs,
  amount: Amount,
  outgoing: Outgoing,
  options: RoundingOptions,
): Converted<MathUnit> {
  const nearest = amount.toNumber(outgoing.unit);
  if (Number.isFinite(nearest) && !needsBigNumber(outgoing)) {
    const built = build(math, nearest, outgoing, amount);
    const stored = Number(built.value);
    if (Number.isFinite(stored) && delta(Number(readValue(math, built)), outgoing.unit).equals(amount))
      return convertImplicitly(built);
  }
  const asBigNumber = writeBigNumber(math, amount, outgoing, options);
  return asBigNumber.conversion === 'implicit' || typeof amount.value === 'bigint'
    ? asBigNumber
    : writeFraction(math, amount, outgoing, options);
}

export function writeValue(
  math: Mathjs,
  given: Amount,
  outgoing: Outgoing,
  options: RoundingOptions,
): Converted<MathUnit> {
  const amount = asOutgoing(given, outgoing);
  const { value } = amount;
  if (typeof value === 'number' || isComplex(value)) {
    const converted = amount.unit === outgoing.unit ? value : (amount.valueIn(outgoing.unit) as Numeric);
    return Number.isFinite(converted) && needsBigNumber(outgoing)
      ? writeBigNumber(math, delta(converted as number, outgoing.unit), outgoing, options)
      : convertImplicitly(build(math, converted, outgoing, amount));
  }
  if (isBigNumber(value)) return writeBigNumber(math, amount, outgoing, options);
  return isFraction(value)
    ? writeFraction(math, amount, outgoing, options)
    : writeExact(math, amount, outgoing, options);
}
