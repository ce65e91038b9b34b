import { fail } from '@measurand/core/internal';
import { BILLION } from '@measurand/time/internal';
import { type DurationTrait, defineDuration } from '../kit/define-duration';

const LAST_SECOND = BigInt(Number.MAX_SAFE_INTEGER);

/**
 * The `[seconds, nanoseconds]` tuples of Node's `process.hrtime()`, as durations. The second number is never
 * negative, so -1.5 s is `[-2, 500000000]`.
 */
export const hrtime: DurationTrait<readonly [number, number], [number, number]> = defineDuration({
  name: 'hrtime',
  is: (value): value is readonly [number, number] =>
    Array.isArray(value) &&
    value.length === 2 &&
    typeof value[0] === 'number' &&
    typeof value[1] === 'number',
  recognises: 'instances',
  fields: ['seconds', 'nanoseconds'],
  range: [-LAST_SECOND * BILLION, (LAST_SECOND + 1n) * BILLION - 1n],
  read([seconds, nanoseconds]) {
    if (
      !Number.isSafeInteger(seconds) ||
      !Number.isInteger(nanoseconds) ||
      nanoseconds < 0 ||
      nanoseconds >= 1e9
    ) {
      fail(
        'INVALID_VALUE',
        `[${seconds}, ${nanoseconds}] is no hrtime. Give whole seconds, and whole nanoseconds from 0 to 999999999.`,
      );
    }
    return { seconds, nanoseconds };
  },
  write: ({ seconds, nanoseconds }): [number, number] =>
    nanoseconds < 0 ? [seconds - 1, nanoseconds + 1e9] : [seconds, nanoseconds],
});
