import { expected } from '../support/describe';
import { abs, type Ratio } from './ratio';

/** Temporal's nine rounding modes. */
export type RoundingMode =
  'ceil' | 'floor' | 'expand' | 'trunc' | 'halfCeil' | 'halfFloor' | 'halfExpand' | 'halfTrunc' | 'halfEven';

/** Options of a conversion that may lose digits. */
export interface RoundingOptions {
  /** How to round when the exact result does not fit the rep. Without it, such a conversion throws INEXACT. */
  readonly rounding?: RoundingMode | undefined;
}

const modes = 'ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven';

export function roundingOf(options: RoundingOptions | undefined): RoundingMode | undefined {
  if (options === undefined) return undefined;
  if (typeof options !== 'object' || !options) expected('options such as { rounding: "floor" }', options);
  const mode = options.rounding;
  return mode === undefined || modes.split(' ').includes(mode)
    ? mode
    : expected(`a rounding mode (${modes})`, mode);
}

/** The options of a method that may be an array's callback, as in `factors.map(q.mul, q)`, and so be given an index. */
export const withoutIndex = (options: RoundingOptions | undefined): RoundingOptions | undefined =>
  typeof options === 'number' ? undefined : options;

/** The mode that treats every value as positive. A point has no zero to round towards. */
export const asIfPositive = (mode: RoundingMode | undefined): RoundingMode | undefined =>
  mode
    ?.replace('trunc', 'floor')
    .replace('Trunc', 'Floor')
    .replace('expand', 'ceil')
    .replace('Expand', 'Ceil') as RoundingMode | undefined;

export function roundToInteger({ n, d }: Ratio, mode: RoundingMode): bigint {
  const truncated = n / d;
  const twiceRest = abs(n % d) * 2n;
  if (!twiceRest) return truncated;
  const away =
    mode[0] === 'h' && twiceRest !== d
      ? twiceRest > d
      : mode === 'halfEven'
        ? truncated & 1n
        : (n < 0n ? /floor|expand/i : /ceil|expand/i).test(mode);
  return away ? truncated + (n < 0n ? -1n : 1n) : truncated;
}
