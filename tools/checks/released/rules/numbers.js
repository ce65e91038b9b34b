// Durations as bare numbers. The facts of a case are `call`, `source`, `value` and, for `toNumber`, `unit`.
import { describe } from '../describe.js';
import { refusal } from './excuses.js';
import { clockSizes, NANOSECOND, nearestSeconds, times } from './paper.js';

const sizes = { min: clockSizes.minutes, h: clockSizes.hours, d: 24n * clockSizes.hours };

export const numberRules = [
  {
    releases: ['43144b1'],
    areas: ['duration-pairs'],
    reason: "The hub's toNumber gave Infinity for a finite duration. It is out of range.",
    expects({ call, source }, was) {
      // A number of the model may itself be infinite.
      if (call === 'toNumber' && source !== 'Quantity, of a number' && /^-?Infinity$/.test(was))
        return refusal('OUT_OF_RANGE');
    },
    examples: [
      {
        facts: { call: 'toNumber', source: 'date-fns Duration', value: { weeks: 1e300 }, unit: 'ms' },
        was: 'Infinity',
        right: refusal('OUT_OF_RANGE'),
        wrong: '1.7976931348623157e+308',
      },
    ],
  },
  {
    releases: ['43144b1'],
    areas: ['no-hub'],
    reason: 'Fields that were all undefined lasted no time. They are refused.',
    expects({ source, value }) {
      const counts = source === 'plain fields' ? Object.values(value) : [];
      if (counts.length && counts.every((count) => count === undefined)) return refusal('INVALID_VALUE');
    },
    examples: [
      {
        facts: { source: 'plain fields', value: { minutes: undefined } },
        was: '0',
        right: refusal('INVALID_VALUE'),
        wrong: 'NaN',
      },
    ],
  },
  {
    releases: ['43144b1'],
    areas: ['no-hub'],
    reason:
      'A huge Quantity was read by its binary digits, and -0 lost its sign. As in the model, it means what it prints as.',
    expects({ call, source, value: quantity }) {
      if (source !== 'Quantity, of a number') return;
      const { value, unit } = quantity;
      if (Object.is(value, -0) && call === 'toMilliseconds') return '-0';
      if (!sizes[unit] || !Number.isFinite(value) || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return;
      const length = times(value, sizes[unit]);
      return describe(call === 'toNanoseconds' ? length / NANOSECOND : nearestSeconds(length * 1000n));
    },
    examples: [
      {
        facts: {
          call: 'toMilliseconds',
          source: 'Quantity, of a number',
          value: { value: 1e300, unit: 'min' },
        },
        was: '6.000000000000001e+304',
        right: '6e+304',
        wrong: '6e+301',
      },
      {
        facts: { call: 'toNanoseconds', source: 'Quantity, of a number', value: { value: 1e23, unit: 'h' } },
        was: '359999999999999969801011200000000000n',
        right: '360000000000000000000000000000000000n',
        wrong: '3.6e+35',
      },
    ],
  },
];
