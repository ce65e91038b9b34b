import { applyToDouble } from '../exact/apply-to-double';
import { isExtreme } from '../math/arguments';
import type { Measured } from '../math/types';
import type { QuantityPoint } from '../point/quantity-point';
import type { Quantity } from '../quantity/quantity';
import type { QuantitySpec } from '../spec/quantity-spec';
import { lazy } from '../text/catalogue';
import { isVector } from '../text/printing/shown';
import type { NumberOptions } from '../text/printing/style';
import { rounded } from '../text/printing/write-number';
import { unitMap } from '../unit/unit-map';
import { type Choice, choose } from './choices';
import type { PreferredOptions } from './options';
import { planner } from './plans';
import { figuresOn } from './route';
import { type ChoiceWriter, choiceWriter } from './write-choice';

/**
 * Options of `formatPreferred`: those of `toPreferred`, and those of `Intl.NumberFormat` that do not choose a unit or
 * a currency. An option for digits or notation takes the place of CLDR's rounding.
 */
export interface FormatPreferredOptions extends PreferredOptions, NumberOptions {}

/** A choice with its writers. `scalar` is made on first use and kept. `unsplit` is rare, and is made each time. */
interface Writable extends Choice {
  readonly scalar: () => ChoiceWriter;
  /** For a value that has no parts: a vector, NaN or an infinity. */
  readonly unsplit: (isVector: boolean) => ChoiceWriter;
}

/**
 * A value that rounds up to the least amount of the row above is written as that amount: 999.7 m is 1 km. Rounding
 * keeps values in order, so those values are the ones that get the same text as that amount does in this row.
 */
function withCarry(writer: ChoiceWriter, above: Writable): ChoiceWriter {
  const leastIn = ({ route }: ChoiceWriter): number =>
    applyToDouble(unitMap(above.first.reference.unit, route.reference.unit), above.from);
  const carried = new Map<string, () => string>();
  for (const sign of [1, -1]) {
    const limit = sign * leastIn(writer);
    if (Math.abs(rounded(limit, writer.intl)) < Math.abs(limit)) continue;
    carried.set(writer.write([limit]), () => above.scalar().write([sign * leastIn(above.scalar())]));
  }
  return {
    ...writer,
    write(figures) {
      const text = writer.write(figures);
      return carried.get(text)?.() ?? text;
    },
  };
}

function withWriters(choices: readonly Choice[], options: FormatPreferredOptions): Writable[] {
  const { locale, usage: _usage, system: _system, ...intl } = options;
  const rows: Writable[] = [];
  for (const choice of choices) {
    const above = rows.at(-1);
    const scalar = lazy(() => {
      const writer = choiceWriter(choice, false, locale, intl);
      // A row that starts at a part of its unit, such as 0.9 km, leaves 900 m as it is.
      return above && above.from >= 1 ? withCarry(writer, above) : writer;
    });
    const inFirstUnit = { ...choice, units: choice.units.slice(0, 1) };
    rows.push({
      ...choice,
      scalar,
      unsplit: (isVector) => choiceWriter(inFirstUnit, isVector, locale, intl),
    });
  }
  return rows;
}

const choicesFor = planner(withWriters);

/**
 * Writes a quantity or a point in the units that a reader expects for a purpose, by CLDR's unit preferences. It rounds
 * to a whole number but keeps two digits, and rounds a short road to a step.
 *
 * In feet and inches, it is the inches that keep two digits, down to a thousandth. Zero is written in the smallest of
 * the region's units, and NaN and the infinities in the largest. Unlike `format`, it does not check that the parser
 * would read the text back.
 *
 * @example
 * formatPreferred(quantity(320, m), { locale: 'en-US', usage: 'road' }); // → 1,050 ft
 * formatPreferred(point(293.15, K), { locale: 'en-US', usage: 'weather' }); // → 68°F
 */
export function formatPreferred(
  value: Quantity<QuantitySpec, unknown> | QuantityPoint<QuantitySpec, unknown>,
  options?: FormatPreferredOptions,
): string;
export function formatPreferred(value: Measured, options: FormatPreferredOptions = {}): string {
  const choice = choose(value, choicesFor(value, options));
  const { route, write } =
    isVector(value) || isExtreme(value) ? choice.unsplit(isVector(value)) : choice.scalar();
  return write(figuresOn(value, route));
}
