// One value in several units: `3 h 12 min`, or `3:12` as a clock.
import { IDENTITY } from '../../exact/affine';
import { split } from '../../math/split';
import { Quantity } from '../../quantity/quantity';
import { checkReference } from '../../reference/reference';
import { rational, rationalRep } from '../../reps/rational';
import { fail } from '../../support/error';
import type { AnyUnit, Unit } from '../../unit/unit';
import { unitMap } from '../../unit/unit-map';
import { boundedCache } from '../bounded-cache';
import { type Shown, type Style, tagOf, writeAmount } from './write-amount';
import { type Digits, numbersOf, rounded, writeNumber } from './write-number';

interface Part {
  /** Never negative. */
  readonly size: Digits;
  readonly unit: AnyUnit;
  /** How to write it, now that it is rounded. */
  readonly intl: Intl.NumberFormatOptions;
}

function checkMixable({ isVector }: Shown, units: readonly AnyUnit[], { intl }: Style): void {
  const why = isVector
    ? 'a vector has no parts. Use best, or format each component'
    : units.some((unit) => unit._isOffset)
      ? 'a temperature scale has no parts. Give one unit'
      : (intl.notation ?? 'standard') !== 'standard' &&
        `the parts are never in ${intl.notation} notation. Leave it out`;
  if (why) fail('INVALID_VALUE', `Cannot write a value in ${units.join(' and ')}: ${why}.`);
}

/** The whole is rounded first, in the last unit, so that no part rounds up to one of the unit before it. */
function partsOf(
  total: Shown,
  units: readonly AnyUnit[],
  intl: Intl.NumberFormatOptions,
  decimals: number,
): Part[] {
  const hasLimit = intl.maximumFractionDigits !== undefined || intl.maximumSignificantDigits !== undefined;
  const maximumFractionDigits = Math.max(decimals, intl.minimumFractionDigits ?? 0);
  const rounding = hasLimit ? intl : { ...intl, maximumFractionDigits };
  const digits = rounded(total.numbers[0] as Digits, rounding).replace('-', '');
  const shownDecimals = digits.split('.')[1]?.length ?? 0;
  const { numberingSystem, unitDisplay, useGrouping } = intl;
  const whole = { numberingSystem, unitDisplay, useGrouping, signDisplay: 'never' } as const;
  const last = {
    ...whole,
    minimumFractionDigits: digits.endsWith('0') ? shownDecimals : 0,
    maximumFractionDigits: Math.max(shownDecimals, rounding.maximumFractionDigits ?? 0),
  };
  const exact = new Quantity(rational(digits), checkReference(total.unit as Unit), rationalRep);
  return split(exact, units as Unit[]).map((part, index) => ({
    size: numbersOf(part, IDENTITY)[0] as Digits,
    unit: part.unit,
    intl: index === units.length - 1 ? last : whole,
  }));
}

/** The first part carries the sign of the whole. */
function withSign(
  [first, ...others]: Part[],
  total: Shown,
  { signDisplay }: Intl.NumberFormatOptions,
): Part[] {
  if (!first) return [];
  const isZero = [first, ...others].every(({ size }) => !+size);
  const isNegative = !isZero && `${total.numbers[0]}`.startsWith('-');
  // These two hide the sign of a zero, but the 0 of -0:30 stands for a value that is not zero.
  const display = isZero
    ? signDisplay
    : signDisplay?.replace('negative', 'auto').replace('exceptZero', 'always');
  const intl = { ...first.intl, signDisplay: display as typeof signDisplay };
  return [{ ...first, size: isNegative ? `-${first.size}` : first.size, intl }, ...others];
}

const hasParts = ({ numbers: [number] }: Shown): boolean =>
  typeof number === 'string' || Number.isFinite(number);

const lists = boundedCache<Intl.ListFormat>(64);

function joined(texts: string[], { locale, usesSymbols }: Style): string {
  if (usesSymbols) return texts.join(' ');
  const list = lists(tagOf(locale), (tag) => new Intl.ListFormat(tag, { type: 'unit', style: 'narrow' }));
  // Chinese and Japanese put nothing between the parts, which would run `5 ft` into the next number.
  return list
    .formatToParts(texts)
    .map(({ value }) => value)
    .reduce((text, next) => (/[a-z]$/i.test(text) && /^\d/.test(next) ? `${text} ${next}` : text + next));
}

export function writeMixed(total: Shown, units: readonly AnyUnit[], style: Style): string {
  if (units.length === 1) return writeAmount(total, style);
  checkMixable(total, units, style);
  const parts = hasParts(total) ? partsOf(total, units, style.intl, 2).filter(({ size }) => +size) : [];
  if (!parts.length) return writeAmount(total, style);
  const texts = withSign(parts, total, style.intl).map(({ size, unit, intl }) =>
    writeAmount({ numbers: [size], isVector: false, unit }, { ...style, intl }),
  );
  return joined(texts, style);
}

/** The digits that a part needs: two for the seconds of a minute, three for its milliseconds. */
function widthOf(larger: AnyUnit, unit: AnyUnit): number {
  const { factor, rational: isRational } = unitMap(larger, unit);
  if (!isRational || factor.n % factor.d)
    fail(
      'INVALID_VALUE',
      `A clock needs each unit to be a whole number of the next, and ${larger} is not one of ${unit}. Leave out clock.`,
    );
  return `${factor.n / factor.d - 1n}`.length;
}

export function writeClock(total: Shown, units: readonly AnyUnit[], style: Style): string {
  checkMixable(total, units, style);
  if (!hasParts(total)) return writeAmount(total, style);
  return withSign(partsOf(total, units, style.intl, 0), total, style.intl)
    .map(({ size, unit, intl }, index) => {
      const larger = units[index - 1];
      const minimumIntegerDigits = larger ? widthOf(larger, unit) : style.intl.minimumIntegerDigits;
      return writeNumber(size, style.locale, { ...intl, minimumIntegerDigits, useGrouping: false });
    })
    .join(':');
}
