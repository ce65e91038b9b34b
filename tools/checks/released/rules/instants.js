// The facts are those of `durations.js`. A point of the model also has its `count` and `unit`.
import { DateTime } from 'luxon';

export const instantRules = [
  {
    releases: ['9bcdf60'],
    areas: ['instants'],
    reason: 'Luxon to Luxon dropped the locale. It is kept.',
    expects({ source, target, value }, was) {
      if (source === 'Luxon DateTime' && target === 'Luxon DateTime')
        return was.replace(/\S+$/, value.locale);
    },
    examples: [
      {
        facts: {
          source: 'Luxon DateTime',
          target: 'Luxon DateTime',
          value: DateTime.fromMillis(5, { zone: 'UTC', locale: 'de' }),
        },
        was: 'Luxon 5 ms UTC en-US',
        right: 'Luxon 5 ms UTC de',
        wrong: 'Luxon 999 ms UTC de',
      },
    ],
  },
  {
    releases: ['9bcdf60'],
    areas: ['instants'],
    reason:
      'A point held as a number was floored to the millisecond before Luxon, but not before a Date. They agree.',
    expects({ source, target, count, unit }, was) {
      const size = { d: 86_400_000, s: 1000 }[unit];
      if (source !== 'QuantityPoint' || target !== 'Luxon DateTime' || !size) return;
      // The count means a whole millisecond if it is the double nearest to it.
      const milliseconds = Math.round(count * size);
      if (milliseconds / size === count) return was.replace(/\S+ ms/, `${milliseconds} ms`);
    },
    examples: [
      {
        facts: { source: 'QuantityPoint', target: 'Luxon DateTime', count: 20030.270833333332, unit: 'd' },
        was: 'Luxon 1730615399999 ms UTC en-US',
        right: 'Luxon 1730615400000 ms UTC en-US',
        wrong: 'Luxon 1730615400000 ms Asia/Tokyo en-US',
      },
    ],
  },
];
