// The built-in definitions by name, taken from the catalogues' own exports on first use.
import { PointOrigin } from '../origin/point-origin';
import * as constants from '../systems/constants/index';
import * as units from '../systems/units/index';
import { type Prefix, takesPrefix } from '../unit/prefix';
import { type AnyUnit, Unit } from '../unit/unit';

export function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

export interface NamedPrefix {
  readonly name: string;
  readonly symbol: string;
  readonly apply: Prefix;
  /** The prefix on the metre, which shows its symbol and size. */
  readonly sample: AnyUnit;
}

export const builtInPrefixes: () => NamedPrefix[] = lazy(() =>
  Object.entries(units).flatMap(([name, apply]) => {
    if (typeof apply !== 'function') return [];
    const sample = apply(units.metre);
    return [{ name, symbol: sample.symbol.slice(0, -1), apply, sample }];
  }),
);

export const withPrefix = ({ apply, sample }: NamedPrefix, unit: AnyUnit | undefined): AnyUnit | undefined =>
  unit && takesPrefix(unit, sample._magnitude) ? apply(unit) : undefined;

/** Each named unit and constant, with the name of its export. */
export const builtInUnits: () => [string, AnyUnit][] = lazy(() =>
  [...Object.entries(units), ...Object.entries(constants)].flatMap(([name, unit]): [string, AnyUnit][] =>
    unit instanceof Unit && unit._symbol ? [[name, unit]] : [],
  ),
);

const names = lazy(
  () =>
    // Reversed, so that the first of two names for one unit is the one that stays.
    new Map(
      builtInUnits()
        .toReversed()
        .map(([key, unit]) => [unit, wordsOf(key)]),
    ),
);

/** The name of an export as words: `usFluidOunce` is `us fluid ounce`. */
export const wordsOf = (key: string): string => key.replace(/[A-Z]/g, ' $&').toLowerCase();

/** The English name of a built-in unit, with or without a prefix. The parser reads it in any dialect and locale. */
export function nameOf(unit: AnyUnit): string | undefined {
  const stem = unit._stem;
  if (!stem) return names().get(unit);
  const prefix = builtInPrefixes().find((each) => withPrefix(each, stem) === unit);
  return prefix && names().has(stem) ? prefix.name + names().get(stem) : undefined;
}

export const builtInOrigins: () => PointOrigin[] = lazy(() =>
  Object.values<unknown>(units).filter((member) => member instanceof PointOrigin),
);
