// Which zone a call uses. The facts of a case are `call`, `target`, `value` and `options`.
import { moment } from '../corpus/time/libraries.js';
import { refusal } from './excuses.js';

const beforeSpring = '2024-03-10T05:00Z';

export const zoneRules = [
  {
    releases: ['43144b1'],
    areas: ['instant-pairs'],
    reason: "BST was taken for Bangladesh, and Luxon's name default was written into text. They are refused.",
    expects({ call, target, options }) {
      const { timeZone } = options ?? {};
      if (timeZone === 'BST' || (timeZone === 'default' && target === 'isoInstant'))
        return refusal(call === 'explain' ? 'REFUSED' : 'INVALID_VALUE');
    },
    examples: [
      {
        facts: { call: 'convert', target: 'isoInstant', options: { timeZone: 'BST' } },
        was: "'1970-01-01T06:00:00+06:00[BST]'",
        right: refusal('INVALID_VALUE'),
        wrong: "'1970-01-01T01:00:00+01:00[Europe/London]'",
      },
    ],
  },
  {
    releases: ['43144b1'],
    areas: ['duration-pairs'],
    reason: "A Moment in the host's zone, as relativeTo, ignored timeZone. It takes it, as a Date does.",
    expects({ options }, _was, inRelease) {
      const { relativeTo, timeZone } = options ?? {};
      if (timeZone && moment.isMoment(relativeTo) && relativeTo.isLocal())
        return inRelease('43144b1', { options: { ...options, relativeTo: relativeTo.toDate() } });
    },
    examples: [
      {
        facts: { value: 'P1D', options: { relativeTo: moment(beforeSpring), timeZone: 'America/New_York' } },
        restated: { options: { relativeTo: new Date(beforeSpring), timeZone: 'America/New_York' } },
        inRelease: { '43144b1': '23' },
        was: '24',
        right: '23',
        wrong: '25',
      },
    ],
  },
];
