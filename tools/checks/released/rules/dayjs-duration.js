// The facts of a case are those of `corpus/time/pairs.js`.
import { describe } from '../describe.js';

const zeros = { years: 0, months: 0, days: 0, hours: 0, minutes: 0, seconds: 0, milliseconds: 0 };

/** A release's answer for a target, with a zero for each field that it left out of a dayjs Duration. */
export function withEveryField(outcome, target) {
  if (target !== 'dayjs Duration' || typeof outcome !== 'string') return outcome;
  return outcome.replace(/\{.*\}/, (fields) => {
    const counts = [...fields.matchAll(/(\w+): ([^, ]+)/g)].map(([, name, count]) => [name, Number(count)]);
    return describe({ ...zeros, ...Object.fromEntries(counts) });
  });
}

export const dayjsDurationRules = [
  {
    releases: ['43144b1'],
    areas: ['duration-pairs'],
    reason:
      'A dayjs Duration lacked its zero fields, which its format printed as undefined. It has all seven.',
    expects: ({ target }, was) => (was.startsWith('Dayjs {') ? withEveryField(was, target) : undefined),
    examples: [
      {
        facts: { target: 'dayjs Duration' },
        was: 'Dayjs { hours: 1, minutes: 30 } 5400000 ms en',
        right:
          'Dayjs { days: 0, hours: 1, milliseconds: 0, minutes: 30, months: 0, seconds: 0, years: 0 } 5400000 ms en',
        wrong:
          'Dayjs { days: 0, hours: 0, milliseconds: 0, minutes: 90, months: 0, seconds: 0, years: 0 } 5400000 ms en',
      },
    ],
  },
];
