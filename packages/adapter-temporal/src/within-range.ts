import { MeasurandError } from '@measurand/core';

/** Runs a Temporal call whose arguments are well formed, so that only their size can make it throw. */
export function withinRange<Result>(make: () => Result, what: object): Result {
  try {
    return make();
  } catch (cause) {
    throw new MeasurandError(
      'OUT_OF_RANGE',
      `${JSON.stringify(what, (_, count) => count || undefined)} is out of Temporal's range. Check the unit, or keep it as a quantity.`,
      { cause },
    );
  }
}
