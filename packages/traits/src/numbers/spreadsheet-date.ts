// Serial dates: a count of days, with the time of day as its fraction.
import type { QuantityPointLike } from '@measurand/core';
import { abs, describe, fail, ratio } from '@measurand/core/internal';
import {
  BILLION,
  DAY,
  DAY_STEP,
  dateText,
  type Range,
  roundTo,
  type WallClockFields,
  type WallClockToWrite,
  wallClockAt,
  type ZoneOptions,
} from '@measurand/time/internal';
import type { InstantTrait } from '../kit/define-instant';
import { defineWallClock } from '../kit/define-wall-clock';
import { type BareNumber, bareNumberSchema, isBareNumber, readDecimal } from './bare-number';
import { asCount, type Decimal } from './decimal';

type SerialOptions = {
  /** Counts from 1 January 1904, as a workbook with that setting does. */
  readonly date1904?: boolean | undefined;
};

const DAY_MILLISECONDS = DAY * 1000;
const DAY_NANOSECONDS = BigInt(DAY_STEP);
const MILLISECOND = 1_000_000n;
const DIGITS_IN_A_FILE = 15;

/** The serial of 1 January 1970, in each system. */
const EPOCH_IN_1900 = 25_569;
const EPOCH_IN_1904 = 24_107;
/** The 1900 system gives this serial to 29 February 1900, so the days before it are one lower than counting back gives. */
const FALSE_LEAP_DAY = 60;
/** From 1970 to 31 December 9999, where both systems end. */
const LAST_DAY = 2_932_896;
/** The years 1900 to 9999. */
const RANGE: Range = [-2_208_988_800_000_000_000n, 253_402_300_799_999_999_999n];

function uses1904({ date1904 = false }: SerialOptions = {}): boolean {
  return typeof date1904 === 'boolean'
    ? date1904
    : fail('INVALID_VALUE', `The option date1904 is true or false, but got ${describe(date1904)}.`);
}

/** A serial in nanoseconds. A file keeps 20:00 as .8333333333, so a whole millisecond within the last digit is meant. */
function nanosecondsOf({ n, d }: Decimal): Decimal {
  const exact = ratio(n * DAY_NANOSECONDS, d);
  const nearest = roundTo(exact, MILLISECOND, 'halfExpand');
  const places = Math.max(DIGITS_IN_A_FILE - `${abs(n) / d}`.length, 0);
  const isWithinLastDigit = abs(exact.n - nearest * d) * 10n ** BigInt(places) <= DAY_NANOSECONDS * d;
  return isWithinLastDigit ? ratio(nearest) : exact;
}

/** The days from 1970 to a whole serial. `value` is for the message. */
function epochDayOf(serial: number, is1904: boolean, value: BareNumber): number {
  const [first, epoch] = is1904 ? [0, EPOCH_IN_1904] : [1, EPOCH_IN_1900];
  if (serial < first || serial > epoch + LAST_DAY) {
    fail(
      'OUT_OF_RANGE',
      `${describe(value)} is no serial date: those run from ${first} to ${epoch + LAST_DAY}. Check that the cell holds a date, and not only a time.`,
    );
  }
  if (is1904 || serial > FALSE_LEAP_DAY) return serial - epoch;
  if (serial < FALSE_LEAP_DAY) return serial + 1 - epoch;
  return fail(
    'INVALID_VALUE',
    `${describe(value)} is 29 February 1900, which spreadsheets count though there was no such day. Check the cell.`,
  );
}

function read(value: BareNumber, options?: SerialOptions): WallClockFields {
  const total = nanosecondsOf(readDecimal(value));
  const midnight = roundTo(total, DAY_NANOSECONDS, 'floor');
  const epochDay = epochDayOf(Number(midnight / DAY_NANOSECONDS), uses1904(options), value);
  const ofDay = total.n - midnight * total.d;
  const oneSecond = BILLION * total.d;
  const clock = wallClockAt(epochDay * DAY + Number(ofDay / oneSecond), 0);
  if (ofDay === 0n) return { year: clock.year, month: clock.month, day: clock.day };
  return { ...clock, nanosecond: asCount(ratio(ofDay % oneSecond, total.d)) };
}

function serialOf(epochDay: number, is1904: boolean): number {
  if (is1904) return epochDay + EPOCH_IN_1904;
  const serial = epochDay + EPOCH_IN_1900;
  return serial > FALSE_LEAP_DAY ? serial : serial - 1;
}

function write(clock: WallClockToWrite, _isDate: boolean, options?: SerialOptions): number {
  const epochDay = Math.floor(clock.epochSeconds / DAY);
  const serial = serialOf(epochDay, uses1904(options));
  if (serial < 0)
    fail('OUT_OF_RANGE', `${dateText(clock)} is before 1904, where date1904 starts. Use the 1900 system.`);
  const ofDay = (clock.epochSeconds - epochDay * DAY) * 1000 + clock.nanosecond / 1e6;
  return (serial * DAY_MILLISECONDS + ofDay) / DAY_MILLISECONDS;
}

/**
 * A spreadsheet's serial number: a count of days in no zone, where 1 is 1 January 1900. With `{ date1904: true }`, 0
 * is 1 January 1904. A whole serial is a date, and a fraction is the time of day.
 *
 * - A file keeps 15 digits, so a serial within the last of those digits of a whole millisecond is read as that
 *   millisecond. Any other is read exactly. Only whole milliseconds are written.
 * - Serial 60 is Excel's 29 February 1900, which never was, so it is refused. Earlier ones are read as Excel shows
 *   them.
 * - A serial below 1 is a time with no date, and is refused unless you give `date1904`.
 *
 * @example
 * const cell = createHub().codec(spreadsheetDate, isoWallClock);
 * cell.decode(45000.8333333333); // → 2023-03-15T20:00:00
 * cell.encode('2023-03-15'); // → 45000
 */
export const spreadsheetDate = defineWallClock({
  name: 'spreadsheetDate',
  is: isBareNumber,
  recognises: 'numbers',
  jsonSchema: bareNumberSchema,
  optionKeys: ['date1904'],
  range: RANGE,
  read,
  write,
}) as QuantityPointLike as InstantTrait<BareNumber, number, never, ZoneOptions & SerialOptions>;
