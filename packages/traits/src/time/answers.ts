// An author's plain answers, in the wrappers that the hub takes.
import {
  type Converted,
  convertExplicitly,
  convertImplicitly,
  mag,
  type Quantity,
  type QuantitySpec,
  quantity,
  type RoundingMode,
} from '@measurand/core';
import { type Ratio, roundTo } from './exact';
import { checkLength } from './refuse';
import { nanosecond } from './step-units';

/** A result that may be marked by `convertExplicitly`, where it drops or assumes something. */
export type MaybeExplicit<Value> = Value | Converted<Value, 'explicit'>;

export const isExplicit = <Value>(answer: MaybeExplicit<Value>): answer is Converted<Value, 'explicit'> =>
  (answer as Converted<Value> | undefined)?.conversion === 'explicit';

export const withReason = <Value>(value: Value, reason: string | undefined): Converted<Value> =>
  reason === undefined ? convertImplicitly(value) : convertExplicitly(value, reason);

/** An author's answer in the hub's wrapper. `reason` makes it explicit, as the author's own mark does. */
export const wrap = <Value>(answer: MaybeExplicit<Value>, reason?: string): Converted<Value> =>
  isExplicit(answer)
    ? withReason(answer.value, answer.reason ?? 'its trait says so')
    : withReason(answer, reason);

export function readWith<T, Data>(read: (value: T) => MaybeExplicit<Data>, value: T): Converted<Data> {
  checkLength(value);
  return wrap(read(value));
}

export const SPLITS_NANOSECOND = 'it has a fraction of a nanosecond';

/** A trait's import: whole nanoseconds, with the exact amount beside them if that has a fraction. */
export function inNanoseconds<Value>(
  exact: Ratio,
  mode: RoundingMode,
  reason: string | undefined,
  asValue: (nanoseconds: bigint) => Value,
): Converted<Value> {
  if (exact.d === 1n) return withReason(asValue(exact.n), reason);
  const unrounded: Quantity<QuantitySpec, bigint> = quantity(exact.n, nanosecond.scaled(mag(1n, exact.d)));
  return {
    ...convertExplicitly(asValue(roundTo(exact, 1n, mode)), reason ?? SPLITS_NANOSECOND),
    unrounded: withReason(unrounded, reason),
  };
}
