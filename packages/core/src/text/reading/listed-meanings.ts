// The units that a word may stand for under the option `only`. The whole unit is held to the list afterwards, so a
// word can be given every sense that leads to a listed unit.
import * as units from '../../systems/units/index';
import type { AnyUnit } from '../../unit/unit';
import { nameOf } from '../catalogue';
import { calendarMeanings, unitsAmong } from './calendar-words';
import { customary, informal } from './customs';
import { everydayInAnyCase, everydayMeanings } from './everyday';
import type { Meaning } from './intl-patterns';
import { areAlike, leadingLocalMeanings, localMeanings, looseLocalMeanings } from './local-words';
import { withoutStops } from './normalise';
import { findOwnWord } from './own-units';
import type { Context, Place, Reading } from './reading';
import { imperialNamesakes, namesakeOf } from './regions';
import { lookUp, unclearWord } from './spellings';
import { findListed, type UnitList } from './unit-list';
import { recased } from './usual-symbols';
import { findInAnyCase, findUnit } from './vocabulary';

/** What a list can make of a word that is otherwise too unclear to read. */
const settledByList = lookUp((): [string, AnyUnit][] => [
  ['ton|tons', units.shortTon],
  ['ton|tons', units.longTon],
  ['barrel|barrels', units.oilBarrel],
  ['cal|calorie|calories', units.kilo(units.calorie)],
]);

function asWritten(word: string, context: Context, place: Place): AnyUnit[] {
  const mine = findOwnWord(word, context.own);
  if (mine) return [mine];
  const local = leadingLocalMeanings(word, context);
  const bare = withoutStops(word);
  const ours = local.length || unclearWord(bare) ? undefined : (findUnit(word) ?? findUnit(bare));
  const found = ours ? [ours] : unitsAmong(local.length ? local : calendarMeanings(bare), place.divides);
  return found.map((unit) => namesakeOf(unit, word, context.locale?.namesakes));
}

const localInAnyCase = (word: string, context: Context): Meaning[] => [
  ...localMeanings(word, context),
  ...looseLocalMeanings(word, context),
];

function inAnyCase(word: string, context: Context, place: Place): AnyUnit[] {
  const bare = withoutStops(word);
  // After one letter, an s is the second: `ms`.
  const singular = /^(.{2,})s$/i.exec(bare)?.[1];
  return [
    ...findInAnyCase(bare, context.own),
    ...(singular && !place.hasExponent ? findInAnyCase(singular, context.own) : []),
    ...informal(bare, place),
    ...unitsAmong(localInAnyCase(word, context), place.divides),
  ];
}

function byCustom(word: string, { isEveryday = false }: Context, place: Place): AnyUnit[] {
  const bare = withoutStops(word);
  const meanings = customary(bare, place, isEveryday);
  if (!isEveryday) return meanings;
  return [...meanings, ...everydayMeanings(bare, place), ...everydayInAnyCase(bare.toLowerCase(), place)];
}

/** Indonesian `hr` is a day, so it is no hour even in a field that takes only hours. */
function isOtherInLocale(word: string, unit: AnyUnit, context: Context): boolean {
  const rivals = localInAnyCase(word, context)
    .map((meaning) => meaning.unit)
    .filter((local) => areAlike(local, unit) && local !== findUnit(word));
  return rivals.length > 0 && !rivals.includes(unit) && !!nameOf(unit);
}

export function meaningsInList(
  word: string,
  list: UnitList,
  { context, pass }: Reading,
  place: Place,
): AnyUnit[] {
  const leadsToListed = (unit: AnyUnit): boolean =>
    !!findListed(unit, list) || list.some((listed) => listed._terms.has(unit));
  const written = asWritten(word, context, place);
  if ((pass !== 'loose' && pass !== 'customary') || written.some(leadsToListed)) return written;
  const bare = withoutStops(word);
  if (unclearWord(bare)) return settledByList(bare.toLowerCase()).filter(leadsToListed);
  const senses = [
    ...inAnyCase(word, context, place),
    ...(pass === 'customary' ? byCustom(word, context, place) : []),
  ];
  const fitting = senses
    .flatMap((unit) => [unit, namesakeOf(unit, word, imperialNamesakes())])
    .filter(leadsToListed);
  // A word that is not in the list may still spell a listed unit out, as `MI/H` does `mph`.
  const others = written.length ? written : recased(bare, place);
  return [...new Set(fitting.length ? fitting : others)].filter(
    (unit) => !isOtherInLocale(word, unit, context),
  );
}
