// One number, or one vector, with its unit: in Intl's words where they are safe, and else with the symbol.
import type { PointOrigin } from '../../origin/point-origin';
import { type AnyUnit, one } from '../../unit/unit';
import { boundedCache } from '../bounded-cache';
import { intlUnitOf } from './intl-units';
import { isMistaken } from './reads-back';
import { type Digits, type Locales, numberFormat, writeNumber } from './write-number';
import { writeSymbol } from './write-symbol';

/** A value in the unit that it is to be written in. */
export interface Shown {
  readonly numbers: Digits[];
  readonly isVector: boolean;
  readonly unit: AnyUnit;
  /** Set for a point. */
  readonly origin?: PointOrigin | undefined;
}

export interface Style {
  readonly locale: Locales;
  readonly intl: Intl.NumberFormatOptions;
  readonly isAscii: boolean;
  readonly usesSymbols: boolean;
}

type Width = NonNullable<Intl.NumberFormatOptions['unitDisplay']>;

const widths: Width[] = ['narrow', 'short', 'long'];

const tags = boundedCache<string>(64);

/** The locale that Intl picks from a list, or from the runtime. */
export const tagOf = (locale: Locales): string =>
  tags(`${locale}`, () => numberFormat(locale, {}).resolvedOptions().locale);

const safeWidths = boundedCache<Width | false>(512);

/** The width that was asked for, or the next that reads back as the same unit. Turkish `3h` is three weeks. */
function safeWidth(unit: AnyUnit, name: string, locale: string, asked: Width): Width | false {
  // An unknown width is left for Intl to refuse.
  if (!widths.includes(asked)) return asked;
  const isSafe = (unitDisplay: Width): boolean => {
    const format = new Intl.NumberFormat(locale, { style: 'unit', unit: name, unitDisplay });
    return ![1, 2, 5].some((sample) => isMistaken(format.format(sample), unit, locale));
  };
  return safeWidths(
    `${locale} ${name} ${asked}`,
    () => widths.slice(widths.indexOf(asked)).find(isSafe) ?? false,
  );
}

function inWords(number: Digits, unit: AnyUnit, { locale, intl }: Style): string | undefined {
  const name = intlUnitOf(unit);
  const unitDisplay = name && safeWidth(unit, name, tagOf(locale), intl.unitDisplay ?? 'short');
  if (!unitDisplay) return undefined;
  const options = { ...intl, style: 'unit', unit: name, unitDisplay } as const;
  const text = writeNumber(number, locale, options);
  // Where a word says the number, as an Arabic dual does, Intl leaves out the sign too.
  const losesSign = +number < 0 && intl.signDisplay !== 'never' && !/[\d\p{Nd}∞\u2212-]/u.test(text);
  return losesSign ? undefined : text;
}

export function writeAmount({ numbers, isVector, unit, origin }: Shown, style: Style): string {
  // Intl has no way to mark a difference in °C.
  const isDelta = unit._isOffset && origin !== unit.origin;
  const words = !isVector && !isDelta && !style.usesSymbols && inWords(numbers[0] as Digits, unit, style);
  if (words) return words;
  const texts = numbers.map((number) =>
    writeNumber(number, style.locale, { ...style.intl, style: 'decimal' }),
  );
  const digits = isVector
    ? `(${texts.join(texts.some((text) => text.includes(',')) ? '; ' : ', ')})`
    : texts.join('');
  if (unit === one) return digits;
  const symbol = (isDelta ? 'Δ' : '') + writeSymbol(unit, tagOf(style.locale), style.isAscii);
  return /^[°′″]$/.test(symbol) ? digits + symbol : `${digits} ${symbol}`;
}
