// From one word, or a few, to the unit that it names as it is written.
import { expected } from '../../support/describe';
import { fail } from '../../support/error';
import { type AnyUnit, checkUnit } from '../../unit/unit';
import { builtInPrefixes, builtInUnits, lazy, type NamedPrefix, withPrefix, wordsOf } from '../catalogue';
import { normalise } from './normalise';
import {
  imperialNamesakes,
  inflections,
  otherNames,
  otherSymbols,
  type Spellings,
  spread,
} from './spellings';

export type Table = ReadonlyMap<string, AnyUnit>;

const symbolsOf = (unit: AnyUnit): string[] => [
  normalise(unit.symbol),
  ...(unit._ascii ? [unit._ascii] : []),
];

// Of two entries the later stays, and so the constants, which come last in the catalogue, go first.
const symbols: () => Table = lazy(
  () =>
    new Map([
      ...spread(otherSymbols()),
      ...builtInUnits()
        .toReversed()
        .flatMap(([, unit]) => symbolsOf(unit).map((symbol): [string, AnyUnit] => [symbol, unit])),
    ]),
);

export const names: () => Table = lazy(() => {
  const exported: Spellings = builtInUnits().map(([key, unit]) => [wordsOf(key), unit]);
  return new Map(
    [...exported, ...spread(otherNames())].flatMap(([name, unit]) =>
      inflections(name).map((form): [string, AnyUnit] => [form, unit]),
    ),
  );
});

const symbolPrefixes: () => [string, NamedPrefix][] = lazy(() =>
  builtInPrefixes().flatMap((prefix) => spread([[prefix.symbol.replace('µ', 'µ|u'), prefix]])),
);

export const namePrefixes: () => [string, NamedPrefix][] = lazy(() =>
  builtInPrefixes().flatMap((prefix) => spread([[prefix.name.replace('deca', 'deca|deka'), prefix]])),
);

export const imperialOf: () => ReadonlyMap<AnyUnit, AnyUnit> = lazy(() => new Map(imperialNamesakes()));

function prefixed(word: string, table: Table, prefixes: [string, NamedPrefix][]): AnyUnit | undefined {
  for (const [start, prefix] of prefixes) {
    const unit =
      word.startsWith(start) && withPrefix(prefix, table.get(word.slice(start.length).trimStart()));
    if (unit && (prefixes === namePrefixes() || word[start.length] !== ' ')) return unit;
  }
  return undefined;
}

/** The user's own units by symbol, and by ASCII spelling. */
export function ownUnits(units: readonly AnyUnit[] | undefined): Table | undefined {
  if (units === undefined) return undefined;
  if (!Array.isArray(units)) expected('an array of named units as the units option', units);
  const table = new Map<string, AnyUnit>();
  for (const { base } of units.flatMap((unit) => checkUnit(unit).factors)) {
    for (const symbol of symbolsOf(base)) {
      if (table.get(symbol)?.equals(base) === false) {
        fail('AMBIGUOUS', `Two of the given units have the symbol ${symbol}. Leave one out, or rename it.`);
      }
      table.set(symbol, base);
    }
  }
  return table;
}

/** A whole symbol comes before a prefix on a shorter one, so `ft` is the foot, and the user's before ours. */
export const findOwn = (word: string, own: Table | undefined): AnyUnit | undefined =>
  own && (own.get(word) ?? (symbols().has(word) ? undefined : prefixed(word, own, symbolPrefixes())));

export function findName(word: string): AnyUnit | undefined {
  const name = word.toLowerCase().replace(/[-_]/g, ' ');
  return names().get(name) ?? prefixed(name, names(), namePrefixes());
}

/** A measure with its country before or after it: `US gal`, `UK pint`, `mpg US`. */
function findNational(word: string): AnyUnit | undefined {
  const [, before, measure = '', after] =
    /^(?:(US|UK|[Ii]mp(?:erial)?) ?)?(.+?)(?: ?(US|UK))?$/.exec(word) ?? [];
  const country = before && after ? undefined : (before ?? after);
  const unit = country && (symbols().get(measure) ?? findName(measure));
  if (!unit || !imperialOf().has(unit)) return undefined;
  return country === 'US' ? unit : imperialOf().get(unit);
}

/** `sqft`, `cuin` and their kin. */
function findShaped(word: string): AnyUnit | undefined {
  const [, shape, side] = /^(sq|cu)(m|cm|mm|km|in|ft|yd|mi)$/.exec(word.toLowerCase()) ?? [];
  return side ? findUnit(side)?.pow(shape === 'sq' ? 2 : 3) : undefined;
}

/** Whether a word names a unit only as a prefix on a symbol, as `Grad` and `EL` happen to. */
export const isPrefixedSymbol = (word: string): boolean =>
  !symbols().has(word) && !findName(word) && !!prefixed(word, symbols(), symbolPrefixes());

/** The built-in unit with this symbol or name. */
export const findUnit = (word: string): AnyUnit | undefined =>
  symbols().get(word) ??
  prefixed(word, symbols(), symbolPrefixes()) ??
  findName(word) ??
  findNational(word) ??
  findShaped(word);
