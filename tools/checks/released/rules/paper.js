// Lengths of time on paper, in bigints, with Temporal for the calendar. Nothing here asks measurand.
import { Temporal } from 'temporal-polyfill';

/** Lengths count 10⁻⁶⁰ s, so that each digit of a double or of a text has its place. */
const PLACES = 60;
export const SECOND = 10n ** BigInt(PLACES);
export const NANOSECOND = SECOND / 10n ** 9n;

export const clockSizes = {
  hours: 3600n * SECOND,
  minutes: 60n * SECOND,
  seconds: SECOND,
  milliseconds: SECOND / 1000n,
  microseconds: SECOND / 10n ** 6n,
  nanoseconds: NANOSECOND,
};
const DAY = 86_400n * SECOND;
const MEAN_MONTH = (DAY * 146_097n) / 4800n;
const meanSizes = {
  years: 12n * MEAN_MONTH,
  quarters: 3n * MEAN_MONTH,
  months: MEAN_MONTH,
  weeks: 7n * DAY,
  days: DAY,
};

/** A count, as the decimal that it prints as, times a size. */
export function times(count, size) {
  const [digits, exponent = 0] = `${count}`.split('e');
  const [whole, fraction = ''] = digits.split('.');
  return (
    (BigInt(whole + fraction) * size * 10n ** BigInt(PLACES + Number(exponent) - fraction.length)) / SECOND
  );
}

/** A length as the decimal text of its seconds, with every digit. */
export function decimalOf(length) {
  const digits = `${length < 0n ? -length : length}`.padStart(PLACES + 1, '0');
  const unsigned = `${digits.slice(0, -PLACES)}.${digits.slice(-PLACES)}`.replace(/\.?0*$/, '');
  return length < 0n ? `-${unsigned}` : unsigned;
}

export const sumOf = (fields, sizes) =>
  Object.entries(sizes).reduce((sum, [name, size]) => sum + times(fields[name] ?? 0, size), 0n);

function startOf({ relativeTo, timeZone = 'UTC' }) {
  if (relativeTo.isLuxonDateTime)
    return new Temporal.ZonedDateTime(BigInt(+relativeTo) * 10n ** 6n, relativeTo.zoneName);
  if (relativeTo instanceof Date)
    return new Temporal.ZonedDateTime(BigInt(+relativeTo) * 10n ** 6n, timeZone);
  const text = `${relativeTo}`;
  return text.includes('[')
    ? Temporal.ZonedDateTime.from(text)
    : Temporal.PlainDate.from(text).toZonedDateTime(timeZone);
}

/** The length of some fields: from `relativeTo` if that is given and the days are whole, and otherwise the mean. */
export function lengthOf(fields, options = {}) {
  const clock = sumOf(fields, clockSizes);
  const mean = sumOf(fields, meanSizes);
  if (!options.relativeTo || !mean) return clock + mean;
  const { years = 0, quarters = 0, months = 0, weeks = 0, days = 0 } = fields;
  const steps = { months: years * 12 + quarters * 3 + months, days: weeks * 7 + days };
  if (!Object.values(steps).every(Number.isInteger)) return undefined;
  const start = startOf(options);
  return clock + (start.add(steps).epochNanoseconds - start.epochNanoseconds) * NANOSECOND;
}

export const nearestSeconds = (length) => Number(`${length}e-${PLACES}`);

/** A length as a double of seconds: the nearest, unless the mode has a direction and that one lies the other way. */
export function roundedSeconds(length, roundingMode) {
  const nearest = nearestSeconds(length);
  const outward = { expand: 1, trunc: -1, ceil: Math.sign(nearest), floor: -Math.sign(nearest) }[
    roundingMode
  ];
  if (!outward || times(nearest, SECOND) === length) return nearest;
  const excess = Math.sign(Number(times(nearest.toPrecision(40), SECOND) - length) * nearest);
  if (excess !== -outward) return nearest;
  const double = Float64Array.of(nearest);
  new BigInt64Array(double.buffer)[0] += BigInt(outward);
  return double[0];
}

/** How many steps a length is, rounded by one of Temporal's modes. */
export function countOf(length, step, roundingMode) {
  const decimal = `${(length * SECOND) / step}e-${PLACES}`;
  return BigInt(
    new Intl.NumberFormat('en', { maximumFractionDigits: 0, useGrouping: false, roundingMode }).format(
      decimal,
    ),
  );
}

/** A length as whole counts of the named fields, largest first, leaving out those that are zero. */
export function balanced(length, names) {
  const fields = {};
  let rest = length;
  for (const name of names) {
    if (rest / clockSizes[name]) fields[name] = Number(rest / clockSizes[name]);
    rest %= clockSizes[name];
  }
  return fields;
}
