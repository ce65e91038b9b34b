// A Duration carries its own table of unit lengths. `conversionAccuracy` is only a label, so the values are read.
import { MeasurandError } from '@measurand/core';
import type { Duration } from 'luxon';
import type { Luxon } from './luxon-types';

export const monthUnits = ['years', 'quarters', 'months'] as const;
export const fixedUnits = ['weeks', 'days', 'hours', 'minutes', 'seconds', 'milliseconds'] as const;
export type FixedUnit = (typeof fixedUnits)[number];
export type DurationUnit = (typeof monthUnits)[number] | FixedUnit;

export const usualLength: Readonly<Record<FixedUnit, number>> = {
  weeks: 604_800_000,
  days: 86_400_000,
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
  milliseconds: 1,
};

type Matrix = Partial<Record<DurationUnit, Partial<Record<DurationUnit, number>>>>;

const matrixOf = (duration: Duration): Matrix => (duration as { matrix?: Matrix }).matrix ?? {};

const contradiction = (unit: DurationUnit): MeasurandError =>
  new MeasurandError(
    'AMBIGUOUS',
    `The matrix of this Luxon Duration gives ${unit} no single, usable length. Call shiftTo() with the units that you mean first.`,
  );

/** The milliseconds in a unit, by this duration's matrix. Every entry of the unit's row must agree. */
export function lengthOf(duration: Duration, unit: FixedUnit): number {
  const row = matrixOf(duration)[unit];
  if (!row || unit === 'milliseconds') return usualLength[unit];
  let length = row.milliseconds;
  for (const smaller of fixedUnits.slice(fixedUnits.indexOf(unit) + 1, -1)) {
    const count = row[smaller];
    if (count === undefined) continue;
    const implied = count * lengthOf(duration, smaller);
    length ??= implied;
    if (!(Math.abs(implied / length - 1) < 1e-14)) throw contradiction(unit);
  }
  if (!length || length < 0 || !Number.isFinite(length)) throw contradiction(unit);
  return length;
}

/** Whether the units in use have their usual lengths. */
export const hasUsualLengths = (duration: Duration): boolean =>
  fixedUnits.every((unit) => !duration[unit] || lengthOf(duration, unit) === usualLength[unit]);

/** A quick test for the matrix that nearly every Duration has, which is one object for each copy of Luxon. */
export function usualMatrixTest(luxon: Luxon): (duration: Duration) => boolean {
  const usual = matrixOf(luxon.Duration.fromMillis(0));
  return (duration) => matrixOf(duration) === usual;
}

/** Years and quarters become months on every route, so a matrix must not count them otherwise. */
export function checkMonths(duration: Duration): void {
  const { years, quarters } = matrixOf(duration);
  if (duration.years && (years?.months ?? 12) !== 12) throw contradiction('years');
  if (duration.quarters && (quarters?.months ?? 3) !== 3) throw contradiction('quarters');
}
