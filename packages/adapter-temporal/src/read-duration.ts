import { type Duration, hasTag } from './temporal-types';

/** A Temporal.Duration has the kit's own fields, so recognising one is all that reading takes. */
export const isTemporalDuration: (value: unknown) => value is Duration =
  hasTag<Duration>('Temporal.Duration');
