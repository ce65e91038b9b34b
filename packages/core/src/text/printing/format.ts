import type { Measured } from '../../math/types';
import { QuantityPoint } from '../../point/quantity-point';
import { checkQuantity, type Quantity } from '../../quantity/quantity';
import type { QuantitySpec } from '../../spec/quantity-spec';
import { expected } from '../../support/describe';
import { fail } from '../../support/error';
import { checkLength } from '../../support/text-limit';
import { type AnyUnit, checkUnit, type Unit } from '../../unit/unit';
import { unitMap } from '../../unit/unit-map';
import { toAscii } from './ascii';
import { prefixedUnit } from './auto-prefix';
import { bestOf } from './best-unit';
import { unitsOfPace, writeClock } from './clock';
import { mixedWriter, whyNoParts } from './mixed-units';
import { precisionOf } from './precision';
import { spellingThatReadsBack } from './reads-back';
import { stepsOfFractions } from './round-figure';
import { changeOfUnit, type Figure, figuresOf, isFiniteFigure, isVector, type Shown } from './shown';
import type { NumberOptions, Style } from './style';
import { amountWriter, originText } from './write-amount';
import { nearestFraction } from './write-fraction';
import { rounded, setsRounding } from './write-number';
import { writeSymbol } from './write-symbol';

/** Options of `format`: these, and those of `Intl.NumberFormat` that do not choose a unit or currency. */
export interface FormatOptions extends NumberOptions {
  /** The locale to write in. Without it, the runtime's own. */
  readonly locale?: string | readonly string[] | undefined;
  /** Writes symbols and digits in ASCII: `um/s^2`, `degC`. */
  readonly ascii?: boolean | undefined;
  /** `'auto'` picks the prefix that keeps the number between 1 and 1000. */
  readonly prefix?: 'auto' | undefined;
  /** Writes it in these units, from the largest to the smallest: `5 ft 10.87 in`. Parts that are zero are left out. */
  readonly units?: readonly Unit<QuantitySpec | undefined>[] | undefined;
  /** Writes the parts of `units` as a clock does: `5:30`. A pace needs no `units`, and keeps its own: `4:49 min/km`. */
  readonly clock?: boolean | undefined;
  /** Writes it in the largest of these units in which it is at least 1, or else in the smallest. */
  readonly best?: readonly Unit<QuantitySpec | undefined>[] | undefined;
  /** Writes the nearest fraction that has one of these denominators, in place of decimals: `1 1/4 cup`. */
  readonly fractions?: readonly number[] | undefined;
}

function checkUnits(units: readonly AnyUnit[], option: string): AnyUnit[] {
  if (!Array.isArray(units)) expected(`a list such as [h, min] as the ${option} option`, units);
  if (!units.length) fail('INVALID_VALUE', `The ${option} option is empty. List at least one unit.`);
  return Array.from(units, (unit) => checkUnit(unit));
}

function checkFractions(fractions: readonly number[], options: FormatOptions): void {
  if (!Array.isArray(fractions)) expected('a list such as [2, 4, 8] as the fractions option', fractions);
  if (!fractions.length)
    fail('INVALID_VALUE', 'The fractions option is empty. List at least one denominator.');
  for (const denominator of fractions) {
    if (!Number.isSafeInteger(denominator) || denominator < 1)
      expected('whole denominators from 1 up in the fractions option', denominator);
  }
  if (options.clock || setsRounding(options)) {
    fail(
      'INVALID_VALUE',
      'Fractions take the place of decimals. Leave out clock, and the options for digits and notation.',
    );
  }
}

function checkOptions(options: FormatOptions): void {
  const { locale, prefix, units, clock, best, fractions } = options;
  checkLength(Array.isArray(locale) ? locale.filter((tag) => typeof tag === 'string').join() : locale);
  if (prefix !== undefined && prefix !== 'auto') expected("'auto' as the prefix option", prefix);
  // A clock counts as units, since a pace brings its own.
  const parts = units ?? (clock ? true : undefined);
  if ([prefix, parts, best].filter((option) => option !== undefined).length > 1)
    fail(
      'INVALID_VALUE',
      'The options prefix, best, and units or clock each choose the unit. Give only one.',
    );
  if (fractions !== undefined) checkFractions(fractions, options);
}

/** The value in its own unit, or with another prefix on it. */
const shownAsItIs = (value: Measured, unit: AnyUnit): Shown => ({
  figures: figuresOf(value, unitMap(value._reference.unit, unit)),
  isVector: isVector(value),
  unit,
  origin: value instanceof QuantityPoint ? value.origin : undefined,
});

/** The value as `to(unit)` has it, but with no digit lost to its rep. */
function shownIn(value: Measured, unit: AnyUnit): Shown {
  const { origin, map } = changeOfUnit(value, unit);
  return { figures: figuresOf(value, map), isVector: isVector(value), unit, origin };
}

const writeShown = (shown: Shown, style: Style): string =>
  amountWriter(shown, style)(shown.figures) + originText(shown);

/** The value in the last of the units that it is to be split into. */
function totalOf(value: Measured, units: readonly AnyUnit[], { intl }: Style): Shown {
  const total = units.map((unit) => shownIn(value, unit)).at(-1) as Shown;
  const why = whyNoParts(total.isVector, units, intl);
  return why ? fail('INVALID_VALUE', `Cannot write a value in ${units.join(' and ')}: ${why}.`) : total;
}

function writeInParts(value: Measured, units: readonly AnyUnit[], style: Style): string {
  if (units.length === 1) return writeShown(shownIn(value, units[0] as AnyUnit), style);
  const total = totalOf(value, units, style);
  const { intl, fractions } = style;
  const precision = fractions
    ? { steps: stepsOfFractions(fractions), leastDecimals: () => 0 }
    : precisionOf(intl, 2);
  return mixedWriter(total, units, style, precision)(total.figures) + originText(total);
}

/** Without `units`, the value must be a pace, and the clock is followed by the unit of its minutes. */
function writeAsClock(value: Measured, given: readonly AnyUnit[] | undefined, style: Style): string {
  const units =
    given ??
    unitsOfPace(value._reference.unit) ??
    fail(
      'INVALID_VALUE',
      `${value} is no pace, so its clock needs units. Give them, as in { units: [min, s] }.`,
    );
  const total = totalOf(value, units, style);
  const figure = total.figures[0] as Figure;
  const first = units[0] as AnyUnit;
  if (!isFiniteFigure(figure)) return writeShown(given ? total : shownIn(value, first), style);
  return (
    writeClock(figure, units, style) + (given ? '' : ` ${writeSymbol(first, style)}`) + originText(total)
  );
}

function write(value: Measured, options: FormatOptions): string {
  const { locale, ascii, prefix, units, clock, best, fractions, ...others } = options;
  const intl = ascii ? { ...others, numberingSystem: 'latn' } : others;
  // Units that the caller lists are written as symbols, until a locale or a width asks for words.
  const usesSymbols = !!ascii || (!!(units ?? best) && locale === undefined && !intl.unitDisplay);
  const style: Style = { locale, intl, usesSymbols, fractions, spelling: spellingThatReadsBack(!!ascii) };
  const parts = units === undefined ? undefined : checkUnits(units, 'units');
  if (clock) return writeAsClock(value, parts, style);
  if (parts) return writeInParts(value, parts, style);
  const round = (figure: Figure): Figure =>
    fractions ? nearestFraction(figure, fractions, intl) : rounded(figure, intl);
  const shown =
    best === undefined
      ? shownAsItIs(value, prefix ? prefixedUnit(value, round) : value._reference.unit)
      : bestOf(
          checkUnits(best, 'best').map((unit) => shownIn(value, unit)),
          round,
        );
  return writeShown(shown, style);
}

/**
 * Writes a quantity or a point for people, with Intl's localised unit names where it has them and symbols
 * elsewhere. It rounds as Intl does; `toString` and `toJSON` keep every digit.
 *
 * @example
 * format(quantity(1500, m), { locale: 'en', prefix: 'auto' }); // → 1.5 km
 * format(quantity(2.5, h), { locale: 'de', unitDisplay: 'long' }); // → 2,5 Stunden
 * format(quantity(192, min), { units: [h, min] }); // → 3 h 12 min
 */
export function format(
  value: Quantity<QuantitySpec, unknown> | QuantityPoint<QuantitySpec, unknown>,
  options?: FormatOptions,
): string {
  checkOptions(options ?? {});
  const text = write(value instanceof QuantityPoint ? value : checkQuantity(value), options ?? {});
  return options?.ascii ? toAscii(text) : text;
}
