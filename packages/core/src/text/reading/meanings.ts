// The units that a word may stand for, in each pass and dialect.
import { single, substitute } from '../../exact/powers';
import { fail } from '../../support/error';
import { julianYear, second } from '../../systems/units/index';
import { type AnyUnit, unitOfPowers } from '../../unit/unit';
import { lazy } from '../catalogue';
import * as customs from './customs';
import { looseKey, type Meaning } from './intl-patterns';
import type { Context, Reading } from './reading';
import { calendarWords, type Spellings, spread, unclearWords } from './spellings';
import { findName, findOwn, findUnit, imperialOf, isPrefixedSymbol } from './vocabulary';

/** Where a word stands. */
export interface Place {
  /** It is the whole unit. */
  readonly isAlone: boolean;
  /** It divides, by a slash or a negative exponent. */
  readonly divides: boolean;
  readonly hasExponent: boolean;
  /** It follows the number with no space. */
  readonly touchesNumber: boolean;
}

function lookUp(spellings: () => Spellings): (word: string) => AnyUnit[] {
  const table = lazy(() => {
    const lists = new Map<string, AnyUnit[]>();
    for (const [word, unit] of spread(spellings())) lists.set(word, [...(lists.get(word) ?? []), unit]);
    return lists;
  });
  return (word) => table().get(word) ?? [];
}

const usual = lookUp(() =>
  [...customs.usualSymbols()].map((symbol) => [symbol.toLowerCase(), findUnit(symbol) as AnyUnit]),
);
const lone = lookUp(customs.loneSymbols);
const customaryAnywhere = lookUp(() => customs.customary().anywhere);
const customaryAlone = lookUp(() => customs.customary().alone);
const customaryInCompound = lookUp(() => customs.customary().inCompound);
const everyday = lookUp(customs.everyday);
const everydayAlone = lookUp(customs.everydayAlone);

export const isUsual = (word: string): boolean => customs.usualSymbols().has(word);
const isMixedCase = (word: string): boolean => /\p{Ll}/u.test(word) && /\p{Lu}/u.test(word);
const isCapitals = (word: string): boolean => /\p{Lu}/u.test(word) && !/\p{Ll}/u.test(word);
const listOf = (unit: AnyUnit | undefined): AnyUnit[] => (unit ? [unit] : []);

/** An abbreviation may have full stops: `fl. oz.`, `m.p.h.` */
const withoutStops = (word: string): string =>
  /^(?:\p{L}\.){2,}$/u.test(word)
    ? word.replaceAll('.', '')
    : word.replace(/(?<=\p{L})\.(?= |$)/gu, '').replace(/^(fl|in|imp)\.(?=\p{L})/iu, '$1 ');

export const refuseCalendar = (word: string): never =>
  fail(
    'NEEDS_CONTEXT',
    `"${word}" has no fixed length. Use a calendar duration, or write days or Julian years if those are meant.`,
  );

/** In a rate such as mm/yr, a year is the Julian one. Elsewhere it is no unit, and a month never is. */
export const unitsAmong = (meanings: readonly Pick<Meaning, 'unit'>[], divides: boolean): AnyUnit[] =>
  meanings.flatMap(({ unit }) =>
    typeof unit !== 'string' ? [unit] : unit === 'year' && divides ? [julianYear] : [],
  );

function unitsOrRefusal(word: string, meanings: readonly Pick<Meaning, 'unit'>[], place: Place): AnyUnit[] {
  const units = unitsAmong(meanings, place.divides);
  return meanings.length && !units.length ? refuseCalendar(word) : units;
}

/** The usual symbols that a word matches but for letter case or a plural. */
export function recased(word: string, { hasExponent, isAlone }: Place): AnyUnit[] {
  const lower = word.toLowerCase();
  const singular = hasExponent ? undefined : customs.plural.exec(lower)?.[1];
  // The millipascal is usual only in mPa·s.
  const units = [...new Set(usual(singular ?? lower))].filter(({ symbol }) => !isAlone || symbol !== 'mPa');
  // Someone who mixes cases has chosen between milli and mega.
  const agreeing = units.filter(({ symbol }) => symbol[0] === word[0]);
  return /^m/i.test(word) && isMixedCase(word) && agreeing.length ? agreeing : units;
}

/** `mHZ` and `Ma` show a case for the prefix, so they are not turned from milli to mega, or back. */
const carefullyRecased = (word: string, place: Place): AnyUnit[] =>
  recased(word, place).filter(
    ({ symbol, _stem }) => !_stem || !/^(?:m.*[A-Z].*|M[a-z])$/.test(word) || symbol[0] === word[0],
  );

/** The locale's meanings, where they come before ours. */
function inLocale(word: string, { locale }: Context): Meaning[] {
  const meanings = locale?.units().words.get(word) ?? [];
  if (!meanings.length) return meanings;
  const bare = withoutStops(word);
  const ours = findUnit(bare);
  if (!ours || (isPrefixedSymbol(bare) && !isUsual(bare))) return meanings;
  // Turkish `mil` is the mile. But a narrow symbol, or a word for another kind, leaves ours as it is.
  return meanings.filter(
    ({ unit, isNarrow }) =>
      !isNarrow &&
      ours.dimension?.equals((typeof unit === 'string' ? second : unit).dimension ?? ours.dimension),
  );
}

function asWritten(word: string, context: Context, place: Place): AnyUnit[] {
  const local = inLocale(word, context);
  if (local.length) return unitsOrRefusal(word, local, place);
  const bare = withoutStops(word);
  const unclear = unclearWords.find(([pattern]) => pattern.test(bare));
  if (unclear) fail('AMBIGUOUS', `"${word}" ${unclear[1]}.`);
  const unit = findUnit(word) ?? findUnit(bare);
  const calendar = unit ? undefined : calendarWords.find(([pattern]) => pattern.test(bare));
  return calendar ? unitsOrRefusal(word, [{ unit: calendar[1] }], place) : listOf(unit);
}

/** Prefixes past pico and giga, on a unit that is not usual, are an accident: `EL` and `TL` are German spoons. */
const isFarFetched = (word: string): boolean =>
  isPrefixedSymbol(word) && !isUsual(word) && !/^[pnuµmcdhkMG]/.test(word);

function asEveryday(word: string, context: Context, place: Place): AnyUnit[] {
  const bare = withoutStops(word);
  if (inLocale(word, context).length) return asWritten(word, context, place);
  const own = [...(place.isAlone ? everydayAlone(bare) : []), ...everyday(bare.toLowerCase())];
  // `TB` stays the terabyte unless a spec asks for spoons.
  if (own.length && bare !== 'TB') return own;
  if (customs.everydayNonUnits.test(bare)) return [];
  const units = recased(bare, place);
  const written = findUnit(bare);
  if (written && (isUsual(bare) || units.includes(written))) return [written];
  return units.length || isFarFetched(bare) ? units : asWritten(word, context, place);
}

function localWords(word: string, { locale }: Context, place: Place): AnyUnit[] {
  return unitsAmong(locale?.units().looseWords.get(looseKey(word)) ?? [], place.divides);
}

/** The text has no reading as written, so its letter case counts for little. */
function asLoose(word: string, context: Context, place: Place): AnyUnit[] {
  const bare = withoutStops(word);
  const written = asWritten(word, context, place);
  const isMegaOrMilli = /^M[A-Z]/.test(bare) && recased(bare, place).some(({ symbol }) => symbol[0] === 'm');
  if (findName(bare) || inLocale(word, context).length || (isUsual(bare) && !isMegaOrMilli)) return written;
  // Per annum.
  if (bare === 'a' && place.divides) return [julianYear];
  if (!context.spec && (place.isAlone ? customs.doubtfulAlone : customs.doubtful).test(bare)) return [];
  // `5M` is five million, and `2E` a number that was cut short.
  const special = place.isAlone && !(place.touchesNumber && bare.length < 2) ? lone(bare) : [];
  if (special.length && !context.spec) return special;
  if (bare === 'M' && place.isAlone && !context.spec) return [];
  const units = carefullyRecased(bare, place);
  const others = units.length ? units : localWords(word, context, place);
  return [...(isCapitals(bare) && isPrefixedOrLetter(bare) ? [] : written), ...others, ...special];
}

/** In capitals, a prefixed symbol or a single letter that is not usual is an accident: `KG/PC`, `BTU/LB/F`. */
const isPrefixedOrLetter = (word: string): boolean => word.length < 2 || isPrefixedSymbol(word);

function asCustomary(word: string, context: Context, place: Place): AnyUnit[] {
  const { isEveryday, locale } = context;
  const bare = withoutStops(word);
  // `5M` may be months.
  const key = bare === 'M' && !isEveryday ? bare : bare.toLowerCase();
  const first = isEveryday
    ? [...asEveryday(word, context, place), ...everyday(key)]
    : asWritten(word, context, place);
  const rare = isEveryday && (first.length || isFarFetched(bare)) ? undefined : findUnit(bare);
  const isDeliberate = isUsual(bare) && isMixedCase(bare);
  return [
    ...first,
    // Beside a locale's word of the same kind, ours has lost already.
    ...listOf(rare).filter(
      ({ dimension }) => !first.some((unit) => dimension && unit.dimension?.equals(dimension)),
    ),
    ...(isDeliberate ? [] : [...carefullyRecased(bare, place), ...customaryAnywhere(key)]),
    ...(place.isAlone ? customaryAlone(key) : customaryInCompound(key)),
    ...(bare === 'M' ? lone(bare) : []),
    ...(key === 'a' && place.divides ? [julianYear] : []),
    ...unitsAmong(locale?.units().words.get(word) ?? [], place.divides),
  ];
}

/** Under en-GB, the imperial namesake of a US measure, unless the word says which is meant. */
function inRegion(unit: AnyUnit, word: string): AnyUnit {
  if (/^(?:us|sh)|us$| us /i.test(word) || !unit.factors.some(({ base }) => imperialOf().has(base)))
    return unit;
  return unitOfPowers(substitute(unit._terms, (term) => single(imperialOf().get(term) ?? term)));
}

function inPass(word: string, { context, pass }: Reading, place: Place): AnyUnit[] {
  if (pass === 'written' || pass === 'local')
    return (context.isEveryday ? asEveryday : asWritten)(word, context, place);
  // Where the locale writes `m` for a month, a time in `m` is not in minutes.
  const times = (context.locale?.units().words.get(word) ?? []).filter(
    ({ unit }) => typeof unit === 'string' || unit.dimension?.equals(second.dimension),
  );
  if (
    context.spec?.dimension.equals(second.dimension) &&
    !findUnit(word)?.dimension?.equals(second.dimension)
  )
    unitsOrRefusal(word, times, place);
  if (pass === 'customary') return asCustomary(word, context, place);
  if (!context.isEveryday) return asLoose(word, context, place);
  const units = asEveryday(word, context, place);
  return units.length ? units : localWords(word, context, place);
}

/** It throws for a word that is known but has no one size, such as `ton` or `month`. */
export function meaningsOf(word: string, reading: Reading, place: Place): AnyUnit[] {
  const { own, locale } = reading.context;
  const mine = findOwn(word, own) ?? findOwn(withoutStops(word), own);
  if (mine) return [mine];
  const units = inPass(word, reading, place);
  return [...new Set(locale?.isImperial ? units.map((unit) => inRegion(unit, word)) : units)];
}
