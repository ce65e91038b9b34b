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

interface Rule {
  /** Whether it takes the nearer whole number, and needs `towards` only for a tie. */
  readonly isNearest: boolean;
  readonly towards: 'up' | 'down' | 'away' | 'zero' | 'even';
  /** The mode that does to every value what this one does to a positive one. */
  readonly ifPositive: RoundingMode;
}

const rules: Readonly<Record<RoundingMode, Rule>> = {
  ceil: { isNearest: false, towards: 'up', ifPositive: 'ceil' },
  floor: { isNearest: false, towards: 'down', ifPositive: 'floor' },
  expand: { isNearest: false, towards: 'away', ifPositive: 'ceil' },
  trunc: { isNearest: false, towards: 'zero', ifPositive: 'floor' },
  halfCeil: { isNearest: true, towards: 'up', ifPositive: 'halfCeil' },
  halfFloor: { isNearest: true, towards: 'down', ifPositive: 'halfFloor' },
  halfExpand: { isNearest: true, towards: 'away', ifPositive: 'halfCeil' },
  halfTrunc: { isNearest: true, towards: 'zero', ifPositive: 'halfFloor' },
  halfEven: { isNearest: true, towards: 'even', ifPositive: 'halfEven' },
};

const isMode = (mode: unknown): mode is RoundingMode =>
  typeof mode === 'string' && Object.hasOwn(rules, mode);

export function roundingOf(options: RoundingOptions | undefined): RoundingMode | undefined {
  if (options === undefined) return undefined;
  if (typeof options !== 'object' || !options) expected('options such as { rounding: "floor" }', options);
  const mode = options.rounding;
  return mode === undefined || isMode(mode)
    ? mode
    : expected(`a rounding mode (${Object.keys(rules).join(' ')})`, mode);
}

/**
 * The options of a method that may be a callback, as in `factors.map(q.mul, q)`. A callback's second argument is
 * an index or a key, and its third, if any, is the collection. A bare mode is kept, for `roundingOf` to refuse.
 */
export function unlessCallback(second: unknown, third: unknown): RoundingOptions | undefined {
  const isKey = third !== undefined || (typeof second !== 'object' && !isMode(second));
  return isKey ? undefined : (second as RoundingOptions);
}

/** The mode that treats every value as positive. A point has no zero to round towards. */
export const asIfPositive = (mode: RoundingMode | undefined): RoundingMode | undefined =>
  mode && rules[mode].ifPositive;

function goesAwayFromZero({ towards }: Rule, isNegative: boolean, truncated: bigint): boolean {
  if (towards === 'even') return truncated % 2n !== 0n;
  return towards === 'away' || towards === (isNegative ? 'down' : 'up');
}

export function roundToInteger({ n, d }: Ratio, mode: RoundingMode): bigint {
  const truncated = n / d;
  const twiceRest = abs(n % d) * 2n;
  if (twiceRest === 0n) return truncated;
  const rule = rules[mode];
  const isAway =
    rule.isNearest && twiceRest !== d ? twiceRest > d : goesAwayFromZero(rule, n < 0n, truncated);
  return isAway ? truncated + (n < 0n ? -1n : 1n) : truncated;
}
