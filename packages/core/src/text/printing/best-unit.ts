import { applyToDouble } from '../../exact/apply-to-double';
import { compareRatios, ONE } from '../../exact/ratio';
import { unitMap } from '../../unit/unit-map';
import type { Shown } from './write-amount';
import { largestOf, rounded } from './write-number';

/** Of one value in several units, the one in the largest unit in which it is at least 1, or else in the smallest. */
export function bestOf(choices: readonly Shown[], intl: Intl.NumberFormatOptions): Shown {
  const ascending = choices.toSorted((a, b) => compareRatios(unitMap(a.unit, b.unit).factor, ONE));
  const index = Math.max(
    0,
    ascending.findLastIndex(({ numbers }) => largestOf(numbers) >= 1),
  );
  const best = ascending[index] as Shown;
  const next = ascending[index + 1];
  if (!next || next.origin !== best.origin) return best;
  // 59.9999 s would print as 60 s, which is a minute.
  const size = largestOf(best.numbers.map((number) => rounded(number, intl)));
  const inNext = applyToDouble(unitMap(best.unit, next.unit), size);
  return inNext >= 1 ? next : best;
}
