// Learns how a locale writes units by having Intl print them, so that no table of words is shipped.
import { mag } from '../../exact/magnitude';
import { kilo, metre } from '../../systems/units/index';
import type { AnyUnit } from '../../unit/unit';
import { normalise } from './normalise';
import type { Notation } from './notation';
import { findUnit } from './vocabulary';

export interface Meaning {
  /** Months and years are no units, but their words must not be taken for others. */
  readonly unit: AnyUnit | 'month' | 'year';
  /** Whether only the narrow width writes it so. */
  readonly isNarrow: boolean;
  /** Whether it is one of the rates that have a form of their own, such as Danish `km/t`. */
  readonly isRate: boolean;
  /** The number, where the word itself says it, as an Arabic dual does. */
  readonly count?: number;
}

export type Words = Map<string, Meaning[]>;

/** By the text before the number, and then by the text after it. */
export type Patterns = Map<string, Words>;

export interface UnitPatterns {
  readonly aroundNumber: Patterns;
  readonly withoutNumber: Words;
  /** The simple units that follow a number, which can also be factors of a compound unit. */
  readonly words: Words;
  /** The same in lower case, with no final full stop. */
  readonly looseWords: Words;
}

/** Narrow comes last, so that a word which a wider form has too is not marked as narrow. */
const widths = ['long', 'short', 'narrow'] as const;

/** The only rates among Intl's units for which CLDR has words of their own. */
const namedRates = [
  'kilometer-per-hour',
  'meter-per-second',
  'mile-per-hour',
  'mile-per-gallon',
  'liter-per-kilometer',
];

function unitNamed(name: string): Meaning['unit'] | undefined {
  if (name === 'month' || name === 'year') return name;
  if (name === 'mile-scandinavian') return kilo(metre).scaled(mag(10));
  const [above, below] = name.split('-per-').map((part) => findUnit(part));
  return below ? above?.per(below) : above;
}

/** One number for each of the locale's plural forms. */
function pluralSamples(locale: string): number[] {
  const rules = new Intl.PluralRules(locale);
  const numbers = [1_000_000, 100, 21, 20, 11, 7, 6, 5, 3, 0, 0.5, 1.5, 2, 1];
  // Intl's data on units and on plurals do not always cover the same locales, so 1, 2 and 5 are always tried.
  return [
    ...new Set([1, 2, 5, ...new Map(numbers.map((number) => [rules.select(number), number])).values()]),
  ];
}

export const looseKey = (word: string): string => word.toLowerCase().replace(/\.$/, '');

function add(words: Words, key: string, meaning: Meaning): void {
  const known = words.get(key) ?? [];
  if (!known.some(({ unit }) => unit === meaning.unit)) words.set(key, known.concat(meaning));
}

function addPattern(patterns: Patterns, before: string, after: string, meaning: Meaning): void {
  const words = patterns.get(before) ?? new Map();
  add(words, after, meaning);
  patterns.set(before, words);
}

const tidy = (text: string, { digits }: Notation): string =>
  normalise(text, digits).replace(/ +/g, ' ').trim();

/** The text before and after the number, or the whole text alone if it has no number. */
function aroundNumber(printed: string, notation: Notation): string[] {
  const text = tidy(printed, notation);
  return /^(\D*?) ?\d+(?:[^\d ]\d)? ?(.*)$/.exec(text)?.slice(1) ?? [text];
}

export function unitPatternsOf(locale: string, notation: Notation): UnitPatterns {
  const patterns: UnitPatterns = {
    aroundNumber: new Map(),
    withoutNumber: new Map(),
    words: new Map(),
    looseWords: new Map(),
  };
  const samples = pluralSamples(locale);
  for (const name of [...Intl.supportedValuesOf('unit'), ...namedRates]) {
    const unit = unitNamed(name);
    if (!unit) continue;
    for (const unitDisplay of widths) {
      const format = new Intl.NumberFormat(locale, {
        style: 'unit',
        unit: name,
        unitDisplay,
        useGrouping: false,
      });
      const meaning = { unit, isNarrow: unitDisplay === 'narrow', isRate: namedRates.includes(name) };
      for (const count of samples) {
        const [before = '', after] = aroundNumber(format.format(count), notation);
        if (after === undefined) add(patterns.withoutNumber, before, { ...meaning, count });
        else addPattern(patterns.aroundNumber, before, after, meaning);
        if (before || !after || meaning.isRate) continue;
        add(patterns.words, after, meaning);
        if (after.length > 1) add(patterns.looseWords, looseKey(after), meaning);
      }
    }
  }
  return patterns;
}

/** Intl writes any other rate by wrapping the amount, so each wrapper is what it adds to an amount in grams. */
export function ratePatternsOf(locale: string, notation: Notation): Patterns {
  const patterns: Patterns = new Map();
  for (const unitDisplay of widths) {
    const print = (unit: string): string =>
      tidy(new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay }).format(5), notation);
    const amount = print('gram');
    for (const name of Intl.supportedValuesOf('unit')) {
      const unit = unitNamed(name);
      const rate = print(`gram-per-${name}`);
      const start = rate.indexOf(amount);
      if (!unit || start < 0) continue;
      const meaning = { unit, isNarrow: unitDisplay === 'narrow', isRate: false };
      addPattern(patterns, rate.slice(0, start).trim(), rate.slice(start + amount.length).trim(), meaning);
    }
  }
  return patterns;
}

/** The words of Intl's compact notation that follow a number, with any space before them, and their powers of ten. */
export function multipliersOf(locale: string, notation: Notation): Map<string, number> {
  const multipliers: [word: string, exponent: number][] = [];
  for (const compactDisplay of ['long', 'short'] as const) {
    const format = new Intl.NumberFormat(locale, { notation: 'compact', compactDisplay, useGrouping: false });
    for (let exponent = 3; exponent < 15; exponent++) {
      for (const sample of [1, 1.5, 2, 5]) {
        const [, whole, word] =
          /^(\d+)(?:\D\d)?(\D+)$/.exec(tidy(format.format(sample * 10 ** exponent), notation)) ?? [];
        if (whole && word) multipliers.push([word, exponent + 1 - whole.length]);
      }
    }
  }
  // Bengali has one word for two powers, which is left out.
  const last = new Map(multipliers);
  for (const [word, exponent] of multipliers) if (last.get(word) !== exponent) last.delete(word);
  return last;
}

/** The longest come first. */
export function jointsOf(locale: string): string[] {
  const joints = widths.flatMap((style) => {
    const list = new Intl.ListFormat(locale, { type: 'unit', style });
    return [...list.formatToParts(['1', '2']), ...list.formatToParts(['1', '2', '3'])]
      .filter(({ type }) => type === 'literal')
      .map(({ value }) => normalise(value).trimStart());
  });
  return [...new Set(joints)].filter(Boolean).sort((a, b) => b.length - a.length);
}
