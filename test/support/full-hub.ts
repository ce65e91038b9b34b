import * as luxon from 'luxon';
import * as math from 'mathjs';
import { createHub } from 'measurand';
import { luxonAdapter } from 'measurand/luxon';
import { mathjsAdapter } from 'measurand/mathjs';
import { temporalAdapter } from 'measurand/temporal';
import { date, hrtime, isoDuration, protobufDuration, protobufTimestamp } from 'measurand/traits';
import { Temporal } from 'temporal-polyfill';

/** Every trait that ships. */
export const hub = createHub(
  temporalAdapter(Temporal),
  luxonAdapter(luxon),
  mathjsAdapter(math),
  date,
  hrtime,
  isoDuration,
  protobufDuration,
  protobufTimestamp,
);
