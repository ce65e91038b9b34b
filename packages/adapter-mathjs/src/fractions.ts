// For a Fraction, mathjs turns each unit's factor into a Fraction of small terms: a pound is off by 1e-14, and a
// nanometre is zero. A short value is taken as typed, through that factor. Any other is converted exactly.
import { delta, MeasurandError, type Unit } from '@measurand/core';
import { coherentUnit } from './base-units';
import { type Fraction, isFraction, type Mathjs, type MathUnit } from './mathjs-types';
import { readUnit } from './read-unit';
import { repsOf } from './reps';

const isShort = ({ d }: Fraction): boolean => 1_000_000n % d === 0n || d <= 1000n;

const coherentOf = (unit: MathUnit): Unit => coherentUnit(unit.dimensions, unit.constructor.BASE_DIMENSIONS);

/** The result, or nothing where a factor is zero or irrational. */
function attempt(calculate: () => unknown): Fraction | undefined {
  try {
    const result = calculate();
    return isFraction(result) ? result : undefined;
  } catch {
    return undefined;
  }
}

const convertExactly = (math: Mathjs, value: Fraction, from: Unit, to: Unit): Fraction | undefined =>
  attempt(() => delta(value, from, repsOf(math).fraction).valueIn(to));

/** How far the factor that mathjs uses for a Fraction is from the true one. It is 1 where mathjs has none. */
export function factorError(math: Mathjs, unit: MathUnit): number {
  const factor = attempt(() => unit._normalize(new math.Fraction('1'))) ?? 0;
  return Math.abs(Number(factor) / delta(1, readUnit(unit)).toNumber(coherentOf(unit)) - 1);
}

export function readFraction(math: Mathjs, unit: MathUnit, stored: Fraction): Fraction {
  const typed = attempt(() => unit._denormalize(stored));
  if (typed && isShort(typed)) return typed;
  const exact = (typed || stored.n) && convertExactly(math, stored, coherentOf(unit), readUnit(unit));
  const value = exact || typed;
  if (value) return value;
  throw new MeasurandError(
    'INVALID_VALUE',
    `mathjs rounds the factor of ${unit.formatUnits()} away for a Fraction, so this value is lost. Use a BigNumber, or an SI base unit.`,
  );
}

export function buildFraction(math: Mathjs, value: Fraction, template: MathUnit): MathUnit {
  const built = new math.Unit(value, template);
  if (!isShort(value) || factorError(math, template) > 1e-12) {
    built.value = convertExactly(math, value, readUnit(template), coherentOf(template)) ?? built.value;
  }
  return built;
}
