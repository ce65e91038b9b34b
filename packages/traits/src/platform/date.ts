import { milli, second } from '@measurand/core/units';
import { pad } from '../time/instant/civil';
import { type InstantTrait, instantParts } from '../time/instant/define-instant';
import { pointTrait } from '../time/instant/point-trait';
import type { InstantFields, ZoneFields } from '../time/instant/time';
import { refuse } from '../time/refuse';

/** What two well-known subclasses add: Google's PreciseDate, and the TZDate of date-fns. */
interface AnyDate extends Date {
  getMicroseconds?(): number;
  getNanoseconds?(): number;
  getPicoseconds?(): number;
  readonly timeZone?: string | undefined;
}

function read(value: AnyDate): InstantFields {
  const epochMilliseconds = value.getTime();
  if (Number.isNaN(epochMilliseconds))
    refuse('INVALID_VALUE', 'This Date is invalid. Check the text or number that it was made from.');
  if (!value.getMicroseconds) return { epochMilliseconds };
  // `getFullTime` is wrong in the second before 1970, and leaves out picoseconds.
  const whole = value.getMicroseconds() * 1000 + (value.getNanoseconds?.() ?? 0);
  return { epochMilliseconds, epochNanoseconds: `${whole}.${pad(value.getPicoseconds?.() ?? 0, 3)}` };
}

const zoneOf = (value: AnyDate): ZoneFields | undefined =>
  Symbol.for('constructDateFrom') in value && 'withTimeZone' in value
    ? { timeZone: value.timeZone ?? 'system' }
    : undefined;

/**
 * `Date`, as an instant in whole milliseconds. Dates of another realm, such as an iframe, are accepted. It reads
 * every digit of a PreciseDate, and the zone of a TZDate.
 */
export const date = pointTrait({
  ...instantParts({
    name: 'Date',
    type: Date,
    is: (value) => value instanceof Date || Object.prototype.toString.call(value) === '[object Date]',
    recognises: 'instances',
    read,
    zoneOf,
    write: ({ epochMilliseconds }) => new Date(epochMilliseconds),
  }),
  unit: milli(second),
}) as InstantTrait<Date, Date, DateConstructor, unknown>;
