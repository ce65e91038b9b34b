import { type Affine, applyExactly, IDENTITY } from '../../exact/affine';
import { applyToDouble } from '../../exact/apply-to-double';
import { abs, bitLength } from '../../exact/ratio';
import { QuantityPoint } from '../../point/quantity-point';
import { withUnit } from '../../quantity/amount';
import { type AnyQuantity, checkQuantity, type Quantity } from '../../quantity/quantity';
import { numberRep } from '../../rep/rep';
import type { QuantitySpec } from '../../spec/quantity-spec';
import { expected } from '../../support/describe';
import { guarded } from '../../support/error';
import type { AnyUnit } from '../../unit/unit';
import { unitMap } from '../../unit/unit-map';
import { boundedCache } from '../bounded-cache';
import { toAscii } from './ascii';
import { withBestPrefix } from './auto-prefix';
import { intlUnitOf } from './intl-units';

/** Options of `format`: these, and those of `Intl.NumberFormat` that do not choose a unit or currency. */
export interface FormatOptions
  extends Omit<Intl.NumberFormatOptions, 'style' | 'unit' | 'currency' | 'currencyDisplay' | 'currencySign'> {
  /** The locale to write in. Without it, the runtime's own. */
  readonly locale?: string | readonly string[] | undefined;
  /** Writes symbols and digits in ASCII: `um/s^2`, `degC`. */
  readonly ascii?: boolean | undefined;
  /** `'auto'` picks the prefix that keeps the number between 1 and 1000. */
  readonly prefix?: 'auto' | undefined;
}

/** An exact value goes to Intl as a decimal string, which it rounds itself, so no digit passes through a double. */
function numbersOf({ _value, _rep }: AnyQuantity, map: Affine): (number | string)[] {
  if (_rep === numberRep) return [applyToDouble(map, _value as number)];
  const components = _rep._custom?.components;
  if (components) return [...components.of(components.convert(_value, map))];
  const { n, d } = applyExactly(map, _rep._toRatio(_value));
  const places = bitLength(d) + 101;
  const scaled = abs(n) * 10n ** BigInt(places);
  const digits = `${scaled / d}`.padStart(places + 1, '0');
  return [`${n < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}${scaled % d ? 1 : ''}`];
}

const formats = boundedCache<Intl.NumberFormat>(128);

function write(
  number: number | string,
  locale: FormatOptions['locale'],
  options: Intl.NumberFormatOptions,
): string {
  // Intl's default of three decimals would print a small value as 0.
  const isDefault = Object.entries(options).every(
    ([key, value]) =>
      value === undefined || value === 'standard' || !/(?:Fraction|Significant)Digits|notation/.test(key),
  );
  const vanishes = isDefault && +number !== 0 && Math.abs(+number) < 0.0005;
  const all = vanishes ? { ...options, maximumSignificantDigits: 3 } : options;
  return guarded('Intl.NumberFormat', () =>
    formats(`${locale} ${JSON.stringify(all)}`, () => new Intl.NumberFormat(locale, all)).format(
      number as number,
    ),
  );
}

const largestOf = (numbers: (number | string)[]): number =>
  Math.max(...numbers.map((number) => Math.abs(+number)));

/** The prefix is chosen again once the number is rounded, so that 999.9999 m is 1 km and not 1,000 m. */
function prefixedUnit(amount: AnyQuantity, intl: Intl.NumberFormatOptions): AnyUnit {
  const unit = withBestPrefix(amount.unit, largestOf(numbersOf(amount, IDENTITY)));
  const readable = {
    ...intl,
    style: 'decimal',
    notation: 'standard',
    numberingSystem: 'latn',
    useGrouping: false,
  } as const;
  const rounded = numbersOf(amount, unitMap(amount.unit, unit)).map((number) =>
    write(number, 'en', readable),
  );
  const size = largestOf(rounded);
  return size >= 1000 ? withBestPrefix(unit, size) : unit;
}

/**
 * Writes a quantity or a point for people, with Intl's localised unit names where it has them and symbols
 * elsewhere. It rounds as Intl does; `toString` and `toJSON` keep every digit.
 *
 * @example
 * format(quantity(1500, m), { locale: 'en', prefix: 'auto' }); // '1.5 km'
 * format(quantity(2.5, h), { locale: 'de', unitDisplay: 'long' }); // '2,5 Stunden'
 */
export function format(
  value: Quantity<QuantitySpec, unknown> | QuantityPoint<QuantitySpec, unknown>,
  options?: FormatOptions,
): string {
  const { locale, ascii, prefix, ...intl } = options ?? {};
  if (prefix !== undefined && prefix !== 'auto') expected("'auto' as the prefix option", prefix);
  const origin = value instanceof QuantityPoint ? value.origin : undefined;
  const amount = value instanceof QuantityPoint ? value.offset : checkQuantity(value);
  const unit = prefix ? prefixedUnit(amount, intl) : amount.unit;
  const isDifference = !origin || origin !== unit.origin;
  const numbers = numbersOf(amount, unitMap(amount.unit, unit));
  const isSingle = !amount._rep._custom?.components;
  // Intl has no way to mark a difference in °C.
  const intlUnit = isSingle && !ascii && !(isDifference && unit._isOffset) ? intlUnitOf(unit) : undefined;
  const style: Intl.NumberFormatOptions = intlUnit ? { style: 'unit', unit: intlUnit } : { style: 'decimal' };
  const texts = numbers.map((number) =>
    write(number, locale, { ...intl, ...style, ...(ascii && { numberingSystem: 'latn' }) }),
  );
  const digits = isSingle
    ? texts.join('')
    : `(${texts.join(texts.some((text) => text.includes(',')) ? '; ' : ', ')})`;
  const text =
    (intlUnit ? digits : withUnit(digits, unit, isDifference)) +
    (origin && isDifference ? ` from ${origin}` : '');
  return ascii ? toAscii(text.replace(/(\d)([°′″])/, '$1 $2')) : text;
}
