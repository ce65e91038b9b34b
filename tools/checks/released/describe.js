import { inspect } from 'node:util';

export const durationFields =
  'years months weeks days hours minutes seconds milliseconds microseconds nanoseconds'.split(' ');

const plainly = (value) => inspect(value, { breakLength: Infinity, compact: true, sorted: true, depth: 6 });

const nonZero = (fields) => plainly(Object.fromEntries(fields.filter(([, count]) => count)));

function describeTemporal(value) {
  const tag = value[Symbol.toStringTag];
  if (tag === 'Temporal.Duration')
    return `${tag} ${nonZero(durationFields.map((name) => [name, value[name]]))}`;
  if (tag?.startsWith('Temporal.')) return `${tag} ${value}`;
}

function describeLuxon(value) {
  if (value.isLuxonDuration) {
    const { locale, conversionAccuracy, matrix } = value;
    return `Luxon ${plainly(value.toObject())} ${locale} ${conversionAccuracy} ${matrix.days.hours} h a day`;
  }
  if (value.isLuxonDateTime) return `Luxon ${value.toMillis()} ms ${value.zoneName} ${value.locale}`;
  if (value.isLuxonInterval) return `Luxon ${value}`;
}

function describeMoment(value) {
  if (value._isAMomentObject) {
    const zone = value.tz?.() ?? (value.isLocal() ? 'local' : 'fixed');
    return `Moment ${+value} ms ${value.format()} ${zone} ${value.locale()}`;
  }
  // These three counts are what `add` uses.
  const { _months: months, _days: days, _milliseconds: milliseconds } = value;
  if (milliseconds !== undefined)
    return `Moment ${plainly({ months, days, milliseconds })} ${value.locale()}`;
}

function describeDayjs(value) {
  if (value.$isDayjsObject) {
    const zone = value.$x.$timezone ?? (value.$u ? 'UTC' : value.$offset === undefined ? 'local' : 'fixed');
    return `Dayjs ${+value} ms ${value.format()} ${zone} ${value.locale()}`;
  }
  if (value.$ms !== undefined) return `Dayjs ${plainly(value.$d)} ${value.$ms} ms ${value.$l}`;
}

function describeOthers(value) {
  if (value instanceof Date && 'timeZone' in value) return `TZDate ${+value} ms ${value.timeZone}`;
  if (value.isUnit)
    return `mathjs ${value.formatUnits()}, holding ${value.value?.type ?? 'number'} ${value.value}`;
  const { name } = value.constructor ?? {};
  const isJoda = typeof value.plus === 'function' && typeof value.hashCode === 'function';
  if (isJoda) return `js-joda ${name} ${value}`;
  if (typeof value.toFixed === 'function') return `decimal ${value}`;
}

const libraries = [describeTemporal, describeLuxon, describeMoment, describeDayjs, describeOthers];

/** Text that differs whenever a program could tell two answers apart, whichever build or library made them. */
export function describe(value) {
  if (typeof value !== 'object' || value === null) return plainly(value);
  if (Array.isArray(value)) return `[${value.map(describe).join(', ')}]`;
  if (value.constructor === Object) {
    const entries = Object.keys(value)
      .sort()
      .map((key) => `${key}: ${describe(value[key])}`);
    return `{ ${entries.join(', ')} }`;
  }
  if (value[Symbol.for('measurand')]) {
    const rep = (value.offset ?? value).rep?.name;
    return rep ? `${value} (${value.spec}, ${rep})` : `${value}`;
  }
  for (const describeOne of libraries) {
    const text = describeOne(value);
    if (text) return text;
  }
  return plainly(value);
}
