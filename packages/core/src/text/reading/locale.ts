import { expected } from '../../support/describe';
import { guarded } from '../../support/error';
import { boundedCache } from '../bounded-cache';
import { lazy } from '../catalogue';
import { jointsOf, type Patterns, ratePatternsOf, type UnitPatterns, unitPatternsOf } from './intl-patterns';
import { type Notation, notationOf } from './notation';

/** All that a locale brings. It comes from Intl, and each part is built when it is first needed. */
export interface Locale {
  readonly notation: Notation;
  /** Whether a bare pint is the imperial one. */
  readonly isImperial: boolean;
  readonly units: () => UnitPatterns;
  /** What is written around an amount to divide it by a unit: `pro Stunde`. */
  readonly rates: () => Patterns;
  /** What stands between the parts of a sum: `und`. */
  readonly joints: () => string[];
}

function load(tag: string): Locale {
  const { language, region } = guarded(`Intl, given the locale "${tag.slice(0, 40)}",`, () => {
    // Intl would fall back to this machine's locale, and so read the same text differently elsewhere.
    if (!Intl.NumberFormat.supportedLocalesOf(tag).length)
      throw new RangeError('it has no data for that locale');
    return new Intl.Locale(tag);
  });
  const notation = notationOf(tag);
  return {
    notation,
    isImperial: language === 'en' && region === 'GB',
    units: lazy(() => unitPatternsOf(tag, notation)),
    rates: lazy(() => ratePatternsOf(tag, notation)),
    joints: lazy(() => jointsOf(tag)),
  };
}

const locales = boundedCache<Locale>(64);

export function localeOf(tag: string | undefined): Locale | undefined {
  if (tag === undefined) return undefined;
  return typeof tag === 'string' ? locales(tag, load) : expected("a locale such as 'de'", tag);
}
