import { createHub, quantity } from 'measurand';
import { checkQuantityPointLike } from 'measurand/laws';
import { h } from 'measurand/symbols';
import { temporalAdapter } from 'measurand/temporal';
import { date, hrtime, isoDuration, protobufDuration, protobufTimestamp } from 'measurand/traits';
import { Temporal } from 'temporal-polyfill';

export const hub = createHub(
  temporalAdapter(Temporal),
  date,
  hrtime,
  isoDuration,
  protobufDuration,
  protobufTimestamp,
);
console.log(
  hub.convert(quantity(1.1, h), Temporal.Duration).minutes +
    checkQuantityPointLike(date, [new Date(0)]).length,
);
