import { type DurationTrait, defineDuration } from '../time/duration/define-duration';
import { fieldNames } from '../time/fields';
import { looksLikeDuration } from './counts';
import { digitsOf, signText } from './iso-duration';
import { parseDurationText, readDurationText, shortNames } from './read-duration-text';
import { textFormat } from './text-format';

/**
 * Durations as people write them: `1h30m`, `2 days`, `1.5h`, `3 h 12 min` and `1:30:00`. `m` is a minute, and days,
 * months and years are the calendar's. A sign in front applies to all of it. It writes `1h30m`.
 */
export const durationText: DurationTrait<string> = defineDuration({
  name: 'durationText',
  ...textFormat((text) => looksLikeDuration(text) && parseDurationText(text), looksLikeDuration),
  fields: fieldNames,
  read: readDurationText,
  write(fields) {
    const terms = fieldNames.map((name, field) =>
      fields[name] ? digitsOf(fields[name]) + shortNames[field]?.[0] : '',
    );
    return signText(fields) + (terms.join('') || '0s');
  },
});
