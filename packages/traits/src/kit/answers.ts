// The answers of the rules of time, in the wrappers that the hub takes.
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
import type { Answer, Ratio } from '@measurand/core/internal';
import { roundTo, SPLITS_NANOSECOND } from '@measurand/time/internal';
import { nanosecond } from './step-units';

export const converted = <Value>({ value, reason }: Answer<Value>): Converted<Value> =>
  reason === undefined ? convertImplicitly(value) : convertExplicitly(value, reason);

/** A trait's import: whole nanoseconds, with the exact amount beside them if that has a fraction. */
export function inNanoseconds<Value>(
  exact: Ratio,
  mode: RoundingMode,
  reason: string | undefined,
  asValue: (nanoseconds: bigint) => Value,
): Converted<Value> {
  if (exact.d === 1n) return converted({ value: asValue(exact.n), reason });
  const unrounded: Quantity<QuantitySpec, bigint> = quantity(exact.n, nanosecond.scaled(mag(1n, exact.d)));
  return {
    ...convertExplicitly(asValue(roundTo(exact, 1n, mode)), reason ?? SPLITS_NANOSECOND),
    unrounded: converted({ value: unrounded, reason }),
  };
}
