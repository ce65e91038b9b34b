import { bigintRep, convertImplicitly, MeasurandError, type QuantityLike } from '@measurand/core';
import { nano, second } from '@measurand/core/units';
import { defineQuantityLike } from '../define-trait';
import { BILLION, floorSplit } from './seconds-and-nanos';

type Types = {
  input: readonly [number, number];
  output: [number, number];
  type: never;
  spec: typeof second.spec;
  value: bigint;
  root: string;
  imports: 'implicit';
  exports: 'implicit';
  importOptions: unknown;
  exportOptions: unknown;
};

/**
 * The `[seconds, nanoseconds]` tuples of Node's `process.hrtime()`, as durations. The second number is never
 * negative, so -1.5 s is `[-2, 500000000]`.
 */
export const hrtime: QuantityLike<Types> = defineQuantityLike({
  name: 'hrtime',
  is: (value): value is [number, number] =>
    Array.isArray(value) &&
    value.length === 2 &&
    typeof value[0] === 'number' &&
    typeof value[1] === 'number',
  reference: nano(second),
  rep: bigintRep,
  toNumericalValue([seconds, nanos]) {
    if (!Number.isSafeInteger(seconds) || !Number.isInteger(nanos) || nanos < 0 || nanos > 999_999_999) {
      throw new MeasurandError(
        'INVALID_VALUE',
        `[${seconds}, ${nanos}] is no hrtime. Give whole seconds, and whole nanoseconds from 0 to 999999999.`,
      );
    }
    return convertImplicitly(BigInt(seconds) * BILLION + BigInt(nanos));
  },
  fromNumericalValue(length) {
    const [seconds, nanos] = floorSplit(length);
    if (!Number.isSafeInteger(Number(seconds))) {
      throw new MeasurandError(
        'OUT_OF_RANGE',
        `${seconds} s is more than an hrtime holds. Keep it as a quantity.`,
      );
    }
    return convertImplicitly<[number, number]>([Number(seconds), nanos]);
  },
});
