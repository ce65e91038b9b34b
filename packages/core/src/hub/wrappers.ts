import type { Converted } from './trait';

/**
 * Marks a trait's result as losing nothing, so that `hub.convert` may use it.
 *
 * @example
 * toNumericalValue: (ticks) => convertImplicitly(ticks.count)
 */
export function convertImplicitly<Value>(value: Value): Converted<Value, 'implicit'> {
  return { conversion: 'implicit', value, reason: undefined };
}

/**
 * Marks a trait's result as one that must be asked for, with `hub.cast`, `hub.quantity` or `hub.point`.
 *
 * @example
 * fromNumericalValue: (count) => convertExplicitly(new Frames(count), 'the frame rate is assumed to be 25')
 */
export function convertExplicitly<Value>(value: Value, reason?: string): Converted<Value, 'explicit'> {
  return { conversion: 'explicit', value, reason };
}
