// What Intl's options for digits mean for a value in several units.
import { compareRatios, over, powerOfTen, type Ratio, ratio, times } from '../../exact/ratio';
import type { Steps, Unrounded } from './round-figure';
import { numberFormat } from './write-number';

export interface Precision {
  readonly steps: Steps;
  /** The fewest decimals that the last part of a rounded total shows. */
  leastDecimals(total: Ratio): number;
}

/** The power of ten of the first digit of a size: 2 for 345, and -2 for both 0.01 and 0.099. */
function leadingPower({ n, d }: Ratio): number {
  if (!n) return 0;
  return n >= d ? `${n / d}`.length - 1 : -`${(d - 1n) / n}`.length;
}

/** The step that leaves a size this many significant digits. */
export const significantStep = (size: Ratio, digits: number): Ratio =>
  powerOfTen(leadingPower(size) + 1 - digits);

/** The precision that the options give a whole value. If they set no limit, it has `decimals` places at most. */
export function precisionOf(intl: Intl.NumberFormatOptions, decimals: number): Precision {
  const hasLimit =
    (intl.maximumFractionDigits ?? intl.maximumSignificantDigits ?? intl.roundingIncrement) !== undefined;
  const limit = hasLimit
    ? {}
    : { maximumFractionDigits: Math.max(decimals, intl.minimumFractionDigits ?? 0) };
  const resolved = numberFormat('en', { ...intl, ...limit, style: 'decimal' }).resolvedOptions();
  const { minimumFractionDigits = 0, maximumFractionDigits = 0, roundingIncrement = 1 } = resolved;
  const { minimumSignificantDigits = 1, maximumSignificantDigits, roundingPriority } = resolved;
  const fixedStep = times(powerOfTen(-maximumFractionDigits), ratio(BigInt(roundingIncrement)));

  /** The step of the significant digits, if they are what limits this size. */
  const limitingStep = ({ total, unit }: Omit<Unrounded, 'rest'>): Ratio | undefined => {
    if (!maximumSignificantDigits) return undefined;
    const step = times(significantStep(over(total, unit), maximumSignificantDigits), unit);
    const isFiner = compareRatios(step, fixedStep) <= 0;
    return roundingPriority === (isFiner ? 'lessPrecision' : 'morePrecision') ? undefined : step;
  };
  return {
    steps: (size) => [limitingStep(size) ?? fixedStep],
    leastDecimals: (total) =>
      limitingStep({ total, unit: ratio(1n) })
        ? Math.max(0, minimumSignificantDigits - 1 - leadingPower(total))
        : minimumFractionDigits,
  };
}
