import { fail } from '@measurand/core/internal';
import { milli, second } from '@measurand/core/units';
import {
  type InstantDescription,
  type InstantFields,
  type InstantToWrite,
  instantType,
  pad,
  writeInstant,
  type ZoneFields,
} from '@measurand/time/internal';
import type { InstantTrait } from '../kit/define-instant';
import { pointTrait } from '../kit/point-trait';

/** What some Dates add: Google's PreciseDate, those of tedious, and the TZDate of date-fns. */
interface AnyDate extends Date {
  getMicroseconds?(): number;
  getNanoseconds?(): number;
  getPicoseconds?(): number;
  /** The digits below a millisecond, in seconds. tedious gives the first name, and looks for the second. */
  readonly nanosecondsDelta?: number;
  readonly nanosecondDelta?: number;
  readonly timeZone?: string | undefined;
}

function read(value: AnyDate): InstantFields {
  const epochMilliseconds = value.getTime();
  if (Number.isNaN(epochMilliseconds))
    fail('INVALID_VALUE', 'This Date is invalid. Check the text or number that it was made from.');
  const delta = value.nanosecondsDelta ?? value.nanosecondDelta;
  if (delta) return { epochMilliseconds, epochNanoseconds: Math.round(delta * 1e9) };
  if (!value.getMicroseconds) return { epochMilliseconds };
  // `getFullTime` is wrong in the second before 1970, and leaves out picoseconds.
  const whole = value.getMicroseconds() * 1000 + (value.getNanoseconds?.() ?? 0);
  return { epochMilliseconds, epochNanoseconds: `${whole}.${pad(value.getPicoseconds?.() ?? 0, 3)}` };
}

const zoneOf = (value: AnyDate): ZoneFields | undefined =>
  Symbol.for('constructDateFrom') in value && 'withTimeZone' in value
    ? { timeZone: value.timeZone ?? 'system' }
    : undefined;

const definition = {
  name: 'Date',
  type: Date,
  is: (value: unknown) => value instanceof Date || Object.prototype.toString.call(value) === '[object Date]',
  recognises: 'instances',
  read,
  zoneOf,
  write: ({ epochMilliseconds }: InstantToWrite) => new Date(epochMilliseconds),
} as const;

/**
 * `Date`, as an instant in whole milliseconds. Dates of another realm, such as an iframe, are accepted. It reads
 * every digit of a PreciseDate or of a Date from tedious, and the zone of a TZDate.
 */
export const date = pointTrait(
  definition,
  instantType(definition as InstantDescription),
  writeInstant,
  milli(second),
) as InstantTrait<Date, Date, DateConstructor, unknown>;
