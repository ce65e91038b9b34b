import { normalise } from './normalise';

/** How a locale writes numbers, after `normalise`. */
export interface Notation {
  readonly decimal: string;
  readonly group: string;
  /** The size of the groups before the last, which is 2 in India. */
  readonly groupSize: number;
  readonly lastGroupSize: number;
  readonly digits?: ReadonlyMap<string, string>;
  /** What comes before an exponent of ten, where that is not E. */
  readonly exponent?: string;
}

export const plainNotation: Notation = { decimal: '.', group: ',', groupSize: 3, lastGroupSize: 3 };

const valuesOf = (parts: Intl.NumberFormatPart[], type: string): string[] =>
  parts.filter((part) => part.type === type).map(({ value }) => value);

export function notationOf(locale: string): Notation {
  const format = new Intl.NumberFormat(locale);
  const parts = format.formatToParts(12_345_678.5);
  const scientific = new Intl.NumberFormat(locale, { notation: 'scientific' }).formatToParts(1000);
  const digits = new Map(Array.from({ length: 10 }, (_, digit) => [format.format(digit), `${digit}`]));
  return {
    decimal: normalise(valuesOf(parts, 'decimal')[0] ?? '.'),
    group: normalise(valuesOf(parts, 'group')[0] ?? ' '),
    groupSize: [...(valuesOf(parts, 'integer').at(-2) ?? '000')].length,
    lastGroupSize: [...(valuesOf(parts, 'integer').at(-1) ?? '000')].length,
    digits,
    exponent: normalise(valuesOf(scientific, 'exponentSeparator')[0] ?? 'E', digits),
  };
}
