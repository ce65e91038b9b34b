import { expected } from '../../support/describe';
import { guarded } from '../../support/error';
import { boundedCache } from '../bounded-cache';
import { lazy } from '../catalogue';
import {
  jointsOf,
  multipliersOf,
  type Patterns,
  ratePatternsOf,
  type UnitPatterns,
  unitPatternsOf,
} from './intl-patterns';
import { type Notation, notationOf } from './notation';

/** All that a locale brings. It comes from Intl, and each part is built when it is first needed. */
export interface Locale {
  readonly notation: Notation;
  /** Whether a bare pint is the imperial one. */
  readonly isImperial: boolean;
  readonly units: () => UnitPatterns;
  /** What is written around an amount to divide it by a unit: `pro Stunde`. */
  readonly rates: () => Patterns;
  /** The power of ten of each word of compact notation. */
  readonly multipliers: () => ReadonlyMap<string, number>;
  /** What stands between the parts of a sum: `und`. */
  readonly joints: () => string[];
}

type Tables = Omit<Locale, 'isImperial'>;

function tablesOf(tag: string): Tables {
  const notation = notationOf(tag);
  return {
    notation,
    units: lazy(() => unitPatternsOf(tag, notation)),
    rates: lazy(() => ratePatternsOf(tag, notation)),
    multipliers: lazy(() => multipliersOf(tag, notation)),
    joints: lazy(() => jointsOf(tag)),
  };
}

/** By the tag that Intl resolves, so that the endless variants of a tag share one. There is room for every language. */
const tables = boundedCache<Tables>(320);

function load(tag: string): Locale {
  const [resolved, { language, region }] = guarded(`Intl, given the locale "${tag.slice(0, 40)}",`, () => {
    // Intl would fall back to this machine's locale, and so read the same text differently elsewhere.
    if (!Intl.NumberFormat.supportedLocalesOf(tag).length)
      throw new RangeError('it has no data for that locale');
    return [new Intl.NumberFormat(tag).resolvedOptions().locale, new Intl.Locale(tag)] as const;
  });
  return { ...tables(resolved, tablesOf), isImperial: language === 'en' && region === 'GB' };
}

const locales = boundedCache<Locale>(64);

export function localeOf(tag: string | undefined): Locale | undefined {
  if (tag === undefined) return undefined;
  return typeof tag === 'string' ? locales(tag, load) : expected("a locale such as 'de'", tag);
}
