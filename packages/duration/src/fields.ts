// Finds the fields of any duration, with the same readers that the adapters use.
import { isDayjsDuration, readDayjsDuration } from '../../adapter-dayjs/src/read-duration';
import {
  isJodaDuration,
  isJodaPeriod,
  readJodaDuration,
  readJodaPeriod,
} from '../../adapter-js-joda/src/read-duration';
import { isLuxonDuration, readLuxonDuration } from '../../adapter-luxon/src/read-duration';
import { isMomentDuration, readMomentDuration } from '../../adapter-moment/src/read-duration';
import { isTemporalDuration } from '../../adapter-temporal/src/read-duration';
import { readDurationText } from '../../traits/src/text/read-duration-text';
import { looksLikeIsoDuration, readIsoDuration } from '../../traits/src/text/read-iso-duration';
import { type DurationFields, type FieldName, fieldNames } from '../../traits/src/time/fields';
import { checkLength, refuse, show } from '../../traits/src/time/refuse';

function plainFields(value: object): DurationFields {
  for (const key in value) {
    if (!fieldNames.includes(key as FieldName))
      refuse('INVALID_VALUE', `A duration has no field ${show(key)}. Use ${fieldNames.join(', ')}.`);
  }
  return value;
}

export function fieldsOf(value: unknown): DurationFields {
  checkLength(value);
  if (typeof value === 'number') return { milliseconds: value };
  if (typeof value === 'string')
    return looksLikeIsoDuration(value) ? readIsoDuration(value) : readDurationText(value);
  if (typeof value === 'object' && value) {
    if (isTemporalDuration(value)) return value;
    if (isLuxonDuration(value)) return readLuxonDuration(value);
    if (isMomentDuration(value)) return readMomentDuration(value);
    if (isDayjsDuration(value)) return readDayjsDuration(value);
    if (isJodaDuration(value)) return readJodaDuration(value);
    if (isJodaPeriod(value)) return readJodaPeriod(value);
    if (!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)) return plainFields(value);
  }
  return refuse(
    'INVALID_VALUE',
    `Expected a duration such as '1h30m' or { minutes: 5 }, but got ${show(value)}.`,
  );
}
