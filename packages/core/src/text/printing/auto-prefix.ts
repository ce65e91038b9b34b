import { IDENTITY } from '../../exact/affine';
import { applyToDouble } from '../../exact/apply-to-double';
import { MINUS_ONE, ONE } from '../../exact/ratio';
import type { AnyQuantity } from '../../quantity/quantity';
import { type AnyUnit, multiplyUnits } from '../../unit/unit';
import { unitMap } from '../../unit/unit-map';
import { builtInPrefixes, withPrefix } from '../catalogue';
import { largestOf, numbersOf, rounded } from './write-number';

/**
 * The unit with the prefix on its first factor that puts `size` between 1 and 1000, or as near as prefixes go.
 * A binary prefix gives way to another binary one.
 */
function withBestPrefix(unit: AnyUnit, size: number): AnyUnit {
  const [first] = unit._terms;
  if (!first || !size || !Number.isFinite(size)) return unit;
  const [factor, { n, d }] = first;
  if (n !== d) return unit;
  const stem = factor._stem ?? factor;
  const isBinary = factor.symbol.slice(0, -stem.symbol.length).endsWith('i');
  const prefixes = builtInPrefixes().filter(
    ({ symbol }) => symbol.endsWith('i') === isBinary && !/^(?:c|d|da|h)$/.test(symbol),
  );
  const choices = [stem, ...prefixes.flatMap((prefix) => withPrefix(prefix, stem) ?? [])]
    .map((choice) => ({ choice, size: applyToDouble(unitMap(factor, choice), size) }))
    .sort((a, b) => a.size - b.size);
  const best = (choices.find((each) => each.size >= 1) ?? choices.at(-1))?.choice ?? factor;
  return best === factor ? unit : multiplyUnits(best, multiplyUnits(unit, factor, MINUS_ONE), ONE);
}

/** The prefix is chosen again once the number is rounded, so that 999.9999 m is 1 km and not 1,000 m. */
export function prefixedUnit(amount: AnyQuantity, intl: Intl.NumberFormatOptions): AnyUnit {
  const unit = withBestPrefix(amount.unit, largestOf(numbersOf(amount, IDENTITY)));
  const size = largestOf(
    numbersOf(amount, unitMap(amount.unit, unit)).map((number) => rounded(number, intl)),
  );
  return size >= 1000 ? withBestPrefix(unit, size) : unit;
}
