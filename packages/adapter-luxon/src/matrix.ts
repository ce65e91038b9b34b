// A Duration carries its own table of unit lengths. `conversionAccuracy` is only a label, so the values are read.
import { MeasurandError } from '@measurand/core';
import type { Duration } from 'luxon';

export const fixedUnits = ['weeks', 'days', 'hours', 'minutes', 'seconds', 'milliseconds'] as const;
type FixedUnit = (typeof fixedUnits)[number];
type DurationUnit = 'years' | 'quarters' | 'months' | FixedUnit;

export const usualLength: Readonly<Record<FixedUnit, number>> = {
  weeks: 604_800_000,
  days: 86_400_000,
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
  milliseconds: 1,
};

type Matrix = Partial<Record<DurationUnit, Partial<Record<DurationUnit, number>>>>;

export const matrixOf = (duration: Duration): Matrix => (duration as { matrix?: Matrix }).matrix ?? {};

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

/** Years and quarters become months on every route, so a matrix must not count them otherwise. */
export function checkMonths(duration: Duration): void {
  const { years, quarters } = matrixOf(duration);
  if (duration.years && (years?.months ?? 12) !== 12) throw contradiction('years');
  if (duration.quarters && (quarters?.months ?? 3) !== 3) throw contradiction('quarters');
}
