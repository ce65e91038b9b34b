// One row of preferences as text, with CLDR's rounding unless the caller has set the digits.
import { compareRatios, ONE, powerOfTen, type Ratio } from '../exact/ratio';
import { intlUnitOf } from '../text/printing/intl-units';
import { mixedWriter, whyNoParts } from '../text/printing/mixed-units';
import { type Precision, precisionOf, significantStep } from '../text/printing/precision';
import type { Label } from '../text/printing/shown';
import type { Locales, Spelling } from '../text/printing/style';
import { amountWriter, originText, type Writer } from '../text/printing/write-amount';
import { setsRounding } from '../text/printing/write-number';
import type { Choice } from './choices';
import { namedUnits } from './named-units';
import type { Route } from './route';

export interface ChoiceWriter {
  /** The route to the unit that `write` takes figures in. */
  readonly route: Route;
  /** The options that round such a figure. */
  readonly intl: Intl.NumberFormatOptions;
  readonly write: Writer;
}

/** Intl has words for these too. `format` does not use them, since a Julian year is not what the parser takes a year for. */
const otherWords = ['year', 'month', 'mile-scandinavian'] as const;

const spelling: Spelling = {
  words(unit, _, unitDisplay) {
    const name = intlUnitOf(unit) ?? otherWords.find((each) => namedUnits()[each] === unit);
    return name ? { unit: name, unitDisplay } : undefined;
  },
  symbol: (unit) => unit.symbol,
};

/** CLDR rounds to a multiple of the row's step. With none, it rounds to a whole number but keeps two digits. */
const cldrDigits = (step: number | undefined): Intl.NumberFormatOptions =>
  step
    ? { maximumFractionDigits: 0, roundingIncrement: step as 1, roundingPriority: 'auto' }
    : { maximumFractionDigits: 0, maximumSignificantDigits: 2, roundingPriority: 'morePrecision' };

/** The same for the last of several parts. It stops at thousandths, so that a float's noise is no part of its own. */
const cldrPrecision: Precision = {
  steps({ rest }): Ratio[] {
    const step = significantStep(rest, 2);
    const finest = powerOfTen(-3);
    if (compareRatios(step, ONE) > 0) return [ONE];
    return [compareRatios(step, finest) < 0 ? finest : step];
  },
  leastDecimals: () => 0,
};

export function choiceWriter(
  { units, step, first, last }: Choice,
  isVector: boolean,
  locale: Locales,
  given: Intl.NumberFormatOptions,
): ChoiceWriter {
  const followsCldr = !setsRounding(given);
  // A value that rounds to zero has no sign, so a frost of -0.2 °C is never -0°C.
  const intl = {
    ...given,
    ...(followsCldr && cldrDigits(step)),
    signDisplay: given.signDisplay ?? 'negative',
  };
  const hasParts = units.length > 1 && !whyNoParts(isVector, units, intl);
  const route = hasParts ? last : first;
  const label: Label = { unit: route.reference.unit, origin: route.origin, isVector };
  const style = { locale, intl, spelling };
  const writeAmount = hasParts
    ? mixedWriter(label, units, style, followsCldr ? cldrPrecision : precisionOf(intl, 2))
    : amountWriter(label, style);
  const suffix = originText(label);
  return { route, intl, write: (figures) => writeAmount(figures) + suffix };
}
