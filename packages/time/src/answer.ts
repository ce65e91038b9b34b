// What the `read` and `write` of a time type give back.
import type { Answer } from '@measurand/core/internal';

/** A result that may be marked as explicit, where it drops or assumes something. */
export type MaybeExplicit<Value> = Value | Explicit<Value>;

interface Explicit<Value> {
  readonly conversion: 'explicit';
  readonly value: Value;
  readonly reason?: string | undefined;
}

export const explicit = <Value>(value: Value, reason: string): Explicit<Value> => ({
  conversion: 'explicit',
  value,
  reason,
});

const isExplicit = <Value>(result: MaybeExplicit<Value>): result is Explicit<Value> =>
  (result as Explicit<Value> | undefined)?.conversion === 'explicit';

/** `reason` makes the answer explicit, as the result's own mark does. */
export const answerOf = <Value>(result: MaybeExplicit<Value>, reason?: string): Answer<Value> =>
  isExplicit(result)
    ? { value: result.value, reason: result.reason ?? 'its trait says so' }
    : { value: result, reason };

export const SPLITS_NANOSECOND = 'it has a fraction of a nanosecond';
