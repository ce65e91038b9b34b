import { type DurationTrait, defineDuration } from '@measurand/traits';

const fieldNames = [
  'years',
  'months',
  'weeks',
  'days',
  'hours',
  'minutes',
  'seconds',
  'milliseconds',
] as const;

/** The `DateTimeDuration` of the library. */
export type Duration = { [Name in (typeof fieldNames)[number]]?: number };

/** With a finer field it is another library's, and this one would drop that field. */
export type DurationInput = Readonly<Duration> & {
  readonly microseconds?: never;
  readonly nanoseconds?: never;
};

const isField = ([key, count]: [string, unknown]): boolean =>
  fieldNames.includes(key as 'days') && (typeof count === 'number' || count === undefined);

/** An object literal of any realm. */
function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export const duration: DurationTrait<DurationInput, Duration> = defineDuration({
  name: '@internationalized/date duration',
  is: (value): value is DurationInput =>
    typeof value === 'object' && isPlain(value as object) && Object.entries(value as object).every(isField),
  recognises: 'objects',
  // With no milliseconds it has the same shape, and the same meaning.
  yieldsTo: ['date-fns Duration'],
  fields: fieldNames,
  signs: 'mixed',
  read: (fields) => fields,
  write: (fields): Duration => Object.fromEntries(Object.entries(fields).filter(([, count]) => count !== 0)),
});
