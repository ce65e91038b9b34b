import { bigintRep, convertImplicitly, MeasurandError, quantity } from '@measurand/core';
import { milli, second, unixEpoch } from '@measurand/core/units';
import { defineQuantityPointLike } from '../define-trait';
import { epochMilliseconds } from '../forms/epoch-milliseconds';

const millisecond = milli(second);

/** `Date`, as an instant in whole milliseconds. Dates of another realm, such as an iframe, are accepted. */
export const date = defineQuantityPointLike({
  name: 'Date',
  type: Date,
  is: (value) => value instanceof Date || Object.prototype.toString.call(value) === '[object Date]',
  reference: millisecond,
  rep: bigintRep,
  pointOrigin: unixEpoch,
  forms: [
    epochMilliseconds<Date>({
      read: (value) => (Number.isNaN(value.getTime()) ? undefined : convertImplicitly(value.getTime())),
      write: (time) => convertImplicitly(new Date(time)),
    }),
  ],
  toQuantity(value) {
    const time = value.getTime();
    if (Number.isNaN(time)) {
      throw new MeasurandError(
        'INVALID_VALUE',
        'This Date is invalid. Check the text or number that it was made from.',
      );
    }
    return convertImplicitly(quantity(BigInt(time), millisecond));
  },
  fromQuantity({ value }) {
    const time = Number(value);
    if (Math.abs(time) > 8.64e15) {
      throw new MeasurandError(
        'OUT_OF_RANGE',
        `${value} ms is past the ±8.64e15 ms that a Date spans. Check the unit.`,
      );
    }
    return convertImplicitly(new Date(time));
  },
});
