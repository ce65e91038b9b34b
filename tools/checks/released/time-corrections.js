// The released answers of time conversions that were wrong. `corrections.js` describes a rule.
// The facts of a case are `call` (convert, cast, quantity or point), `source` and `target` (the names in
// `hub-corpus.js`), `value` and `options`.
const months = ({ years, quarters, months }) => years * 12 + quarters * 3 + months;
const days = ({ weeks, days }) => weeks * 7 + days;
const isLuxonToLuxon = ({ source, target }) => source.startsWith('Luxon') && target?.startsWith('Luxon');
const settingsOf = (value) => JSON.stringify([value.locale, value.conversionAccuracy, value.matrix]);

export const timeCorrections = [
  {
    area: ['durations', 'instants'],
    reason: 'Luxon to Luxon dropped the locale and the matrix. They are kept.',
    matches: (change) =>
      isLuxonToLuxon(change) &&
      !change.now.code &&
      settingsOf(change.was.value) !== settingsOf(change.value) &&
      settingsOf(change.now.value) === settingsOf(change.value),
  },
  {
    area: 'durations',
    reason: 'Mixed signs were restated or turned into hours, though Luxon holds them. The fields survive.',
    matches: (change) =>
      isLuxonToLuxon(change) &&
      change.call === 'cast' &&
      Object.values(change.value.toObject()).some((count) => count < 0) &&
      months(change.now.value ?? {}) === months(change.value) &&
      days(change.now.value) === Math.trunc(change.value.weeks) * 7 + Math.trunc(change.value.days),
  },
  {
    area: 'durations',
    reason: 'A fraction of a nanosecond was rounded before the target rounded. It is rounded once.',
    matches: ({ call, target, value, was, now }) =>
      call === 'cast' &&
      !now.code &&
      ((target === 'Seconds' &&
        Math.abs(now.value.count - was.value.count) <= 1e-9 + Math.abs(was.value.count) * 2 ** -52) ||
        (target === 'WholeFields' && `${value}`.endsWith('.4999999996S'))),
  },
  {
    area: 'durations',
    reason:
      'lengthOfFields ignored relativeTo. Days and months have their length from that date, which needs a zone.',
    matches: ({ source, value, options, now }) =>
      source === 'WholeFields' &&
      options?.relativeTo !== undefined &&
      ['years', 'months', 'weeks', 'days'].some((name) => value.fields[name]) &&
      (!now.code ||
        (now.code === 'NEEDS_CONTEXT' && options.relativeTo instanceof Date && !options.timeZone)),
  },
  {
    area: 'durations',
    reason:
      'A typed decimal of 15 digits was taken for noise, and moved to a whole microsecond. It means its digits.',
    matches: ({ source, target, value, now }) =>
      source === 'Luxon Duration, long decimals' &&
      (target !== 'Quantity' || now.value?.value === BigInt(value.hours.toFixed(10).replace('.', '')) * 360n),
  },
  {
    area: 'instants',
    reason:
      'A point held as a number was floored to the millisecond before Luxon, but not before a Date. They agree.',
    matches: ({ source, target, value, now }) =>
      source === 'QuantityPoint' &&
      target === 'Luxon DateTime' &&
      now.value?.toMillis() / { d: 864e5, s: 1000 }[`${value.offset.unit}`] === value.offset.value,
  },
];
