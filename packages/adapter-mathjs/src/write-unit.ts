// From a unit of ours to units that a mathjs instance has. Nothing here parses text, since every parse changes
// how the instance prints later results.
import {
  convertibility,
  delta,
  type Factor,
  MeasurandError,
  type QuantitySpec,
  type Unit,
} from '@measurand/core';
import { isAssociatedUnit, isUnitCompatibleWith } from '@measurand/core/concepts';
import { degreeRankine, joule, kelvin, newton, pascal, watt } from '@measurand/core/units';
import { baseFactorsOf, coherentUnit } from './base-units';
import type { Component, Mathjs, MathUnit } from './mathjs-types';
import { isUsableFactor, readComponent, readUnit } from './read-unit';

/** A valueless mathjs unit, and the same unit as ours. */
export interface Outgoing {
  readonly template: MathUnit;
  readonly unit: Unit;
}

type Named = Omit<Component, 'power'>;

/** The instance's name for a named unit of ours: our symbol if that means the same there, or else the shortest. */
function findNamed({ Unit: { UNITS, BASE_DIMENSIONS } }: Mathjs, ours: Unit): Named | undefined {
  const found: Named[] = [];
  for (const unit of Object.values(UNITS)) {
    if (!isUsableFactor(unit.value)) continue;
    const coherent = coherentUnit(unit.dimensions, BASE_DIMENSIONS);
    if (
      !isUnitCompatibleWith(coherent, ours, ours.spec) ||
      convertibility(ours.spec, coherent.spec) !== 'implicit'
    )
      continue;
    const ratio = delta(1, ours).toNumber(coherent) / Number(unit.value);
    for (const prefix of Object.values(unit.prefixes)) {
      if (Math.abs(prefix.value / ratio - 1) > 1e-12) continue;
      const theirs = readComponent(unit, prefix, BASE_DIMENSIONS);
      if (theirs === ours || (theirs.equals(ours) && theirs.spec.equals(ours.spec)))
        found.push({ unit, prefix });
    }
  }
  const cost = ({ unit, prefix }: Named): number => {
    const name = prefix.name + unit.name;
    return name === ours.symbol
      ? 0
      : name.length + (readComponent(unit, prefix, BASE_DIMENSIONS) === ours ? 0 : 100);
  };
  return found.sort((a, b) => cost(a) - cost(b))[0];
}

const isOffset = ({ origin }: Unit): boolean => origin !== undefined && origin !== origin.absolute;

/** What stands in for a unit that mathjs lacks, or that it would take for a reading. */
function substitutes(unit: Unit): Factor<Unit>[] {
  const base = isOffset(unit)
    ? [kelvin, degreeRankine].find(
        (plain) => plain.spec.equals(unit.spec) && delta(1, unit).toNumber(plain) === 1,
      )
    : [joule, watt, newton, pascal].find((named) => named !== unit && named.spec.equals(unit.spec));
  return base ? [{ base, numerator: 1, denominator: 1 }] : baseFactorsOf(unit.spec);
}

function componentsOf(
  math: Mathjs,
  factors: readonly Factor<Unit<QuantitySpec | undefined>>[],
  isReading: boolean,
): Component[] {
  return factors.flatMap(({ base, numerator, denominator }) => {
    if (!isAssociatedUnit(base)) {
      throw new MeasurandError(
        'INCOMPATIBLE',
        `mathjs has no natural units such as ${base}. Convert to an SI unit first.`,
      );
    }
    const power = numerator / denominator;
    const named = (isReading || !isOffset(base)) && findNamed(math, base);
    if (named) return [{ ...named, power }];
    const others = substitutes(base);
    if (others.some((other) => other.base === base)) {
      throw new MeasurandError(
        'INCOMPATIBLE',
        `This mathjs instance has no unit for ${base}. Add one with createUnit().`,
      );
    }
    return componentsOf(math, others, false).map((component) => ({
      ...component,
      power: component.power * power,
    }));
  });
}

export function outgoingFor(
  math: Mathjs,
  factors: readonly Factor<Unit<QuantitySpec | undefined>>[],
  isReading: boolean,
): Outgoing {
  const template = new math.Unit();
  template.value = null;
  template.units = componentsOf(math, factors, isReading);
  template.dimensions = math.Unit.BASE_DIMENSIONS.map((_, index) =>
    template.units.reduce((sum, { unit, power }) => sum + (unit.dimensions[index] ?? 0) * power, 0),
  );
  return { template, unit: readUnit(template) };
}

/** Remembers the outgoing unit for each of ours, for as long as the instance keeps those definitions. */
export function cachedOutgoing(math: Mathjs, isReading: boolean): (unit: Unit) => Outgoing {
  const cache = new WeakMap<Unit, Outgoing>();
  return (unit) => {
    const cached = cache.get(unit);
    if (cached?.template.units.every((component) => math.Unit.UNITS[component.unit.name] === component.unit))
      return cached;
    const outgoing = outgoingFor(math, unit.factors, isReading);
    cache.set(unit, outgoing);
    return outgoing;
  };
}
