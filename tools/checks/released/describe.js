import { inspect } from 'node:util';

export const durationFields =
  'years months weeks days hours minutes seconds milliseconds microseconds nanoseconds'.split(' ');

const plainly = (value) => inspect(value, { breakLength: Infinity, compact: true, sorted: true, depth: 6 });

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
  const tag = value[Symbol.toStringTag];
  if (tag === 'Temporal.Duration') {
    const fields = durationFields.filter((name) => value[name]).map((name) => [name, value[name]]);
    return `${tag} ${plainly(Object.fromEntries(fields))}`;
  }
  if (tag?.startsWith('Temporal.')) return `${tag} ${value}`;
  if (value.isLuxonDuration) {
    const { locale, conversionAccuracy, matrix } = value;
    return `Luxon ${plainly(value.toObject())} ${locale} ${conversionAccuracy} ${matrix.days.hours} h a day`;
  }
  if (value.isLuxonDateTime) return `Luxon ${value.toMillis()} ms ${value.zoneName} ${value.locale}`;
  if (value.isLuxonInterval) return `Luxon ${value}`;
  if (value.isUnit)
    return `mathjs ${value.formatUnits()}, holding ${value.value?.type ?? 'number'} ${value.value}`;
  return plainly(value);
}

/** What an action gives, as `{ value, text }`, or how it is refused, as `{ code, text }`. */
export function outcomeOf(action) {
  let value;
  try {
    value = action();
  } catch (error) {
    const code = error.name === 'MeasurandError' ? error.code : 'CRASH';
    return { code, text: `${code}: ${error.message}` };
  }
  return { value, text: describe(value) };
}
