import type { MaybeExplicit } from '../time/answers';
import { dateText, dateTimeText, wallClockAt } from '../time/instant/civil';
import { defineInstant, type InstantTrait } from '../time/instant/define-instant';
import { defineWallClock } from '../time/instant/define-wall-clock';
import type { InstantToWrite } from '../time/instant/instant-to-write';
import { type IsoFields, isoKindOf, parseIsoTime } from '../time/instant/iso-time';
import { offsetText } from '../time/instant/offsets';
import type { WallClockFields } from '../time/instant/time';
import { refuse, show } from '../time/refuse';
import { textFormat } from './text-format';

const looksLikeDate = (text: string): boolean => /^\s*[+-]?\d{4,6}-\d/.test(text.slice(0, 60));

function read(text: string, kind: 'instant' | 'wallClock', wayOut: string): MaybeExplicit<IsoFields> {
  const fields = isoKindOf(text) === kind && parseIsoTime(text);
  return fields || refuse('SYNTAX', `${show(text)} is no ISO 8601 ${wayOut}`);
}

function writeInstant(instant: InstantToWrite): string {
  const { timeZone = 'UTC', offsetSeconds, isFixedZone } = instant;
  const suffix = isFixedZone || timeZone === 'UTC' ? '' : `[${timeZone}]`;
  // RFC 3339 has no seconds in an offset, so an old local time is given in UTC.
  return timeZone === 'UTC' || offsetSeconds % 60
    ? `${dateTimeText(wallClockAt(instant.epochSeconds, instant.nanosecond))}Z${suffix}`
    : `${dateTimeText(instant.wallClock)}${offsetText(offsetSeconds)}${suffix}`;
}

/** PostgreSQL's `2020-01-01 00:00:00+00`, which is neither RFC's. It is read only if no other trait claims it. */
const hasSpaceAndBareHours = (text: string): boolean =>
  text[10] === ' ' && / \d\d:\d\d:[\d.]+[+-]\d\d(:\d\d:\d\d)?$/.test(text);

/**
 * RFC 3339 and RFC 9557 text with an offset or a zone, such as `2020-01-01T00:00:00Z` and
 * `2024-11-03T01:30-04:00[America/New_York]`, exact to the nanosecond. The offset or zone is kept.
 */
export const isoInstant: InstantTrait<string> = defineInstant({
  name: 'isoInstant',
  ...textFormat((text) => isoKindOf(text) === 'instant' && !hasSpaceAndBareHours(text), looksLikeDate),
  resolution: 'nanosecond',
  zones: 'optional',
  read: (text) =>
    read(
      text,
      'instant',
      'instant. Write it like 2020-01-31T12:00:00Z, or use isoWallClock for text with no offset.',
    ),
  write: writeInstant,
});

/** A date, or a date and a time, with no offset or zone: `2020-01-31` or `2020-01-31T12:00:00.5`. */
export const isoWallClock: InstantTrait<string> = defineWallClock({
  name: 'isoWallClock',
  ...textFormat((text) => isoKindOf(text) === 'wallClock', looksLikeDate),
  // Temporal's, which is a day wider than that of instants.
  range: [-8_640_000_086_400_000_000_000n, 8_640_000_086_399_999_999_999n],
  resolution: 'nanosecond',
  read: (text) =>
    read(
      text,
      'wallClock',
      'date or time in no zone. Write it like 2020-01-31T12:00:00, or use isoInstant for text with an offset.',
    ) as MaybeExplicit<WallClockFields>,
  write: (clock, isDate) => (isDate ? dateText(clock) : dateTimeText(clock)),
});
