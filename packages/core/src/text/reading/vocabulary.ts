// From one written word, or a few, to a unit.
import { expected } from '../../support/describe';
import { fail } from '../../support/error';
import { type AnyUnit, checkUnit } from '../../unit/unit';
import { builtInPrefixes, builtInUnits, lazy, type NamedPrefix, withPrefix } from '../catalogue';
import { normalise } from './normalise';
import { inflections, otherNames, otherSymbols, unclearNames } from './spellings';

type Table = ReadonlyMap<string, AnyUnit>;

const spread = <Value>(lists: [string, Value][]): [string, Value][] =>
  lists.flatMap(([spellings, value]) =>
    spellings.split('|').map((spelling): [string, Value] => [spelling, value]),
  );

const inflect = <Value>(names: [string, Value][]): [string, Value][] =>
  names.flatMap(([name, value]) => inflections(name).map((form): [string, Value] => [form, value]));

const symbols: () => Table = lazy(
  () =>
    new Map([
      ...spread(otherSymbols()),
      ...builtInUnits().map(([, unit]): [string, AnyUnit] => [unit.symbol, unit]),
    ]),
);

const names: () => Table = lazy(() => {
  const exported = builtInUnits().map(([key, unit]): [string, AnyUnit] => [
    key.replace(/[A-Z]/g, ' $&').toLowerCase(),
    unit,
  ]);
  return new Map(inflect([...exported, ...spread(otherNames())]));
});

const unclear = lazy(
  () =>
    new Map(
      inflect(spread(unclearNames().map(([spellings, code, advice]) => [spellings, { code, advice }]))),
    ),
);

const symbolPrefixes: () => [string, NamedPrefix][] = lazy(() =>
  builtInPrefixes().flatMap((prefix) => spread([[prefix.symbol.replace('µ', 'µ|u'), prefix]])),
);

const namePrefixes: () => [string, NamedPrefix][] = lazy(() =>
  builtInPrefixes().flatMap((prefix) => spread([[prefix.name.replace('deca', 'deca|deka'), prefix]])),
);

function prefixed(word: string, table: Table, prefixes: [string, NamedPrefix][]): AnyUnit | undefined {
  for (const [start, prefix] of prefixes) {
    const unit =
      word.startsWith(start) && withPrefix(prefix, table.get(word.slice(start.length).trimStart()));
    if (unit && (prefixes === namePrefixes() || word[start.length] !== ' ')) return unit;
  }
  return undefined;
}

/** The user's own units by symbol. */
export function ownUnits(units: readonly AnyUnit[] | undefined): Table | undefined {
  if (units === undefined) return undefined;
  if (!Array.isArray(units)) expected('an array of named units as the units option', units);
  const table = new Map<string, AnyUnit>();
  for (const { base } of units.flatMap((unit) => checkUnit(unit).factors)) {
    const symbol = normalise(base.symbol);
    if (table.get(symbol)?.equals(base) === false) {
      fail('AMBIGUOUS', `Two of the given units have the symbol ${symbol}. Leave one out, or rename it.`);
    }
    table.set(symbol, base);
  }
  return table;
}

/** A whole symbol comes before a prefix on a shorter one, so `ft` is the foot, and the user's before ours. */
function findSymbol(word: string, own: Table | undefined): AnyUnit | undefined {
  return (
    own?.get(word) ??
    symbols().get(word) ??
    (own && prefixed(word, own, symbolPrefixes())) ??
    prefixed(word, symbols(), symbolPrefixes())
  );
}

export function findUnit(word: string, own: Table | undefined): AnyUnit | undefined {
  const name = word.toLowerCase().replaceAll('-', ' ');
  return findSymbol(word, own) ?? names().get(name) ?? prefixed(name, names(), namePrefixes());
}

export function refuseIfUnclear(word: string): void {
  if (/^Cal(?:ories?)?$/.test(word)) {
    fail(
      'AMBIGUOUS',
      `"${word}" with a capital is a kilocalorie on food, and otherwise a calorie. Write kcal or cal.`,
    );
  }
  const entry = unclear().get(word.toLowerCase());
  if (entry) fail(entry.code, `"${word}" ${entry.advice}.`);
}

/** Whether one insertion, deletion, replacement or swap turns one word into the other. */
function isOneEditAway(a: string, b: string): boolean {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const [x, y] = [a.slice(start), b.slice(start)];
  const swapped = x.charAt(1) + x.charAt(0) + x.slice(2);
  return x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1) || swapped === y;
}

/** What an unknown word may have been: a symbol in another letter case, or a name with one slip. */
export function suggestions(word: string, own: Table | undefined): string[] {
  if (word.length > 40) return [];
  const lower = word.toLowerCase();
  const stems = [...(own?.keys() ?? []), ...symbols().keys()].filter((symbol) =>
    lower.endsWith(symbol.toLowerCase()),
  );
  const recased = ['', ...symbolPrefixes().map(([start]) => start)]
    .flatMap((start) => stems.map((stem) => start + stem))
    .filter((symbol) => symbol.toLowerCase() === lower && findSymbol(symbol, own));
  if (recased.length) return [...new Set(recased)].slice(0, 4);
  if (lower.endsWith('s') && findSymbol(word.slice(0, -1), own))
    return [word.slice(0, -1), `${word.slice(0, -1)}·s`];
  const starts = [
    '',
    ...namePrefixes()
      .map(([start]) => start)
      .filter((start) => start[0] === lower[0]),
  ];
  const spelled = [
    ...starts.flatMap((start) => [...names().keys()].map((name) => start + name)),
    ...(own?.keys() ?? []),
  ];
  return lower.length < 3
    ? []
    : spelled.filter((name) => isOneEditAway(lower, name) && findUnit(name, own)).slice(0, 2);
}
