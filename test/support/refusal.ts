import { MeasurandError } from 'measurand';

/** The MeasurandError that `action` throws. Any other outcome fails the test. */
export function refusal(action: () => unknown): MeasurandError {
  let result: unknown;
  try {
    result = action();
  } catch (error) {
    if (error instanceof MeasurandError) return error;
    throw error;
  }
  throw new Error(`Expected a MeasurandError, but got the value ${String(result)}`);
}

/** The code of the MeasurandError that `action` throws. */
export const codeOf = (action: () => unknown): string => refusal(action).code;
