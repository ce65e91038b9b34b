// The digits of a value, by Intl, with what Intl would lose at either end of the scale put back.
import { type Affine, applyExactly } from '../../exact/affine';
import { applyToDouble } from '../../exact/apply-to-double';
import { abs, bitLength } from '../../exact/ratio';
import type { Amount } from '../../quantity/amount';
import { numberRep } from '../../rep/rep';
import { guarded } from '../../support/error';
import { boundedCache } from '../bounded-cache';

/** A double, or the decimal digits of an exact value. */
export type Digits = number | string;

export type Locales = string | readonly string[] | undefined;

/** An exact value goes to Intl as a decimal string, which it rounds itself, so no digit passes through a double. */
export function numbersOf({ _value, _rep }: Amount, map: Affine): Digits[] {
  if (_rep === numberRep) return [applyToDouble(map, _value as number)];
  const components = _rep._custom?.components;
  if (components) return [...components.of(components.convert(_value, map))];
  const { n, d } = applyExactly(map, _rep._toRatio(_value));
  const places = bitLength(d) + 101;
  const scaled = abs(n) * 10n ** BigInt(places);
  const digits = `${scaled / d}`.padStart(places + 1, '0');
  return [`${n < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}${scaled % d ? 1 : ''}`];
}

export const largestOf = (numbers: Digits[]): number =>
  Math.max(...numbers.map((number) => Math.abs(+number)));

const formats = boundedCache<Intl.NumberFormat>(128);

export const numberFormat = (locale: Locales, options: Intl.NumberFormatOptions): Intl.NumberFormat =>
  guarded('Intl.NumberFormat', () =>
    formats(`${locale} ${JSON.stringify(options)}`, () => new Intl.NumberFormat(locale, options)),
  );

/** Whether the options leave the number of digits to Intl. */
const hasDefaultDigits = (options: Intl.NumberFormatOptions): boolean =>
  Object.entries(options).every(
    ([key, value]) =>
      value === undefined || value === 'standard' || !/(?:Fraction|Significant)Digits|notation/.test(key),
  );

/** Intl takes a string past the range of a double for an infinity, but not a bigint. */
function forIntl(number: Digits): number {
  const isHuge = typeof number === 'string' && !Number.isFinite(+number);
  return (isHuge ? BigInt(number.split('.')[0] as string) : number) as number;
}

const plainDigits = {
  style: 'decimal',
  notation: 'standard',
  numberingSystem: 'latn',
  useGrouping: false,
  signDisplay: 'auto',
} as const;

/** The number as the options round it, in digits that a program can read. */
export const rounded = (number: Digits, options: Intl.NumberFormatOptions): string =>
  writeNumber(number, 'en', { ...options, ...plainDigits });

/** Intl takes a string below the range of a double for zero. So it writes a larger one, whose exponent is mended. */
function writeTiny(digits: string, locale: Locales, options: Intl.NumberFormatOptions): string {
  const [, sign, zeros = '', rest] = /^(-?)0\.(0*)(\d+)$/.exec(digits) ?? [];
  const larger = `${sign}0.0${rest}` as never;
  const scientific = { ...options, notation: 'scientific' } as const;
  const [, shown] = numberFormat('en', { ...scientific, style: 'decimal', numberingSystem: 'latn' })
    .format(larger)
    .split('E-');
  const exponent = numberFormat(locale, { numberingSystem: options.numberingSystem, useGrouping: false });
  return numberFormat(locale, scientific)
    .formatToParts(larger)
    .map(({ type, value }) =>
      type === 'exponentInteger' ? exponent.format(Number(shown) + zeros.length - 1) : value,
    )
    .join('');
}

export function writeNumber(number: Digits, locale: Locales, options: Intl.NumberFormatOptions): string {
  const size = Math.abs(+number);
  const isSmall = size < 0.001 && hasDefaultDigits(options) && (size > 0 || /[1-9]/.test(`${number}`));
  // Intl's default of three decimals may print a small value as 0.
  const vanishes =
    isSmall &&
    (size < 0.0005 || !+numberFormat('en', { ...options, ...plainDigits }).format(number as number));
  if (!vanishes) return numberFormat(locale, options).format(forIntl(number));
  const significant = { ...options, maximumSignificantDigits: 3 };
  return size
    ? numberFormat(locale, significant).format(number as number)
    : writeTiny(`${number}`, locale, significant);
}
