import { expected } from '../../support/describe';
import { guarded } from '../../support/error';
import { boundedCache } from '../bounded-cache';
import { normalise } from './normalise';

/** How a locale writes numbers, after `normalise`. */
export interface Notation {
  readonly decimal: string;
  readonly group: string;
  /** The size of the groups before the last, which is 2 in India. */
  readonly groupSize: number;
  readonly digits?: ReadonlyMap<string, string>;
}

export const plainNotation: Notation = { decimal: '.', group: ',', groupSize: 3 };

const notations = boundedCache<Notation>(64);

export function notationOf(locale: string | undefined): Notation {
  if (locale === undefined) return plainNotation;
  if (typeof locale !== 'string') expected("a locale such as 'de'", locale);
  return notations(locale, (tag) => {
    const format = guarded(`Intl, given the locale "${tag}",`, () => {
      // Intl would fall back to this machine's locale, and so read the same text differently elsewhere.
      if (!Intl.NumberFormat.supportedLocalesOf(tag).length)
        throw new RangeError('it has no data for that locale');
      return new Intl.NumberFormat(tag);
    });
    const parts = format.formatToParts(12_345_678.5);
    const part = (type: string): string[] =>
      parts.filter((each) => each.type === type).map(({ value }) => value);
    return {
      decimal: normalise(part('decimal')[0] ?? '.'),
      group: normalise(part('group')[0] ?? ' '),
      groupSize: [...(part('integer').at(-2) ?? '000')].length,
      digits: new Map(Array.from({ length: 10 }, (_, digit) => [format.format(digit), `${digit}`])),
    };
  });
}
