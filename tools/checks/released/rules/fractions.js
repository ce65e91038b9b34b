// Fractions of a week or a day. The facts of a case are `call`, `source`, `target` and `value`.
import { Term } from '../corpus/time/kit-traits.js';
import { dayjs, luxon, moment } from '../corpus/time/libraries.js';
import { withEveryField } from './dayjs-duration.js';
import { refusal } from './excuses.js';
import { decimalOf, SECOND, times } from './paper.js';

/** Whole weeks, and the exact decimal of the days that are left with any `days` added. */
function weeksAndDays(weeks, days = 0) {
  const count = times(weeks, SECOND);
  return { weeks: Math.trunc(weeks), days: decimalOf((count % SECOND) * 7n + times(days, SECOND)) };
}

function restatedFields(fields) {
  if (Number.isInteger(Number(fields.weeks ?? 0))) return undefined;
  const { weeks, days } = weeksAndDays(fields.weeks, fields.days);
  return { ...fields, weeks, days: Number(days) };
}

/** In text only the last count has a fraction. A sign before ISO text covers every field, as one before words does. */
function restatedText(text) {
  const [term, count, unit] = /(-?\d+\.\d+)(w| weeks)/i.exec(text) ?? [];
  if (!term) return undefined;
  const { weeks, days } = weeksAndDays(count);
  return text.replace(term, unit === ' weeks' ? `${weeks} weeks ${days} days` : `${weeks}w${days}d`);
}

/** The same duration with the fraction of its weeks stated in days, or nothing if it has no such fraction. */
function withWholeWeeks(value) {
  if (typeof value === 'string') return restatedText(value);
  const fields = restatedFields(fieldsOf(value));
  return fields && withFields(value, fields);
}

function withFields(value, fields) {
  if (value instanceof Term) return new Term(fields);
  return dayjs.isDuration(value) ? dayjs.duration(fields) : value.set(fields);
}

function fieldsOf(value) {
  if (value instanceof Term) return value.data;
  if (luxon.Duration.isDuration(value)) return value.toObject();
  if (dayjs.isDuration(value)) return value.$d;
  if (moment.isDuration(value))
    return { months: value._months, days: value._days, milliseconds: value._milliseconds };
  return {};
}

const fixedLengths = [
  'goDuration',
  'hours',
  'hrtime',
  'js-joda Duration',
  'mathjs Unit',
  'protobufDuration',
  'protobufJsonDuration',
  'Quantity',
  'Seconds',
  'Ticks',
  'timeSpan',
];

export const fractionRules = [
  {
    releases: ['9bcdf60', '43144b1'],
    areas: ['durations', 'kit', 'duration-pairs', 'time-text'],
    reason: 'A fraction of a week became hours. It is days first.',
    expects({ call, value, target }, _was, inRelease) {
      const restated = ['convert', 'cast'].includes(call) && withWholeWeeks(value);
      // It takes a cast, because digits that were noise in a count of weeks may be meant in a count of days.
      if (restated) return withEveryField(inRelease('43144b1', { call: 'cast', value: restated }), target);
    },
    examples: [
      {
        facts: { call: 'convert', value: 'P1.5W', target: 'isoDuration' },
        restated: { call: 'cast', value: 'P1w3.5d' },
        inRelease: { '43144b1': "'P1W3DT12H'" },
        was: "'P1WT84H'",
        right: "'P1W3DT12H'",
        wrong: "'P10DT12H'",
      },
      {
        facts: {
          call: 'cast',
          value: luxon.Duration.fromObject({ weeks: -1.25, days: -1 }),
          target: 'isoDuration',
        },
        restated: { call: 'cast', value: luxon.Duration.fromObject({ weeks: -1, days: -2.75 }) },
        inRelease: { '43144b1': "'-P1W2DT18H'" },
        was: "'-P1W1DT42H'",
        right: "'-P1W2DT18H'",
        wrong: "'-P1W1DT18H'",
      },
    ],
  },
  {
    releases: ['43144b1'],
    areas: ['duration-pairs'],
    reason:
      "A fraction of a day in Moment or dayjs took a cast even where their add's rounding cannot show. There it is as Luxon's.",
    expects({ call, source, target, value }, _was, inRelease) {
      if (call !== 'explain' || !/^(Moment|dayjs) Duration/.test(source)) return;
      const fields = fieldsOf(value);
      const { days = 0 } = fields;
      if (Number.isInteger(days)) return;
      const isWholeButForNoise = Number.isInteger(Number(days.toPrecision(15)));
      if (fixedLengths.includes(target) || isWholeButForNoise)
        return inRelease('43144b1', { hub: 'full', value: luxon.Duration.fromObject(fields) });
    },
    examples: [
      {
        facts: {
          call: 'explain',
          source: 'Moment Duration',
          target: 'hrtime',
          value: moment.duration(0.5, 'days'),
        },
        restated: {
          hub: 'full',
          value: luxon.Duration.fromObject({ months: 0, days: 0.5, milliseconds: 0 }),
        },
        inRelease: { '43144b1': "'implicit'" },
        was: "'explicit'",
        right: "'implicit'",
        wrong: refusal('REFUSED'),
      },
    ],
  },
];
