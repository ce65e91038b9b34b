import { describe, fail } from '@measurand/core/internal';
import {
  dateText,
  dateTimeText,
  type InstantFields,
  type InstantToWrite,
  isoKindOf,
  offsetText,
  parseIsoTime,
  type WallClockFields,
  wallClockAt,
} from '@measurand/time/internal';
import { defineInstant, type InstantTrait } from '../kit/define-instant';
import { defineWallClock } from '../kit/define-wall-clock';
import type { MaybeExplicit } from '../kit/definition';
import { textFormat } from './text-format';

const looksLikeDate = (text: string): boolean => /^\s*[+-]?\d{4,6}-\d/.test(text.slice(0, 60));

function read(text: string, kind: 'instant' | 'wallClock', wayOut: string): MaybeExplicit<InstantFields> {
  const fields = isoKindOf(text) === kind && parseIsoTime(text);
  return fields || fail('SYNTAX', `${describe(text)} is no ISO 8601 ${wayOut}`);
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
  ...textFormat({
    matches: (text) => isoKindOf(text) === 'instant',
    isAttempt: looksLikeDate,
    read: (text) =>
      read(
        text,
        'instant',
        'instant. Write it like 2020-01-31T12:00:00Z, or use isoWallClock for text with no offset.',
      ),
  }),
  fallback: hasSpaceAndBareHours,
  resolution: 'nanosecond',
  zones: 'optional',
  write: writeInstant,
});

/** A date, or a date and a time, with no offset or zone: `2020-01-31` or `2020-01-31T12:00:00.5`. */
export const isoWallClock: InstantTrait<string> = defineWallClock({
  name: 'isoWallClock',
  ...textFormat({
    matches: (text) => isoKindOf(text) === 'wallClock',
    isAttempt: looksLikeDate,
    read: (text) =>
      read(
        text,
        'wallClock',
        'date or time in no zone. Write it like 2020-01-31T12:00:00, or use isoInstant for text with an offset.',
      ) as MaybeExplicit<WallClockFields>,
  }),
  // Temporal's, which is a day wider than that of instants.
  range: [-8_640_000_086_400_000_000_000n, 8_640_000_086_399_999_999_999n],
  resolution: 'nanosecond',
  write: (clock, isDate) => (isDate ? dateText(clock) : dateTimeText(clock)),
});
