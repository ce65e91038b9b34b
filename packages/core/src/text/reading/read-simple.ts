// A short cut for the usual text: a short plain number, then a unit with no digit or space in it. It gives what
// the full grammar would, and leaves everything else, errors included, to that.
import { type AnyQuantity, Quantity } from '../../quantity/quantity';
import { numberRep } from '../../rep/rep';
import { MeasurandError } from '../../support/error';
import type { AnyUnit, Unit } from '../../unit/unit';
import { boundedCache } from '../bounded-cache';
import { readUnit } from './read-unit';
import { Reading } from './reading';

/** The unit that a text is as it stands, if it has just that one reading. */
function asWritten(text: string): AnyUnit | false {
  const reading = new Reading(text, {});
  try {
    const unit = readUnit(reading, false);
    return !reading.scanner.hasMore() && !reading.nextPicks() && unit;
  } catch (error) {
    if (error instanceof MeasurandError) return false;
    throw error;
  }
}

const wholeUnits = boundedCache<AnyUnit | false>(512);

export const readSimpleUnit = (text: string): AnyUnit | false => wholeUnits(text, asWritten);

const units = boundedCache<Unit | false>(512);

function simpleUnit(text: string): Unit | false {
  const unit = /^[a-zA-ZµΩ%][a-zA-ZµΩ/·*²³]*$/.test(text) && asWritten(text);
  return unit !== false && unit._isPlain && (unit as Unit);
}

export function readSimple(text: string): AnyQuantity | undefined {
  const isNegative = text.charCodeAt(0) === 45;
  let index = isNegative ? 1 : 0;
  let digits = 0;
  let count = 0;
  let scale = 0;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 48 && code <= 57) {
      digits = digits * 10 + (code - 48);
      scale *= 10;
      count++;
    } else if (code === 46 && !scale) scale = 1;
    else break;
  }
  if (!count || count > 15) return undefined;
  const unit = units(text.slice(text[index] === ' ' ? index + 1 : index), simpleUnit);
  // Up to 15 digits and their scale are exact doubles, so the quotient is the nearest one.
  const size = digits / (scale || 1);
  return unit ? new Quantity(isNegative ? -size : size, unit, numberRep) : undefined;
}
