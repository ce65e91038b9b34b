import { changeFrameUnit } from '../../point/frame';
import { type AnyPoint, QuantityPoint } from '../../point/quantity-point';
import { type AnyQuantity, checkQuantity, type Quantity } from '../../quantity/quantity';
import { changeUnit } from '../../reference/plans';
import type { QuantitySpec } from '../../spec/quantity-spec';
import { expected } from '../../support/describe';
import { fail } from '../../support/error';
import { type AnyUnit, checkUnit, type Unit } from '../../unit/unit';
import { unitMap } from '../../unit/unit-map';
import { toAscii } from './ascii';
import { prefixedUnit } from './auto-prefix';
import { bestOf } from './best-unit';
import { writeClock, writeMixed } from './mixed-units';
import { type Shown, type Style, writeAmount } from './write-amount';
import { numbersOf } from './write-number';

/** Options of `format`: these, and those of `Intl.NumberFormat` that do not choose a unit or currency. */
export interface FormatOptions
  extends Omit<Intl.NumberFormatOptions, 'style' | 'unit' | 'currency' | 'currencyDisplay' | 'currencySign'> {
  /** The locale to write in. Without it, the runtime's own. */
  readonly locale?: string | readonly string[] | undefined;
  /** Writes symbols and digits in ASCII: `um/s^2`, `degC`. */
  readonly ascii?: boolean | undefined;
  /** `'auto'` picks the prefix that keeps the number between 1 and 1000. */
  readonly prefix?: 'auto' | undefined;
  /** Writes it in these units, from the largest to the smallest: `5 ft 10.87 in`. Parts that are zero are left out. */
  readonly units?: readonly Unit<QuantitySpec | undefined>[] | undefined;
  /** Writes the parts of `units` as a clock does: `5:30`. */
  readonly clock?: boolean | undefined;
  /** Writes it in the largest of these units in which it is at least 1, or else in the smallest. */
  readonly best?: readonly Unit<QuantitySpec | undefined>[] | undefined;
}

type Value = AnyQuantity | AnyPoint;

function checkUnits(units: readonly AnyUnit[], option: string): AnyUnit[] {
  if (!Array.isArray(units)) expected(`a list such as [h, min] as the ${option} option`, units);
  if (!units.length) fail('INVALID_VALUE', `The ${option} option is empty. List at least one unit.`);
  return Array.from(units, (unit) => checkUnit(unit));
}

function checkOptions({ prefix, units, clock, best }: FormatOptions): void {
  if (prefix !== undefined && prefix !== 'auto') expected("'auto' as the prefix option", prefix);
  if ([prefix, units, best].filter((option) => option !== undefined).length > 1)
    fail('INVALID_VALUE', 'The options prefix, units and best each choose the unit. Give only one.');
  if (clock && !units)
    fail('INVALID_VALUE', 'A clock needs its units. Give them, as in { units: [min, s] }.');
}

const amountOf = (value: Value): AnyQuantity => (value instanceof QuantityPoint ? value.offset : value);

/** The value in its own unit, or with another prefix on it. */
function shownAsItIs(value: Value, unit: AnyUnit): Shown {
  const amount = amountOf(value);
  return {
    numbers: numbersOf(amount, unitMap(amount.unit, unit)),
    isVector: !!amount._rep._custom?.components,
    unit,
    origin: value instanceof QuantityPoint ? value.origin : undefined,
  };
}

/** The value as `to(unit)` has it, but with no digit lost to its rep. */
function shownIn(value: Value, unit: AnyUnit): Shown {
  if (!(value instanceof QuantityPoint)) {
    // This refuses a unit of another kind.
    changeUnit(value._reference, unit);
    return shownAsItIs(value, unit);
  }
  const { frame, map } = changeFrameUnit(value._frame, unit);
  return {
    numbers: numbersOf(value, map),
    isVector: !!value._rep._custom?.components,
    unit,
    origin: frame.origin,
  };
}

function withOrigin(text: string, { origin, unit }: Shown): string {
  return origin && origin !== unit.origin ? `${text} from ${origin}` : text;
}

function write(value: Value, options: FormatOptions): string {
  const { locale, ascii, prefix, units, clock, best, ...others } = options;
  const intl = ascii ? { ...others, numberingSystem: 'latn' } : others;
  // Units that the caller lists are written as symbols, until a locale or a width asks for words.
  const usesSymbols = !!ascii || (!!(units ?? best) && locale === undefined && !intl.unitDisplay);
  const style: Style = { locale, intl, isAscii: !!ascii, usesSymbols };
  if (units !== undefined) {
    const list = checkUnits(units, 'units');
    const total = list.map((unit) => shownIn(value, unit)).at(-1) as Shown;
    return withOrigin((clock ? writeClock : writeMixed)(total, list, style), total);
  }
  const amount = amountOf(value);
  const shown =
    best === undefined
      ? shownAsItIs(value, prefix ? prefixedUnit(amount, intl) : amount.unit)
      : bestOf(
          checkUnits(best, 'best').map((unit) => shownIn(value, unit)),
          intl,
        );
  return withOrigin(writeAmount(shown, style), shown);
}

/**
 * Writes a quantity or a point for people, with Intl's localised unit names where it has them and symbols
 * elsewhere. It rounds as Intl does; `toString` and `toJSON` keep every digit.
 *
 * @example
 * format(quantity(1500, m), { locale: 'en', prefix: 'auto' }); // '1.5 km'
 * format(quantity(2.5, h), { locale: 'de', unitDisplay: 'long' }); // '2,5 Stunden'
 * format(quantity(192, min), { units: [h, min] }); // '3 h 12 min'
 */
export function format(
  value: Quantity<QuantitySpec, unknown> | QuantityPoint<QuantitySpec, unknown>,
  options?: FormatOptions,
): string {
  checkOptions(options ?? {});
  const text = write(value instanceof QuantityPoint ? value : checkQuantity(value), options ?? {});
  return options?.ascii ? toAscii(text) : text;
}
