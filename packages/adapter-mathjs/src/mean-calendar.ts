import { MeasurandError } from '@measurand/core';
import type { Definition, MathUnit } from './mathjs-types';

/** Its place in `BASE_DIMENSIONS`, where the built-in ones come first. */
const TIME = 2;

/** A twelfth of 365.25 days. */
const SECONDS_IN_MEAN_MONTH = 2_629_800;

const isTime = (dimensions: readonly number[]): boolean =>
  dimensions[TIME] === 1 && dimensions.every((power, index) => index === TIME || power === 0);

/** The size finds a decade, or a quarter from `createUnit`. The name finds a month redefined as 30 days. */
const isMeanCalendarUnit = ({ name, value, dimensions }: Definition): boolean =>
  isTime(dimensions) && (Number(value) % SECONDS_IN_MEAN_MONTH === 0 || /^(?:month|year)s?$/.test(name));

/** Whoever gives `relativeTo` wants the calendar's months, and mathjs has only their mean length. */
export function refuseMeanCalendar(value: MathUnit): void {
  const mean = isTime(value.dimensions) && value.units.find(({ unit }) => isMeanCalendarUnit(unit));
  if (mean) {
    throw new MeasurandError(
      'INVALID_VALUE',
      `A mathjs ${mean.unit.name} has a mean length, so relativeTo cannot apply to it. Leave relativeTo out, or give a calendar duration such as P1M.`,
    );
  }
}
