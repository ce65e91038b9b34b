import { convertExplicitly } from '@measurand/core';
import type { InstantFields } from '@measurand/time/internal';
import type { MaybeExplicit } from '../kit/definition';

/** Liberia's was the last offset with seconds. */
const LAST_YEAR_OF_SECONDS = 1972;
const QUARTER_HOUR = 900;

/** Go and `Date` print an old offset such as +00:09:21 as +0009, so their text for it is up to a minute out. */
export function markCutOffset(fields: MaybeExplicit<InstantFields>): MaybeExplicit<InstantFields> {
  if (!('year' in fields) || fields.year > LAST_YEAR_OF_SECONDS) return fields;
  return (fields.offsetSeconds ?? 0) % QUARTER_HOUR === 0
    ? fields
    : convertExplicitly(fields, 'its offset is an old local time, whose seconds the text may have left out');
}
