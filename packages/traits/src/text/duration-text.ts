import {
  fieldNames,
  looksLikeDuration,
  parseDurationText,
  readDurationText,
  shortNames,
} from '@measurand/time/internal';
import { type DurationTrait, defineDuration } from '../kit/define-duration';
import { digitsOf, signText } from './iso-duration';
import { textSchema } from './json-schema';
import { textFormat } from './text-format';

/**
 * Durations as people write them: `1h30m`, `2 days`, `1.5h`, `3 h 12 min` and `1:30:00`. `m` is a minute, and days,
 * months and years are the calendar's. A sign in front applies to all of it. It writes `1h30m`.
 */
export const durationText: DurationTrait<string> = defineDuration({
  ...textFormat({
    name: 'durationText',
    matches: (text) => looksLikeDuration(text) && parseDurationText(text),
    isAttempt: looksLikeDuration,
    read: readDurationText,
  }),
  jsonSchema: textSchema('A duration, such as 1h30m, 2 days or 1:30:00.'),
  fields: fieldNames,
  write(fields) {
    const terms = fieldNames.map((name, field) =>
      fields[name] ? digitsOf(fields[name]) + shortNames[field]?.[0] : '',
    );
    return signText(fields) + (terms.join('') || '0s');
  },
});
