// The facts of a case are `call`, `source` and `target` (the names in `corpus/hub.js`), `value` and `options`.
import { Duration } from 'luxon';
import { WholeFields } from '../corpus/own-traits.js';
import { describe } from '../describe.js';
import { refusal } from './excuses.js';
import { clockSizes, lengthOf, NANOSECOND, sumOf } from './paper.js';
import { luxonClock, writtenLength } from './written-length.js';

const hasMixedSigns = (counts) => counts.some((count) => count < 0) && counts.some((count) => count > 0);

/**
 * Luxon's own duration again. Quarters and a fraction of a year are months, and clock time with a fraction or with
 * mixed signs is netted.
 */
function keptByLuxon(duration) {
  const { years = 0, quarters = 0, months = 0, weeks, days, ...clock } = duration.toObject();
  const counts = Object.values(clock);
  const isKept = counts.every(Number.isInteger) && !hasMixedSigns(counts);
  const fields = Object.entries({
    years: Math.trunc(years),
    months: (years % 1) * 12 + quarters * 3 + months,
    weeks,
    days,
    ...(isKept ? clock : luxonClock(sumOf(clock, clockSizes))),
  }).filter(([, count]) => count);
  const { locale, conversionAccuracy, matrix } = duration;
  return describe(
    Duration.fromObject(fields.length ? Object.fromEntries(fields) : { milliseconds: 0 }, {
      locale,
      conversionAccuracy,
      matrix,
    }),
  );
}

/** The fields of ISO text with one sign in front. The seconds stay text, to keep their digits. */
function isoFields(text) {
  const [, sign, ...counts] =
    /^(?:\+|(-))?P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(.+)S)?)?$/.exec(
      text,
    );
  const signed = counts.map((count = '0') => (sign ?? '') + count.replace(',', '.'));
  const [years, months, weeks, days, hours, minutes] = signed.map(Number);
  return { years, months, weeks, days, hours, minutes, seconds: signed.at(-1) };
}

export const durationRules = [
  {
    releases: ['9bcdf60'],
    areas: ['durations'],
    reason: 'Luxon to Luxon dropped the locale and the matrix. They are kept.',
    expects({ source, target, value }) {
      if (source === 'Luxon Duration, settings' && target === 'Luxon Duration') return keptByLuxon(value);
    },
    examples: [
      {
        facts: {
          source: 'Luxon Duration, settings',
          target: 'Luxon Duration',
          value: Duration.fromObject({ hours: 5 }, { locale: 'de' }),
        },
        was: 'Luxon { hours: 5 } en-US casual 24 h a day',
        right: 'Luxon { hours: 5 } de casual 24 h a day',
        wrong: 'Luxon { hours: 999 } de casual 24 h a day',
      },
    ],
  },
  {
    releases: ['9bcdf60'],
    areas: ['durations'],
    reason: 'Mixed signs were restated or turned into hours, though Luxon holds them. The fields survive.',
    expects({ call, source, target, value }) {
      const isCastToLuxon =
        call === 'cast' && source.startsWith('Luxon Duration') && target === 'Luxon Duration';
      if (isCastToLuxon && hasMixedSigns(Object.values(value.toObject()))) return keptByLuxon(value);
    },
    examples: [
      {
        facts: {
          call: 'cast',
          source: 'Luxon Duration, mixed signs',
          target: 'Luxon Duration',
          value: Duration.fromObject({ days: -1, hours: 5 }, { locale: 'en-US' }),
        },
        was: 'Luxon { hours: -19 } en-US casual 24 h a day',
        right: 'Luxon { days: -1, hours: 5 } en-US casual 24 h a day',
        wrong: 'Luxon { days: -1, hours: 999 } en-US casual 24 h a day',
      },
    ],
  },
  {
    releases: ['9bcdf60'],
    areas: ['durations'],
    reason: 'A fraction of a nanosecond was rounded before the target rounded. It is rounded once.',
    expects(facts) {
      const { call, source, target, value, options } = facts;
      if (call !== 'cast' || !['Seconds', 'WholeFields'].includes(target)) return;
      if (!['isoDuration', 'Luxon Duration, fractions'].includes(source)) return;
      const length = lengthOf(source === 'isoDuration' ? isoFields(value) : value.toObject(), options);
      if (length !== undefined && length % NANOSECOND) return writtenLength(length, facts, 'ns');
    },
    examples: [
      {
        facts: { call: 'cast', source: 'isoDuration', target: 'Seconds', value: 'PT1M5.0000000005S' },
        was: 'Seconds { count: 65.000000001 }',
        right: 'Seconds { count: 65.0000000005 }',
        wrong: 'Seconds { count: 65.0000000015 }',
      },
      {
        facts: { call: 'cast', source: 'isoDuration', target: 'WholeFields', value: 'PT5H7.4999999996S' },
        was: 'WholeFields { fields: { hours: 5, seconds: 8 } }',
        right: 'WholeFields { fields: { hours: 5, seconds: 7 } }',
        wrong: 'WholeFields { fields: { hours: 999, seconds: 7 } }',
      },
    ],
  },
  {
    releases: ['9bcdf60'],
    areas: ['durations'],
    reason:
      'lengthOfFields ignored relativeTo. Days and months have their length from that date, which needs a zone.',
    expects(facts) {
      const { source, target, value, options } = facts;
      if (source !== 'WholeFields' || !options?.relativeTo) return;
      const holdsCalendarFields = [
        'Temporal.Duration',
        'Luxon Duration',
        'isoDuration',
        'WholeFields',
      ].includes(target);
      if (holdsCalendarFields || !['years', 'months', 'weeks', 'days'].some((name) => value.fields[name]))
        return;
      if (options.relativeTo instanceof Date && !options.timeZone) return refusal('NEEDS_CONTEXT');
      return writtenLength(lengthOf(value.fields, options), facts, 's');
    },
    examples: [
      {
        facts: {
          call: 'convert',
          source: 'WholeFields',
          target: 'hrtime',
          value: new WholeFields({ days: 1 }),
          options: { relativeTo: '2024-03-10', timeZone: 'America/New_York' },
        },
        was: '[86400, 0]',
        right: '[82800, 0]',
        wrong: '[90000, 0]',
      },
      {
        facts: {
          call: 'convert',
          source: 'WholeFields',
          target: 'hrtime',
          value: new WholeFields({ days: 1 }),
          options: { relativeTo: new Date(0) },
        },
        was: '[86400, 0]',
        right: refusal('NEEDS_CONTEXT'),
        wrong: '[82800, 0]',
      },
    ],
  },
  {
    releases: ['9bcdf60'],
    areas: ['durations'],
    reason:
      'A typed decimal of 15 digits was taken for noise, and moved to a whole microsecond. It means its digits.',
    expects(facts) {
      if (facts.source === 'Luxon Duration, long decimals')
        return writtenLength(lengthOf(facts.value.toObject()), facts, 'ns');
    },
    examples: [
      {
        facts: {
          call: 'convert',
          source: 'Luxon Duration, long decimals',
          target: 'isoDuration',
          value: Duration.fromObject({ hours: 99999.0000000003 }),
        },
        was: "'PT99999H0.000001S'",
        right: "'PT99999H0.00000108S'",
        wrong: "'PT5H'",
      },
    ],
  },
];
