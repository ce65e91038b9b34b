// The digits of a value, by Intl, with what Intl would lose at either end of the scale put back.
import { abs, bitLength } from '../../exact/ratio';
import { guarded } from '../../support/error';
import { boundedCache } from '../bounded-cache';
import type { Figure } from './shown';
import type { Locales } from './style';

/** A double, or the decimal digits of an exact value. */
type Digits = number | string;

/** An exact value goes to Intl as a decimal string, which it rounds itself, so no digit passes through a double. */
function digitsOf(figure: Figure): Digits {
  if (typeof figure === 'number') return figure;
  const { n, d } = figure;
  if (d === 1n) return `${n}`;
  // A decimal that ends does so within as many places as its denominator has bits. Intl shows at most 100 places,
  // and a last digit of 1 stands for all that is cut off.
  const bits = bitLength(d);
  const places = (n * 10n ** BigInt(bits)) % d ? bits + 101 : bits;
  const scaled = abs(n) * 10n ** BigInt(places);
  const digits = `${scaled / d}`.padStart(places + 1, '0');
  return `${n < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}${scaled % d ? 1 : ''}`;
}

const formats = boundedCache<Intl.NumberFormat>(128);

export const numberFormat = (locale: Locales, options: Intl.NumberFormatOptions): Intl.NumberFormat =>
  guarded('Intl.NumberFormat', () =>
    formats(`${locale} ${JSON.stringify(options)}`, () => new Intl.NumberFormat(locale, options)),
  );

const tags = boundedCache<string>(64);

/** The locale that Intl picks from a list, or from the runtime. */
export const tagOf = (locale: Locales): string =>
  tags(`${locale}`, () => numberFormat(locale, {}).resolvedOptions().locale);

/** Whether the options leave the number of digits to Intl. */
const hasDefaultDigits = (options: Intl.NumberFormatOptions): boolean =>
  Object.entries(options).every(
    ([key, value]) =>
      value === undefined || value === 'standard' || !/(?:Fraction|Significant)Digits|notation/.test(key),
  );

/** Whether the options say what to round to. */
export const setsRounding = (options: Intl.NumberFormatOptions): boolean =>
  !hasDefaultDigits(options) || options.roundingIncrement !== undefined;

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

/** The number as the options round it. */
export const rounded = (figure: Figure, options: Intl.NumberFormatOptions): number =>
  Number(numberWriter('en', { ...options, ...plainDigits })(figure));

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

export function numberWriter(locale: Locales, options: Intl.NumberFormatOptions): (figure: Figure) => string {
  const format = numberFormat(locale, options);
  return (figure) => {
    const number = digitsOf(figure);
    const size = Math.abs(+number);
    const isSmall = size < 0.001 && (size > 0 || /[1-9]/.test(`${number}`)) && hasDefaultDigits(options);
    // Intl's default of three decimals may print a small value as 0.
    const vanishes =
      isSmall &&
      (size < 0.0005 || !+numberFormat('en', { ...options, ...plainDigits }).format(number as number));
    if (!vanishes) return format.format(forIntl(number));
    const significant = { ...options, maximumSignificantDigits: 3 };
    return size
      ? numberFormat(locale, significant).format(number as number)
      : writeTiny(`${number}`, locale, significant);
  };
}
