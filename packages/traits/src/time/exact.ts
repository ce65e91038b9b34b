// Exact fractions for the rules of time, which must work without the model.
import type { RoundingMode } from '@measurand/core';

/** A fraction with `d > 0`. */
export interface Ratio {
  readonly n: bigint;
  readonly d: bigint;
}

export const BILLION = 1_000_000_000n;

export const abs = (n: bigint): bigint => (n < 0n ? -n : n);
export const ratio = (n: bigint, d = 1n): Ratio => ({ n, d });
export const plus = (a: Ratio, b: Ratio): Ratio => ratio(a.n * b.d + b.n * a.d, a.d * b.d);
export const isMultiple = ({ n, d }: Ratio, step: bigint): boolean => n % (d * step) === 0n;

/** Decimal text, exactly. A double with a fraction means the shortest decimal that prints it. */
export function decimal(count: number | bigint | string): Ratio {
  if (typeof count !== 'string' && Number(count) % 1 === 0) return ratio(BigInt(count));
  const [mantissa = '', exponent = 0] = `${count}`.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return ratio(BigInt(whole + fraction), 10n ** BigInt(fraction.length - +exponent));
}

/** The multiple of `step` that a mode chooses. */
export function roundTo({ n, d }: Ratio, step: bigint, mode: RoundingMode): bigint {
  const divisor = d * step;
  const truncated = n / divisor;
  const twiceRest = abs(n % divisor) * 2n;
  const isAway =
    mode[0] === 'h' && twiceRest !== divisor
      ? twiceRest > divisor
      : mode === 'halfEven'
        ? truncated % 2n
        : twiceRest && (n < 0n ? /floor|expand/i : /ceil|expand/i).test(mode);
  return (isAway ? truncated + (n < 0n ? -1n : 1n) : truncated) * step;
}

/** How far a value is past the multiple of `step` that `mode` chooses, in a message. */
export const lossOf = (value: Ratio, step: bigint, mode: RoundingMode): string =>
  `${Number((abs(value.n - roundTo(value, step, mode) * value.d) * BILLION) / value.d) / 1e9 || 'a fraction of a'} ns`;
