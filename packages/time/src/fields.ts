import { checkLength, describe, fail } from '@measurand/core/internal';
import type { Count, Term } from './noise';

/** From the largest to the smallest. A duration is kept as ten counts in this order. */
export const fieldNames = [
  'years',
  'months',
  'weeks',
  'days',
  'hours',
  'minutes',
  'seconds',
  'milliseconds',
  'microseconds',
  'nanoseconds',
] as const;

export type FieldName = (typeof fieldNames)[number];

/**
 * A duration's fields as a type holds them, with any signs. A count is a number, which may have a fraction, a
 * bigint, or exact decimal text such as `'1.25'`.
 */
export type DurationFields = { readonly [Name in FieldName | 'quarters']?: Count | undefined };

export const YEARS = 0;
export const MONTHS = 1;
export const WEEKS = 2;
export const DAYS = 3;
export const HOURS = 4;
export const MINUTES = 5;
export const SECONDS = 6;
export const MILLISECONDS = 7;
export const NANOSECONDS = 9;

/** In nanoseconds. A year and a month are the means of the Gregorian calendar. */
const sizes = [31_556_952e9, 2_629_746e9, 604_800e9, 86_400e9, 3600e9, 60e9, 1e9, 1e6, 1e3, 1];

export const sizeOf = (field: number): number => sizes[field] as number;

/** One field of a duration: `field` is where it belongs, and `each` how many of those one of it is. */
export interface Part {
  readonly count: Count;
  readonly field: number;
  readonly each: number;
}

/** Refuses what is no finite number, bigint or decimal text. */
export function checkCount(count: unknown, name: string): Count {
  checkLength(count);
  const isCount =
    typeof count === 'string'
      ? /^-?\d+(\.\d+)?$/.test(count)
      : typeof count === 'bigint' || Number.isFinite(count);
  return isCount
    ? (count as Count)
    : fail('INVALID_VALUE', `This value has ${describe(count)} as its ${name}. Check where it was made.`);
}

/** Decimal text may be too small for a double, and still not zero. */
const isZero = (count: Count): boolean =>
  typeof count === 'string' ? !/[1-9]/.test(count) : Number(count) === 0;

/** The fields that are not zero. A calendar count that is whole but for noise is made whole, so a day stays a day. */
export function partsOf(fields: DurationFields): Part[] {
  const parts: Part[] = [];
  for (const [index, name] of [...fieldNames, 'quarters' as const].entries()) {
    if (fields[name] === undefined) continue;
    const field = name === 'quarters' ? MONTHS : index;
    let count = checkCount(fields[name], name);
    if (typeof count === 'number' && field <= DAYS) {
      const nearest = Math.round(count);
      if (Math.abs(count - nearest) <= Math.abs(count) * Number.EPSILON) count = nearest;
    }
    if (!isZero(count)) parts.push({ count, field, each: name === 'quarters' ? 3 : 1 });
  }
  return parts;
}

export const termOf = ({ count, field, each }: Part): Term => [count, sizeOf(field) * each];

/** A duration in a message, such as `1 month, -2 days`. */
export const showFields = (fields: DurationFields): string =>
  partsOf(fields)
    .map(({ count, field, each }) => {
      const plural = each > 1 ? 'quarters' : (fieldNames[field] as string);
      return `${count} ${Math.abs(Number(count)) === 1 ? plural.slice(0, -1) : plural}`;
    })
    .join(', ') || '0 seconds';
