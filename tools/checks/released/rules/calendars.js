// Calendars other than ISO. The facts of a case are `call`, `target`, `value` and `options`.
import { Temporal } from '../corpus/time/libraries.js';
import { withEveryField } from './dayjs-duration.js';
import { refusal } from './excuses.js';

/** A Temporal value or ISO text of the gregory calendar, restated in the ISO one. */
function gregoryAsIso(time) {
  if (time?.calendarId === 'gregory') return time.withCalendar('iso8601');
  if (typeof time === 'string' && time.includes('[u-ca=gregory]')) return time.replace('[u-ca=gregory]', '');
}

/** Postgres writes a year and two months as `+1-2`. */
const hasYears = (value) =>
  typeof value === 'string' ? /^[+-][1-9]\d*-\d/.test(value) : Boolean(value.years);

const lastOfJanuary = Temporal.PlainDate.from('2024-01-31');

export const calendarRules = [
  {
    releases: ['43144b1'],
    areas: ['kit', 'instant-pairs'],
    reason: 'Dropping the gregory calendar took a cast. Its dates are those of ISO, so nothing is lost.',
    expects({ call, value }, _was, inRelease) {
      const inIso = gregoryAsIso(value);
      if (call === 'explain' && inIso) return inRelease('43144b1', { value: inIso });
    },
    examples: [
      {
        facts: { call: 'explain', value: '2024-04-07[u-ca=gregory]' },
        restated: { value: '2024-04-07' },
        inRelease: { '43144b1': "'implicit'" },
        was: "'explicit'",
        right: "'implicit'",
        wrong: refusal('REFUSED'),
      },
    ],
  },
  {
    releases: ['43144b1'],
    areas: ['duration-pairs'],
    reason:
      "From the end of a gregory month, a shorter month's end counted as a whole month. It is as in ISO.",
    expects({ target, options }, _was, inRelease) {
      const relativeTo = gregoryAsIso(options?.relativeTo);
      if (relativeTo && options.largestUnit)
        return withEveryField(inRelease('43144b1', { options: { ...options, relativeTo } }), target);
    },
    examples: [
      {
        facts: {
          value: 'P29D',
          options: { largestUnit: 'month', relativeTo: lastOfJanuary.withCalendar('gregory') },
        },
        restated: { options: { largestUnit: 'month', relativeTo: lastOfJanuary } },
        inRelease: { '43144b1': "'P29D'" },
        was: "'P1M'",
        right: "'P29D'",
        wrong: "'P4W1D'",
      },
    ],
  },
  {
    releases: ['43144b1'],
    areas: ['duration-pairs'],
    reason: 'Moment holds years as 12 months each, though the calendar of relativeTo had 13. It is refused.',
    expects({ call, target, value, options }) {
      const { monthsInYear = 12 } = options?.relativeTo ?? {};
      if (target === 'Moment Duration' && monthsInYear !== 12 && !options.largestUnit && hasYears(value))
        return refusal(call === 'explain' ? 'REFUSED' : 'NEEDS_CONTEXT');
    },
    examples: [
      {
        facts: {
          call: 'convert',
          target: 'Moment Duration',
          value: Temporal.Duration.from({ years: 1 }),
          options: { relativeTo: lastOfJanuary.withCalendar('coptic') },
        },
        was: 'Moment { days: 0, milliseconds: 0, months: 12 } en',
        right: refusal('NEEDS_CONTEXT'),
        wrong: refusal('EXPLICIT_REQUIRED'),
      },
    ],
  },
];
