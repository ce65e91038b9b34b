import { MeasurandError } from '@measurand/core';
import type { DateTime, Duration, Info, Interval } from 'luxon';

/** The user's copy of Luxon. */
export interface Luxon {
  readonly DateTime: typeof DateTime;
  readonly Duration: typeof Duration;
  readonly Interval: typeof Interval;
  readonly Info: typeof Info;
}

/** Luxon's own flags, which hold between its ESM and CJS copies where `instanceof` does not. */
export const hasFlag =
  <Value>(flag: 'isLuxonDuration' | 'isLuxonDateTime' | 'isLuxonInterval') =>
  (value: unknown): value is Value =>
    (value as Record<string, unknown> | undefined)?.[flag] === true;

export function checkValid(value: DateTime | Duration | Interval, name: string): void {
  if (value.isValid) return;
  // A spread or a structuredClone keeps the flag, but not the getters.
  const why =
    value.isValid === undefined
      ? 'it is a copy without its methods'
      : [value.invalidReason, value.invalidExplanation].filter(Boolean).join(': ');
  throw new MeasurandError(
    'INVALID_VALUE',
    `This Luxon ${name} is invalid (${why}). Check isValid where it was made.`,
  );
}
