// The units that a word may stand for, in each pass and dialect.

import { single, substitute } from '../../exact/powers';
import { julianYear, second } from '../../systems/units/index';
import { type AnyUnit, unitOfPowers } from '../../unit/unit';
import { calendarMeanings, unitsAmong, unitsOrRefusal } from './calendar-words';
import {
  customary,
  customaryAlone,
  customaryInCompound,
  doubtful,
  doubtfulAlone,
  everyday,
  everydayAlone,
  everydayNonUnits,
  keepsCase,
  lone,
} from './customs';
import { failPlainly } from './fault';
import { looseKey, type Meaning } from './intl-patterns';
import type { Context, Place, Reading } from './reading';
import { unclearWords } from './spellings';
import { carefullyRecased, isMixedCase, isUsual, recased } from './usual-symbols';
import { findName, findOwn, findUnit, imperialOf, isPrefixedSymbol } from './vocabulary';

/** Whether two meanings have one dimension. A month or a year is a time. */
function areAlike(a: Meaning['unit'], b: Meaning['unit']): boolean {
  const [first, other] = [a, b].map((unit) => (typeof unit === 'string' ? second : unit).dimension);
  return !!first && !!other && first.equals(other);
}

/** An abbreviation may have full stops: `fl. oz.`, `m.p.h.` */
function withoutStops(word: string): string {
  if (!word.includes('.')) return word;
  if (/^(?:\p{L}\.){2,}$/u.test(word)) return word.replaceAll('.', '');
  return word.replace(/(?<=\p{L})\.(?= |$)/gu, '').replace(/^(fl|in|imp)\.(?=\p{L})/iu, '$1 ');
}

/** The locale's meanings, where they come before ours. */
function inLocale(word: string, { locale }: Context): Meaning[] {
  const meanings = locale?.units().words.get(word) ?? [];
  if (!meanings.length) return meanings;
  const bare = withoutStops(word);
  const ours = findUnit(bare);
  if (!ours || (isPrefixedSymbol(bare) && !isUsual(bare))) return meanings;
  // Turkish `mil` is the mile. But a narrow symbol, or a word for another kind, leaves ours as it is.
  return meanings.filter(({ unit, isNarrow }) => !isNarrow && areAlike(unit, ours));
}

/** Finnish `Mt` is the megabyte. Where a spec rules that out, it is our megatonne before it is any other letter case. */
function displacedByLocale(word: string, context: Context): AnyUnit[] {
  const ours = context.spec && findUnit(word);
  const local = inLocale(word, context);
  return ours && local.length > 0 && !local.some(({ unit }) => areAlike(unit, ours)) ? [ours] : [];
}

function asWritten(word: string, context: Context, place: Place): AnyUnit[] {
  const local = inLocale(word, context);
  if (local.length) return unitsOrRefusal(word, local, place);
  const bare = withoutStops(word);
  const unclear = unclearWords.find(([pattern]) => pattern.test(bare));
  if (unclear) failPlainly('AMBIGUOUS', `"${word}" ${unclear[1]}.`, unclear[2]);
  const unit = findUnit(word) ?? findUnit(bare);
  return unit ? [unit] : unitsOrRefusal(word, calendarMeanings(bare), place);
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
  if (everydayNonUnits.test(bare)) return [];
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
  if (!context.spec && (place.isAlone ? doubtfulAlone : doubtful).test(bare)) return [];
  // `5M` is five million, `2E` a number that was cut short, and `3rd` no length. Only `512Mi` is written so.
  const special = place.isAlone && !(place.touchesNumber && !bare.endsWith('i')) ? lone(bare) : [];
  if (special.length && !context.spec) return special;
  if (bare === 'M' && place.isAlone && !context.spec) return [];
  const units = carefullyRecased(bare, place);
  const others = units.length ? units : localWords(word, context, place);
  return [...(isAccidentOfCapitals(bare) ? [] : written), ...others, ...special];
}

/** In capitals, a prefixed symbol or a single letter that is not usual is an accident: `KG/PC`, `BTU/LB/F`. */
const isAccidentOfCapitals = (word: string): boolean =>
  /^\p{Lu}+$/u.test(word) && (word.length < 2 || isPrefixedSymbol(word));

function asCustomary(word: string, context: Context, place: Place): AnyUnit[] {
  const { isEveryday, locale } = context;
  const bare = withoutStops(word);
  const key = keepsCase.test(bare) && !isEveryday ? bare : bare.toLowerCase();
  const first = isEveryday
    ? [...asEveryday(word, context, place), ...everyday(key)]
    : asWritten(word, context, place);
  const rare = isEveryday && (first.length || isFarFetched(bare)) ? undefined : findUnit(bare);
  // Beside a locale's word of the same kind, ours has lost already.
  const isOutranked = !rare || first.some((unit) => areAlike(unit, rare));
  // A usual symbol in its own letter case was written on purpose: `500 nm` is no torque.
  const isDeliberate = isUsual(bare) && /\p{Ll}/u.test(bare);
  return [
    ...first,
    ...(isOutranked ? [] : [rare]),
    ...(isDeliberate ? [] : carefullyRecased(bare, place)),
    ...(isDeliberate && isMixedCase(bare) ? [] : customary(key)),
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
  const terms = substitute(unit._terms, (term) => single(imperialOf().get(term) ?? term));
  return unitOfPowers(terms).scaled(unit._scale);
}

/** Where the locale writes `m` for a month and not for a minute, a time in `m` is not in minutes. */
function refuseLocalCalendar(word: string, { locale, spec }: Context, place: Place): void {
  const ours = findUnit(word);
  if (!locale || !spec?.dimension.equals(second.dimension) || (ours && areAlike(ours, second))) return;
  const times = locale
    .units()
    .words.get(word)
    ?.filter(({ unit }) => areAlike(unit, second));
  unitsOrRefusal(word, times ?? [], place);
}

function inPass(word: string, { context, pass }: Reading, place: Place): AnyUnit[] {
  if (pass === 'written' || pass === 'local')
    return (context.isEveryday ? asEveryday : asWritten)(word, context, place);
  refuseLocalCalendar(word, context, place);
  if (pass === 'customary') return asCustomary(word, context, place);
  if (!context.isEveryday) return [...asLoose(word, context, place), ...displacedByLocale(word, context)];
  const units = asEveryday(word, context, place);
  return units.length ? units : localWords(word, context, place);
}

/** It throws for a word that is known but has no one size, such as `ton` or `month`. */
export function meaningsOf(word: string, reading: Reading, place: Place): AnyUnit[] {
  const { own, locale, spec } = reading.context;
  const mine = findOwn(word, own) ?? findOwn(withoutStops(word), own);
  if (mine) return [mine];
  // `2M kWh` is two million of them.
  if (place.leadsWord && /^[Mk]$/.test(word) && !spec) return [];
  const units = inPass(word, reading, place);
  return [...new Set(locale?.isImperial ? units.map((unit) => inRegion(unit, word)) : units)];
}
