import { over, parseDecimal, type Ratio, ratio, reduce } from '../../exact/ratio';
import { foot, metre } from '../../systems/units/index';
import type { AnyUnit } from '../../unit/unit';
import { failPlainly } from './fault';
import { superscriptsToDigits } from './read-number';
import { EXPONENT, type Position, WORD } from './read-word';
import type { Scanner } from './scanner';
import { findUnit } from './vocabulary';

/** `²`, `^-1`, `^(1/2)` or `squared`. */
export function readExponent(scanner: Scanner): Ratio | undefined {
  const raised = scanner.take(/[⁻⁺]?[⁰¹²³⁴-⁹]+/y);
  if (raised) return ratio(BigInt(superscriptsToDigits(raised[0])));
  const word = scanner.take(/ +(squared|cubed)\b/iy);
  if (word) return ratio(word[1]?.length === 7 ? 2n : 3n);
  if (!scanner.take(/ *(?:\^|\*\*) */y)) return undefined;
  const [, plain, numerator, denominator = '1'] =
    scanner.take(/([+-]?\d+(?:\.\d+)?)|\( *([+-]?\d+(?:\.\d+)?) *(?:\/ *(0*[1-9]\d*) *)?\)/y) ??
    scanner.refuse('expected an exponent, such as ^2, ^-1 or ^(1/2)');
  if (plain && scanner.peek(/\/\d/y)) {
    failPlainly(
      'AMBIGUOUS',
      `The slash after ^${plain} in ${scanner.quoted} could divide the exponent or the unit. Add brackets, as in m^(1/2).`,
    );
  }
  return reduce(over(parseDecimal(plain ?? numerator ?? '') as Ratio, ratio(BigInt(denominator))));
}

/** The word after the digit, unless it has an exponent too, which shows that both are factors. */
function plainWordAfter(scanner: Scanner): string | undefined {
  const start = scanner.index;
  scanner.skipSpaces();
  const word = scanner.peek(/\./y) ? undefined : scanner.take(WORD)?.[0];
  const isRaised = scanner.peek(EXPONENT) && !scanner.peek(/\d ?[^\d ./]+(?:$|\d|[ .])/y);
  scanner.index = start;
  return isRaised ? undefined : word;
}

/**
 * After a number, a digit on a unit may start something else: the next part in `1lb9oz` and `5ft2`, the end of a
 * range in `5m-7m`, or the decimals in `3V3`. The scanner is past the digit.
 */
function startsNumber(scanner: Scanner, unit: AnyUnit, digit: number, { start }: Position): boolean {
  const number = scanner.text.slice(0, start);
  const touchesNumber = /\d$/.test(number) && scanner.text[start] !== ' ';
  const isAreaOrVolume = !!unit.dimension?.equals(metre.dimension) && (digit === 2 || digit === 3);
  if (digit === 1 || !unit._symbol) return true;
  const word = plainWordAfter(scanner);
  if (word) {
    const next = findUnit(word) ?? findUnit(word.toLowerCase());
    const isSameKind = next?.dimension && unit.dimension?.equals(next.dimension);
    return touchesNumber || !!isSameKind || (digit > 0 && !isAreaOrVolume);
  }
  const isFirst = /^ *[^ /·*.\d]+-?\d$/.test(scanner.text.slice(start, scanner.index));
  if (!touchesNumber || !isFirst) return false;
  const isHeight = unit === foot && /^ *\d$/.test(number);
  return digit > 0 ? !isAreaOrVolume || isHeight : digit < -3;
}

/** An exponent with no caret, as data files write it: `m2`, `s-1`. `unit` is left out after a bracket. */
export function readBareExponent(
  scanner: Scanner,
  unit: AnyUnit | undefined,
  position: Position,
): Ratio | undefined {
  const start = scanner.index;
  // `kg N2` and `kg H2` name a gas, and marks such as ° and ′ are not raised.
  if (!/[\p{L})%]$/u.test(scanner.text.slice(0, start)) || scanner.peek(/(?<=\p{L} [HN])2/uy))
    return undefined;
  // `mg/kg-1` says twice that it divides, and means it once. The brackets of `mW/(m2 sr cm-1)` show that it is meant.
  const dividesTwice = position.isDivisor && !position.depth && scanner.peek(/-/y);
  if (!scanner.peek(EXPONENT) || dividesTwice) return undefined;
  const digit = Number(scanner.take(/-?\d/y)?.[0]);
  if (!unit || position.depth || !position.followsNumber || !startsNumber(scanner, unit, digit, position))
    return ratio(BigInt(digit));
  scanner.index = start;
  return undefined;
}
