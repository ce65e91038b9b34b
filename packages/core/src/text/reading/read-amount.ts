// A number with its unit, or a sum of them such as `5 ft 11 in`, into one exact value.
import { applyExactly } from '../../exact/affine';
import { toDouble } from '../../exact/double';
import { plus, type Ratio, ratio, ratioText, reduce, ZERO } from '../../exact/ratio';
import { sumInDividingUnit, sumInFinerUnit } from '../../reference/plans';
import { checkReference, join, type Reference } from '../../reference/reference';
import { bigintRep, exactlyIn, numberRep, type Rep } from '../../rep/rep';
import type { QuantitySpec } from '../../spec/quantity-spec';
import { fail } from '../../support/error';
import { metre, second } from '../../systems/units/index';
import { type AnyUnit, one, type Unit } from '../../unit/unit';
import { finerUnit, unitMap } from '../../unit/unit-map';
import { readNumber } from './read-number';
import { readUnit, refuseBrackets, type UnitReading } from './read-unit';
import { limits, type Scanner } from './scanner';

interface Part {
  readonly amount: Ratio;
  readonly reference: Reference;
}

/** A natural unit measures whatever the caller's spec says. */
const referenceFor = (unit: AnyUnit, spec: QuantitySpec | undefined): Reference =>
  !unit.spec && spec ? join(spec, unit) : checkReference(unit as Unit);

const readOptionalUnit = (reading: UnitReading): AnyUnit =>
  reading.scanner.hasMore() && !reading.scanner.peek(/from /y) ? readUnit(reading) : one;

function checkSummable(scanner: Scanner, a: Reference, b: Reference): void {
  const isMinuteSlip = (x: Reference, y: Reference): boolean =>
    x.unit === metre && y.dimension.equals(second.dimension);
  if (isMinuteSlip(a, b) || isMinuteSlip(b, a))
    fail(
      'INCOMPATIBLE',
      `${scanner.quoted} adds a length to a time, since m is the metre. Write min for minutes.`,
    );
  sumInFinerUnit(a, b);
}

function readParts(
  reading: UnitReading,
  spec: QuantitySpec | undefined,
  isNegative: boolean,
  isExact: boolean,
): Part[] {
  const { scanner } = reading;
  const parts: Part[] = [];
  for (;;) {
    const start = scanner.index;
    if (parts.length === limits.parts)
      fail(
        'LIMIT',
        `${scanner.quoted} is a sum of more than ${limits.parts} parts. Add some of them up first.`,
      );
    const amount = readNumber(scanner, isExact);
    if (scanner.peek(/\( *[\d.]/y)) refuseBrackets(scanner, scanner.index);
    const unit = readOptionalUnit(reading);
    const previous = parts.at(-1)?.reference;
    const reference = referenceFor(unit, spec);
    if (previous) {
      if (unit === one)
        scanner.refuse('this number has no unit. Add one, or write an exponent as in m^2 or m²', start);
      checkSummable(scanner, previous, reference);
      if (finerUnit(previous.unit, unit) === previous.unit || unit.origin) {
        scanner.refuse(
          'the parts of a sum go from larger units to smaller, as in 1 h 30 min. Parse these one by one',
          start,
        );
      }
    }
    parts.push({ amount, reference });
    const end = scanner.index;
    const joint = scanner.take(/ *(?:(\+)|, +(?:and +)?|and +)? */y);
    // `1h,30min` must not go on with a decimal comma, nor `m3/h` with a second number.
    if (!scanner.peek(/\d(?!\d*\/\D)/y)) {
      scanner.index = end;
      return parts;
    }
    if (joint?.[1] && isNegative) {
      fail(
        'AMBIGUOUS',
        `The minus in ${scanner.quoted} could cover the first part or the whole sum. Leave out the plus for the whole.`,
      );
    }
  }
}

function hold(scanner: Scanner, exact: Ratio, isRational: boolean, rep: Rep, unit: AnyUnit): unknown {
  if (rep === numberRep) {
    const value = toDouble(exact);
    if (Number.isFinite(value) && (value || !exact.n)) return value;
    fail('OUT_OF_RANGE', `${scanner.quoted} is out of a number's range. Use another unit, or an exact rep.`);
  }
  const value = isRational ? exactlyIn(rep, exact) : undefined;
  if (value !== undefined) return value;
  const shown = isRational ? ratioText(reduce(exact)).slice(0, 60) : 'an irrational number of';
  return fail(
    'INEXACT',
    `${scanner.quoted} is ${shown} ${unit}, which the rep ${rep.name} cannot hold. Write it in a finer unit.`,
  );
}

/** The digits go into the rep without passing through a double, and a sum is rounded once. */
export function readAmount(
  reading: UnitReading,
  spec: QuantitySpec | undefined,
  rep: Rep,
): [value: unknown, reference: Reference] {
  const { scanner } = reading;
  const isNegative = scanner.take(/ *([+-]?) */y)?.[1] === '-';
  const special = scanner.take(/NaN|Infinity|∞/y)?.[0];
  if (special) {
    const value = special === 'NaN' ? NaN : isNegative ? -Infinity : Infinity;
    if (rep !== numberRep) numberRep._toRatio(value);
    return [value, referenceFor(readOptionalUnit(reading), spec)];
  }
  const parts = readParts(reading, spec, isNegative, rep !== numberRep);
  const plan = rep === bigintRep ? sumInDividingUnit : sumInFinerUnit;
  const reference = parts.map((part) => part.reference).reduce((a, b) => plan(a, b).reference);
  let [total, isRational] = [ZERO, true];
  for (const part of parts) {
    const map = unitMap(part.reference.unit, reference.unit);
    total = plus(total, applyExactly(map, part.amount));
    isRational &&= map.rational;
  }
  const value = hold(scanner, isNegative ? ratio(-total.n, total.d) : total, isRational, rep, reference.unit);
  return [isNegative && value === 0 ? -0 : value, reference];
}
